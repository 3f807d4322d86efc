using System.Text.Json;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Postgres;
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

    public static MatrixTheoryData<string, Journey> Journeys =>
        new(["0.1", "0.1/matches", "0.2"], Enum.GetValues<Journey>());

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

        await Release.ShouldOpenWhole(data, folder, postgres);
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

    [Fact]
    public void The_second_releases_definitions_and_judgement_open()
    {
        using var folder = new TempFolder();
        string data = Repository.PathOf("tests/releases/0.2");
        var installed = new LexiconLibrary(Path.Combine(data, "lexicons"), new(folder.Path));
        var rules = installed.Open("pocket");
        var meanings = installed.MeaningsOf("pocket", rules.Lexicon.Id);
        var judgement = Judgement.Load(Path.Combine(data, "pocket.judgement"));

        Assert.Equal(
            "entry 8 of the pocket list",
            Meanings.Of(Word.Parse("area", judgement.TileSet), meanings)[0].Text
        );
        Assert.Equal((rules.Lexicon.TileSet, rules.Layout, 1), (judgement.TileSet, judgement.Layout, judgement.Rounds));
    }

    [Fact]
    public async Task The_second_releases_export_of_cards_imports_whole()
    {
        string export = File.ReadAllText(Repository.PathOf("tests/releases/0.2/cards.json"));
        await using var server = await TestServer.Start();
        var guest = Member.Guest(server);

        await guest.Upload("/me/cards/imports", export);

        Release.ShouldHold(JsonElement.Parse(export), (await guest.Get("/me/cards")).Json, "cards");
    }
}
