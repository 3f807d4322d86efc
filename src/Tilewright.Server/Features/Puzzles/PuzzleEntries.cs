using System.Globalization;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>Stores what players made of the puzzles.</summary>
internal sealed class PuzzleEntries(Database database, Writer writer, TimeProvider time)
{
    public async Task<PuzzleEntry> LoadAsync(Puzzle puzzle, string playerId)
    {
        string[] lines = (await FindAsync(playerId, puzzle.Day))?.Turns.Split('\n') ?? [];
        return new(puzzle, playerId, [.. lines.Select(line => ReadAnswer(line, puzzle.Game.Rules.TileSet))]);
    }

    public async Task<PuzzleEntryRow?> FindAsync(string playerId, DateOnly day) =>
        (
            await database.RowsAsync<PuzzleEntryRow>("""WHERE "PlayerId" = $1 AND "Day" = $2""", playerId, day)
        ).SingleOrDefault();

    /// <summary>Judges and stores a turn. If another request was first, it is judged again after that one.</summary>
    /// <exception cref="ProblemException">The turn is refused.</exception>
    public async Task<PuzzleEntry> AnswerAsync(Puzzle puzzle, string playerId, TurnRequest request)
    {
        while (true)
        {
            var before = await LoadAsync(puzzle, playerId);
            var after = before.With(request, time.UtcNow);
            if (ReferenceEquals(after, before) || await TryStoreAsync(after))
                return after;
        }
    }

    /// <summary>How many of the other players who finished a day's puzzle made each score.</summary>
    public Task<List<(int Score, int Players)>> OthersScoresAsync(DateOnly day, string playerId)
    {
        const string Sql = """
            SELECT "Score", CAST(COUNT(*) AS INTEGER) FROM "PuzzleEntries"
            WHERE "Day" = $1 AND "PlayerId" <> $2 AND "FinishedAt" IS NOT NULL GROUP BY "Score"
            """;
        return database.QueryAsync(new(Sql, day, playerId), row => (row.GetInt32(0), row.GetInt32(1)));
    }

    /// <summary>How many puzzles in a row a player had finished by a day, whose own may be still to do.</summary>
    public async Task<int> StreakAsync(string playerId, DateOnly day)
    {
        const string Sql = """
            SELECT "Day" FROM "PuzzleEntries" WHERE "PlayerId" = $1 AND "Day" <= $2 AND "FinishedAt" IS NOT NULL
            """;
        HashSet<DateOnly> finished =
        [
            .. await database.QueryAsync(new(Sql, playerId, day), row => row.GetFieldValue<DateOnly>(0)),
        ];
        var last = finished.Contains(day) ? day : day.AddDays(-1);
        int streak = 0;
        while (finished.Contains(last.AddDays(-streak)))
            streak++;
        return streak;
    }

    private static PuzzleAnswer ReadAnswer(string line, TileSet tiles)
    {
        string[] fields = line.Split(' ', 2);
        return new(Move.Parse(fields[1], tiles), int.Parse(fields[0], CultureInfo.InvariantCulture));
    }

    private Task<bool> TryStoreAsync(PuzzleEntry entry)
    {
        const string Update = """
            UPDATE "PuzzleEntries" SET "TurnCount" = $3, "Turns" = $4, "Score" = $5, "FinishedAt" = $6
            WHERE "PlayerId" = $1 AND "Day" = $2 AND "TurnCount" = $3 - 1
            """;
        var row = new PuzzleEntryRow(
            entry.PlayerId,
            entry.Puzzle.Day,
            entry.Answers.Length,
            string.Join('\n', entry.Answers.Select(answer => $"{answer.Score} {answer.Move}")),
            entry.Score,
            entry.IsFinished ? time.UtcNow : null
        );
        var guard =
            row.TurnCount == 1
                ? Statement.InsertIfNew(row)
                : new(Update, row.PlayerId, row.Day, row.TurnCount, row.Turns, row.Score, row.FinishedAt);
        return writer.WriteAsync(new(entry.PlayerId) { Guard = guard });
    }
}
