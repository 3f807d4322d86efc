using System.Text;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Postgres;

namespace Tilewright.Server.Tests;

public sealed class ConnectionStringTests
{
    [Theory]
    [InlineData("Host=db;Port=5433;Database=words;Username=ann;Password='p; w'", "db 5433 words ann p; w")]
    [InlineData("host=db;port=5433;database=words;username=ann", "db 5433 words ann ")]
    [InlineData("Host=db;Database=words;Target Session Attributes=primary", "db 5432 words  ")]
    [InlineData(" postgresql://ann:p%3B%20w@db:5433/words\n", "db 5433 words ann p; w")]
    [InlineData("postgres://ann:p#s+s@x@db/words?sslmode=verify-full&sslrootcert=system", "db 5432 words ann p#s+s@x")]
    [InlineData("postgresql:///words?host=/run/pg&port=5433&password=a+b", "/run/pg 5433 words  a+b")]
    [InlineData("postgresql://%2Frun%2Fpg/words", "/run/pg 5432 words  ")]
    [InlineData("postgresql://[::1]:5433/words?ssl=true", "::1 5433 words  ")]
    [InlineData("postgresql://a:1,b/words?target_session_attrs=read-write", "a:1,b:5432 5432 words  ")]
    [InlineData(
        "host = db  port=5433 dbname='my words' user=ann password='it\\'s; a \\\\'",
        "db 5433 my words ann it's; a \\"
    )]
    [InlineData("host=db password=a;b", "db 5432   a;b")]
    [InlineData("host=a,b port=1,2 load_balance_hosts=random", "a:1,b:2 5432   ")]
    [InlineData("hostaddr=10.0.0.1 keepalives=1 keepalives_idle=30 client_encoding=auto", "10.0.0.1 5432   ")]
    [InlineData("host=db options='-c search_path=x' gssencmode=disable channel_binding=require", "db 5432   ")]
    [InlineData("host=db sslcert=a sslkey=b passfile=c application_name=d connect_timeout=9", "db 5432   ")]
    [InlineData("host=db require_auth=scram-sha-256 sslnegotiation=direct sslmode=require", "db 5432   ")]
    [InlineData("dbname=words port=1", "localhost 1 words  ")]
    public void It_reads_in_each_form_and_gives_a_database(string text, string expected)
    {
        var read = PostgresSettings.Read(text, environment: _ => null);
        Assert.Equal(expected, $"{read.Host} {read.Port} {read.Database} {read.Username} {read.Password}");
        new PostgresDatabase(text).Dispose();
    }

    [Fact]
    public void What_psqls_form_leaves_out_comes_from_its_variables()
    {
        var read = PostgresSettings.Read("dbname=words", name => name switch
            {
                "PGHOST" => "db",
                "PGDATABASE" => "other",
                _ => null,
            });
        Assert.Equal("db words", $"{read.Host} {read.Database}");
    }

    [Theory]
    [InlineData("host=db sslnegotiation=direct", "don't go together")]
    [InlineData("service=games", "'service', which Tilewright does not support")]
    [InlineData("host=a,b target_session_attrs=standby", "can't be written to")]
    [InlineData("host=a,b,c port=1,2", "bad value for 'port'")]
    [InlineData("host=a,b port=hunter2", "has a host whose port is no number")]
    [InlineData("host=db sslmode=hunter2", "bad value for 'sslmode'")]
    [InlineData("host=db password='hunter2", "can't be read")]
    public void What_it_cannot_honour_is_named(string text, string expected)
    {
        var refusal = Assert.Throws<DatabaseSetupException>(() => new PostgresDatabase(text));
        Assert.Contains(expected, refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }

    [Fact]
    public Task A_damaged_one_is_refused_or_read()
    {
        string[] forms =
        [
            "Host=db;Port=5433;Database=words;Password='p; w';Target Session Attributes=primary",
            "postgresql://ann:p%3B@a:1,[::1]:2/words?sslmode=require&connect_timeout=9",
            "host=a,b port=1,2 dbname='my words' keepalives_idle=30 password='it\\'s'",
        ];
        return Fuzzer.Texts(forms, 6000, content =>
            Fuzzer.Accepts<DatabaseSetupException>(() =>
                new PostgresDatabase(Encoding.UTF8.GetString(content)).Dispose()
            )
        );
    }

    [Theory]
    [InlineData("Host=127.0.0.1;Port={0};Username=tilewright;Database={1};Target Session Attributes=primary")]
    [InlineData("postgresql://tilewright@127.0.0.1:{2},127.0.0.1:{0}/{1}?target_session_attrs=read-write")]
    public async Task A_server_plays_on_the_host_that_takes_writes(string form)
    {
        var real = PostgresSettings.Read(Databases.New(Store.Postgres)!);
        string connection = string.Format(null, form, real.Port, real.Database, PostgresCluster.FreePort());
        await using var server = await TestServer.Start(options => options with { Database = connection });
        Assert.Equal("finished", (await (await Player.Start(server)).Play("-")).Pick("status"));
    }
}
