using System.Security.Cryptography;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>Deals each day's puzzle once, and from then on reads it from storage.</summary>
internal sealed class DailyPuzzles(Database database, Writer writer, WordLists lists, TimeProvider time)
{
    private readonly Lock gate = new();
    private (DateOnly Day, Task<Puzzle> Puzzle)? newest;

    /// <summary>Today's puzzle. All who ask for it at once wait for one deal.</summary>
    public Task<Puzzle> TodayAsync()
    {
        var today = time.Today;
        lock (gate)
        {
            if (newest is not { Puzzle.IsFaulted: false } known || known.Day != today)
                newest = (today, Task.Run(() => ReadOrDealAsync(today)));
            return newest.Value.Puzzle;
        }
    }

    /// <exception cref="ProblemException">That day has no puzzle.</exception>
    public async Task<Puzzle> OfAsync(DateOnly day)
    {
        if (day == time.Today)
            return await TodayAsync();
        var stored = day < time.Today ? await ReadAsync(day) : null;
        return stored ?? throw new ProblemException(404, $"There is no puzzle for {day:O}.");
    }

    private async Task<Puzzle> ReadOrDealAsync(DateOnly day)
    {
        if (await ReadAsync(day) is { } stored)
            return stored;

        // The seed is secret, so the date gives nothing away.
        ulong seed = BitConverter.ToUInt64(RandomNumberGenerator.GetBytes(sizeof(ulong)));
        var game = PlayHelpers.DealPuzzle(new(lists.Current), Puzzle.TurnsPerDay, seed)
            ?? throw new ProblemException(404, "This server’s word list has too few words to make a puzzle.");

        // If another server was first, its deal stands.
        await TryStoreAsync(new(day, game));
        return (await ReadAsync(day))!;
    }

    /// <returns>Whether it was stored, which it is not if its day has a puzzle.</returns>
    public Task<bool> TryStoreAsync(Puzzle puzzle)
    {
        var (day, game) = puzzle;
        var turns = game.Turns.Select(
            (turn, number) =>
                Statement.Insert(new PuzzleTurnRow(day, number, $"{turn.Rack}", $"{turn.TopPlay}", turn.TopScore))
        );
        var row = new PuzzleRow(day, game.Rules.Lexicon.Id, game.Rules.Layout.ToString());
        return writer.WriteAsync(new(nameof(Db.Puzzles), [.. turns]) { Guard = Statement.InsertIfNew(row) });
    }

    private async Task<Puzzle?> ReadAsync(DateOnly day)
    {
        if (await database.RowsAsync<PuzzleRow>("""WHERE "Day" = $1""", day) is not [var row])
            return null;
        var rules = new GameRules(lists.ById(row.WordListId)) { Layout = Layout.Parse(row.Layout) };
        var game = new DuplicateGame(rules);
        foreach (var turn in await database.RowsAsync<PuzzleTurnRow>("""WHERE "Day" = $1 ORDER BY "Number" """, day))
        {
            var rack = Rack.Parse(turn.Rack, rules.TileSet);
            game = game.Replay(rack, Play.Parse(turn.TopPlay, rules.TileSet), turn.TopScore);
        }
        return new(day, game);
    }
}
