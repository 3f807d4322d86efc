using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Sqlite;

namespace Tilewright.Server.Tests;

public sealed class InterruptedUpgradeTests
{
    private const string Data = "0.1/matches";

    [Fact]
    public async Task Whatever_a_kill_leaves_of_a_migration_opens_whole()
    {
        using var folder = new TempFolder();
        string file = folder[Database.FileName];
        File.Copy(Repository.PathOf($"tests/releases/{Data}/{Database.FileName}"), file);
        var disk = new DiskWatcher(file);
        var options = new DbContextOptionsBuilder<SqliteDb>()
            .UseSqlite($"Data Source={file};Pooling=false")
            .AddInterceptors(disk);
        await using (var db = new SqliteDb(options.Options))
        {
            await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", TestContext.Current.CancellationToken);
            await db.Database.MigrateAsync(TestContext.Current.CancellationToken);
            Assert.True(disk.States.Count >= db.Database.GetMigrations().Count());
        }

        foreach (var (main, log) in disk.States)
        {
            using var left = new TempFolder();
            left.Write(Database.FileName, main);
            left.Write($"{Database.FileName}-wal", log);
            await Release.ShouldOpenWhole(Data, left);
        }
    }

    /// <summary>Keeps the files as they are before each statement, which is what a kill would leave.</summary>
    private sealed class DiskWatcher(string file) : DbCommandInterceptor
    {
        public List<(byte[] Main, byte[] Log)> States { get; } = [];

        public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<int> result,
            CancellationToken cancellationToken = default
        )
        {
            byte[] main = Read(file);
            byte[] log = Read($"{file}-wal");
            if (!States.Exists(state => state.Main.SequenceEqual(main) && state.Log.SequenceEqual(log)))
                States.Add((main, log));
            return new(result);
        }

        private static byte[] Read(string path)
        {
            if (!File.Exists(path))
                return [];
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            return content;
        }
    }
}
