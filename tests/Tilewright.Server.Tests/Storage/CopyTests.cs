using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;
using Tilewright.Server.Storage.Sqlite;

namespace Tilewright.Server.Tests;

public sealed class CopyTests
{
    [Fact]
    public async Task An_installation_moves_to_postgres_whole_and_only_into_an_empty_database()
    {
        await using var old = await TestServer.Start();
        await using var moved = await TestServer.Start(Store.Postgres);
        var ann = await Fill(old);
        string file = DatabaseCopy.FileIn(old.Options.DataFolder);
        Assert.Equal(new(2, 3, 1), await DatabaseCopy.ToPostgresAsync(file, moved.Options.Database!));
        await ShouldMatch(old, moved, ann);

        var refusal = await Assert.ThrowsAsync<CopyException>(() =>
            DatabaseCopy.ToPostgresAsync(file, moved.Options.Database!)
        );
        Assert.Contains("already holds games", refusal.Message);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_backup_of_a_running_server_is_one_file_that_a_server_starts_from(Store store)
    {
        await using var server = await TestServer.Start(store);
        var ann = await Fill(server);
        using var folder = new TempFolder();
        await DatabaseCopy.BackUpAsync(server.Options.DataFolder, server.Options.Database, folder[Database.FileName]);
        Assert.Equal([folder[Database.FileName]], Directory.GetFiles(folder.Path));

        await using var restored = await TestServer.Start(options => options with { DataFolder = folder.Path });
        await ShouldMatch(server, restored, ann);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_backup_taken_amid_turns_holds_one_moment(Store store)
    {
        await using var server = await TestServer.Start(store);
        using var folder = new TempFolder();
        var backups = Task.Run(
            async () =>
            {
                for (int i = 0; i < 3; i++)
                    await DatabaseCopy.BackUpAsync(
                        server.Options.DataFolder,
                        server.Options.Database,
                        folder[$"{i}.db"]
                    );
            },
            TestContext.Current.CancellationToken
        );
        while (!backups.IsCompleted)
            await (await Player.Start(server, "solitaire")).Play("-");
        await backups;

        foreach (string file in Directory.GetFiles(folder.Path))
        {
            using var backup = new SqliteDatabase(file);
            await using var db = backup.Open();
            Assert.Empty(
                db.Games.Where(game =>
                    game.Revision != db.Turns.Count(turn => turn.GameId == game.Id)
                    || game.Revision != db.Results.Count(result => result.GameId == game.Id)
                    || db.SeatKeys.Count(key => key.GameId == game.Id) != 2
                )
            );
        }
    }

    [Fact]
    public async Task A_backup_replaces_no_live_database_and_names_what_it_cannot_read()
    {
        await using var server = await TestServer.Start();
        using var folder = new TempFolder();
        string data = server.Options.DataFolder;
        await ShouldFail("a server's own database", data, DatabaseCopy.FileIn(data));
        await ShouldFail("There is no database at", folder.Path, folder["backup.db"]);
        folder.Write(Database.FileName, new string('x', 5000));
        await ShouldFail("not a database", folder.Path, folder["backup.db"]);
        Assert.Single(Directory.GetFiles(folder.Path));

        static async Task ShouldFail(string expected, string data, string file) =>
            Assert.Contains(
                expected,
                (await Assert.ThrowsAsync<CopyException>(() => DatabaseCopy.BackUpAsync(data, null, file))).Message
            );
    }

    private static async Task<Player> Fill(TestServer server)
    {
        await server.Post("/api/v1/words/qts");
        await (await Player.Start(server)).Play("-");
        var (ann, bob) = await Player.Pair(server, "free", minutes: 5);
        await ann.Move("8H QAC");
        await bob.Move("challenge");
        return ann;
    }

    private static async Task ShouldMatch(TestServer source, TestServer copy, Player player)
    {
        foreach (string path in new[] { player.Path, "/api/v1/leaderboard", "/api/v1/words/qts" })
            Assert.Equal((await source.Get(path, player.Token)).Text, (await copy.Get(path, player.Token)).Text);
        Assert.Equal(Dump(source), Dump(copy));
    }

    // Every table that the model has, so that one added later can't be forgotten.
    private static List<string> Dump(TestServer server)
    {
        using var db = server.OpenDb();
        return
        [
            .. typeof(Db)
                .GetProperties()
                .Select(table => table.GetValue(db))
                .OfType<IQueryable<object>>()
                .SelectMany(table => table.AsNoTracking().AsEnumerable())
                .Where(row => row is not RevisionRow)
                .Select(row => JsonSerializer.Serialize(row))
                .Order(),
        ];
    }
}
