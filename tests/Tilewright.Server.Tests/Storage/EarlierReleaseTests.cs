using System.Text.Json;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Postgres;
using Tilewright.Server.Storage.Rows;
using Tilewright.Server.Storage.Sqlite;

namespace Tilewright.Server.Tests;

/// <summary>
/// Each folder of tests/releases is a data folder that a release wrote, with the answers that it gave. They are never
/// made again: a new format adds a new folder.
/// </summary>
public sealed class EarlierReleaseTests
{
    /// <summary>How a release's database comes to today's server.</summary>
    public enum Journey
    {
        InPlace,
        InPostgres,
        BackedUpFromPostgres,
        CopiedToPostgres,
    }

    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Repository.PathOf("tests/releases")).Select(folder => Path.GetFileName(folder))];

    public static MatrixTheoryData<string, Journey> Journeys => new(["0.1", "0.1/matches"], Enum.GetValues<Journey>());

    [Theory]
    [MemberData(nameof(Journeys))]
    public async Task Its_games_words_and_leaderboard_open_whole_and_play_goes_on(string data, Journey journey)
    {
        using var folder = new TempFolder();
        string file = folder[Database.FileName];
        File.Copy(Repository.PathOf($"tests/releases/{data}/{Database.FileName}"), file);
        string? postgres = journey is Journey.InPlace ? null : Databases.New(Store.Postgres);
        if (journey is Journey.CopiedToPostgres)
            await DatabaseCopy.ToPostgresAsync(file, postgres!);
        if (journey is Journey.InPostgres or Journey.BackedUpFromPostgres)
        {
            using var source = new SqliteDatabase(file);
            using var target = new PostgresDatabase(postgres!);
            await DatabaseCopy.CopyAsync(source, target);
        }
        if (journey is Journey.BackedUpFromPostgres)
        {
            await DatabaseCopy.BackUpAsync("elsewhere", postgres, file);
            postgres = null;
        }

        var words = Lexicon.Load(Repository.PathOf($"tests/releases/{data.Split('/')[0]}/words.txt"));
        await using var server = await TestServer.Start(options =>
            options with
            {
                DataFolder = folder.Path,
                Database = postgres,
                OpenLexicon = () => words,
            }
        );
        var exchanges = File.ReadAllLines(Repository.PathOf($"tests/releases/{data}/answers.jsonl"))
            .Select(line => JsonElement.Parse(line))
            .ToList();

        Assert.Empty(await server.Service<Database>().RowsAsync<GameRow>("""WHERE "NeedsUpgrade" """));
        Assert.Empty(
            await server.Service<Database>().RowsAsync<SeatRow>("""WHERE "PlayerId" IS NULL AND "Level" IS NULL""")
        );
        Assert.Contains(exchanges, exchange => exchange.Pick("method") == "POST");
        foreach (var exchange in exchanges)
        {
            object? body = exchange.TryGetProperty("body", out var sent) ? sent : null;
            List<(string, string)> headers = [];
            if (exchange.TryGetProperty("seat", out var token))
                headers.Add(("Authorization", $"Bearer {token}"));
            if (exchange.TryGetProperty("cookie", out var cookie))
                headers.Add(("Cookie", $"{cookie}"));
            var answer = await server.Send(exchange.Pick("method"), exchange.Pick("path"), body, [.. headers]);
            ShouldHold(exchange.GetProperty("answer"), answer.Json, exchange.Pick("path"));
        }
    }

    [Fact]
    public async Task A_backup_leaves_it_as_it_is_and_a_server_keeps_a_copy_before_it_migrates()
    {
        using var folder = new TempFolder();
        string file = folder[Database.FileName];
        File.Copy(Repository.PathOf($"tests/releases/0.1/matches/{Database.FileName}"), file);
        byte[] before = File.ReadAllBytes(file);
        var report = await DatabaseCopy.BackUpAsync(folder.Path, null, folder["backup.db"]);
        Assert.Equal(before, File.ReadAllBytes(file));

        await (await TestServer.Start(options => options with { DataFolder = folder.Path })).DisposeAsync();
        foreach (string copy in new[] { folder["backup.db"], $"{file}.Games.backup" })
        {
            using var database = new SqliteDatabase(copy);
            await using var db = database.Open();
            Assert.EndsWith("_Games", await database.LastMigrationAsync(db));
            Assert.Equal((8, report.Turns), (db.Games.Count(), db.Turns.Count()));
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_installed_list_and_leave_values_open(string release)
    {
        using var folder = new TempFolder();
        string data = Repository.PathOf($"tests/releases/{release}");
        var installed = new LexiconLibrary(Path.Combine(data, "lexicons"), new(folder.Path)).Open("pocket");
        var leaves = Leaves.Load(Path.Combine(data, "pocket.leaves"));
        var trained = JsonElement.Parse(File.ReadAllText(Path.Combine(data, "pocket.json")));

        Assert.Equal(
            File.ReadLines(Path.Combine(data, "words.txt")).Order(),
            installed.Lexicon.Select(word => word.Text).Order()
        );
        Assert.Equal(
            (installed.Lexicon.TileSet, trained.GetProperty("passes").GetInt32()),
            (leaves.TileSet, leaves.Passes)
        );
        Assert.All(trained.GetProperty("tiles").EnumerateArray(), tile =>
            Assert.Equal(tile.GetProperty("value").GetDouble(), leaves[Rack.Parse(tile.Pick("tile"), leaves.TileSet)])
        );
    }

    /// <summary>A later release may add fields, but not change or drop one.</summary>
    private static void ShouldHold(JsonElement then, JsonElement now, string place)
    {
        if (then.ValueKind == JsonValueKind.Object)
        {
            foreach (var field in then.EnumerateObject())
            {
                Assert.True(now.TryGetProperty(field.Name, out var value), $"{place} lost {field.Name}: {now}");
                ShouldHold(field.Value, value, $"{place}.{field.Name}");
            }
        }
        else if (then.ValueKind == JsonValueKind.Array)
        {
            Assert.True(then.GetArrayLength() == now.GetArrayLength(), $"{place} was {then}, and is {now}.");
            foreach (var (before, after) in then.EnumerateArray().Zip(now.EnumerateArray()))
                ShouldHold(before, after, $"{place}[]");
        }
        else
            Assert.True(JsonElement.DeepEquals(then, now), $"{place} was {then}, and is {now}.");
    }
}
