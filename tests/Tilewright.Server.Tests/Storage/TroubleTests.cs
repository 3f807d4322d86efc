using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Tests;

/// <summary>Locks, and databases that take no writes.</summary>
public sealed class TroubleTests
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_locked_game_gets_503_while_the_others_play_on()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        var (stuck, _) = await Player.Pair(server);
        var (ann, bob) = await Player.Pair(server);
        await using (var db = server.OpenDb())
        {
            await db.Database.BeginTransactionAsync(Stop);
            await db.Database.ExecuteSqlAsync($"""SELECT 1 FROM "Games" WHERE "Id" = {stuck.Id} FOR UPDATE""", Stop);
            var refusals = Task.WhenAll(Enumerable.Range(0, 30).Select(_ => stuck.Send(0, "8H CAT")));
            await ann.Move("8H CAT");
            await bob.Move("-");
            Assert.All(await refusals, refusal =>
                Assert.Equal((503, "2"), (refusal.Status, refusal.Headers["Retry-After"]))
            );
            await ann.Move("-");
            Assert.Equal(200, (await server.Get("/health")).Status);
        }
        Assert.Equal("1", (await stuck.Send(0, "8H CAT")).Pick("turn"));
    }

    [Fact]
    public async Task A_write_that_meets_a_brief_lock_is_made_once_it_is_gone()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        var (ann, _) = await Player.Pair(server);
        await using var db = server.OpenDb();
        await db.Database.BeginTransactionAsync(Stop);
        await db.Database.ExecuteSqlAsync($"""SELECT 1 FROM "Games" WHERE "Id" = {ann.Id} FOR UPDATE""", Stop);
        var turn = ann.Send(0, "8H CAT");
        await Task.Delay(200, Stop);
        await db.Database.RollbackTransactionAsync(Stop);
        Assert.Equal("1", (await turn).Pick("turn"));
    }

    [Fact]
    public async Task A_crowd_of_writes_behind_one_lock_share_their_commits_and_a_bad_one_fails_alone()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        var (ann, _) = await Player.Pair(server);
        Task<bool> Add(string? word) =>
            server
                .Service<Writer>()
                .WriteAsync(
                    new(ann.Id, new Statement("""INSERT INTO "AddedWords" VALUES ($1)""", word))
                    {
                        Guard = new("""UPDATE "Games" SET "Id" = "Id" WHERE "Id" = $1""", ann.Id),
                    }
                );
        await using var db = server.OpenDb();
        await db.Database.BeginTransactionAsync(Stop);
        await db.Database.ExecuteSqlAsync($"""SELECT 1 FROM "Games" WHERE "Id" = {ann.Id} FOR UPDATE""", Stop);
        var crowd = Task.WhenAll(Enumerable.Range(0, 40).Select(number => Add($"a{number}")));
        var repeat = Add("a0");
        var broken = Add(null);
        await Task.Delay(200, Stop);
        await db.Database.RollbackTransactionAsync(Stop);

        Assert.All(await crowd, Assert.True);
        Assert.False(await repeat);
        await Assert.ThrowsAsync<Npgsql.PostgresException>(() => broken);
        var commits = db.Database.SqlQuery<string>($"""SELECT DISTINCT xmin::text FROM "AddedWords" """);
        Assert.InRange((await commits.ToListAsync(Stop)).Count, 1, 10);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task While_no_turn_can_be_stored_the_server_says_so_and_stays_alive(Store store)
    {
        await using var server = await TestServer.Start(store);
        var (ann, _) = await Player.Pair(server);
        await using (var db = server.OpenDb())
        {
            await db.Database.BeginTransactionAsync(Stop);
            if (store == Store.Postgres)
                await db.Database.ExecuteSqlRawAsync("""LOCK TABLE "Turns" IN SHARE MODE""", Stop);
            await ShouldBeUnwell(server, ann);
        }
        await Eventually.Holds(async () => (await server.Get("/health")).Status == 200);
        Assert.Equal("1", (await ann.Send(0, "-")).Pick("turn"));
    }

    [Fact]
    public async Task A_read_only_database_is_not_healthy()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        var (ann, _) = await Player.Pair(server);
        await server.Execute(
            """
            DO $$ BEGIN
                EXECUTE format('ALTER DATABASE %I SET default_transaction_read_only = on', current_database());
            END $$
            """
        );
        await server.Execute(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE "
                + "datname = current_database() AND pid <> pg_backend_pid()"
        );
        await ShouldBeUnwell(server, ann);
        await ShouldBeUnwell(server, ann);
    }

    [Fact]
    public async Task No_turn_is_acknowledged_into_a_deleted_data_folder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not delete a file that is open.");
        await using var server = await TestServer.Start();
        var (ann, _) = await Player.Pair(server);
        Directory.Delete(server.Options.DataFolder, recursive: true);
        Directory.CreateDirectory(server.Options.DataFolder);
        await ShouldBeUnwell(server, ann);
        Assert.False(File.Exists(Path.Combine(server.Options.DataFolder, Database.FileName)));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_write_that_fails_takes_none_of_its_neighbours_with_it(Store store)
    {
        await using var server = await TestServer.Start(store);
        static Statement Add(string? word) => new("""INSERT INTO "AddedWords" VALUES ($1)""", word);
        var writer = server.Service<Writer>();
        await writer.WriteAsync(new("taken", Add("taken")));

        string?[] second = ["taken", null, "fine"];
        var writes = Enumerable
            .Range(0, 60)
            .Select(i => new Write($"{i}", Add($"a{i}"), Add(i % 3 == 2 ? $"b{i}" : second[i % 3])));
        var outcomes = writes.Select(writer.WriteAsync).ToList();
        await Task.WhenAny(Task.WhenAll(outcomes));
        Assert.All(outcomes.Index(), write => Assert.Equal(
                write.Index % 3,
                write.Item.IsFaulted ? 1
                    : write.Item.Result ? 2
                    : 0
            ));
        await using var db = server.OpenDb();
        Assert.Equal(41, await db.AddedWords.CountAsync(Stop));
    }

    private static async Task ShouldBeUnwell(TestServer server, Player mover)
    {
        var refusal = await mover.Send(0, "-");
        Assert.Equal((503, "2"), (refusal.Status, refusal.Headers["Retry-After"]));
        await Eventually.Holds(async () => (await server.Get("/health")).Status == 503);
        Assert.Equal(200, (await server.Get("/health/live")).Status);
    }
}
