using System.Security.Cryptography;
using System.Text;
using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>The stored puzzles, and the ratings that they and their solvers give each other.</summary>
internal sealed class PuzzleBook(Database database, Writer writer, WordLists lists, TimeProvider time)
{
    private const int IdLength = 20;
    private const double FirstDeviation = 200;
    private const double PointsPerHint = 0.25;

    // A puzzle from the player's own game comes first, unless another fits their rating better by this much.
    private const int OwnGameBonus = 400;

    private const string Untried = """
        WHERE ("PlayerId" = $1 OR ("PlayerId" IS NULL AND "WordListId" = $2)) AND ($3 = '' OR "Theme" = $3)
            AND "Id" NOT IN (SELECT "ExerciseId" FROM "ExerciseTries" WHERE "PlayerId" = $1 AND "Points" IS NOT NULL)
        """;

    // People who come to practise are not yet average players.
    private static readonly Rating NewSolver = Rating.New with { Value = 1200 };

    /// <summary>A puzzle's row. Its id follows from its content, so one that is found twice is stored once.</summary>
    public static ExerciseRow RowOf(Exercise puzzle, Lexicon words, string? playerId = null, string? reviewId = null)
    {
        string cgp = puzzle.Position.ToCgp()!;
        string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{words.Id} {reviewId} {cgp}")));
        return new(hash[..IdLength], words.Id, cgp, puzzle.Theme, string.Join('\n', puzzle.Answers))
        {
            PlayerId = playerId,
            ReviewId = reviewId,
            Rating = puzzle.Difficulty,
            Deviation = FirstDeviation,
            Volatility = Rating.New.Volatility,
        };
    }

    public Task AddAsync(ExerciseRow row) => writer.TryInsertAsync(row.Id, row);

    public async Task<ExerciseRow?> FindAsync(string id, string playerId)
    {
        const string Visible = """WHERE "Id" = $1 AND COALESCE("PlayerId", $2) = $2""";
        return id.All(char.IsAsciiHexDigit)
            ? (await database.RowsAsync<ExerciseRow>(Visible, id, playerId)).SingleOrDefault()
            : null;
    }

    /// <summary>The puzzles that a player has not tried, those that fit them best first.</summary>
    public Task<List<ExerciseRow>> NearestAsync(string playerId, PuzzleTheme? theme, double rating, int limit)
    {
        string order =
            $"""ORDER BY ABS("Rating" - $4) + CASE WHEN "PlayerId" IS NULL THEN {OwnGameBonus} ELSE 0 END, "Id" """;
        return database.RowsAsync<ExerciseRow>(
            $"{Untried} {order} LIMIT $5",
            playerId,
            lists.Current.Id,
            $"{theme}",
            rating,
            limit
        );
    }

    /// <summary>How many puzzles of a theme there are for everyone.</summary>
    public async Task<long> CountAsync(PuzzleTheme theme)
    {
        const string Sql =
            """SELECT COUNT(*) FROM "Exercises" WHERE "PlayerId" IS NULL AND "WordListId" = $1 AND "Theme" = $2""";
        return (await database.QueryAsync(new(Sql, lists.Current.Id, theme), row => row.GetInt64(0))).Single();
    }

    public async Task<Rating> RatingOfAsync(string playerId) =>
        await database.RowsAsync<SolverRow>("""WHERE "PlayerId" = $1""", playerId) is [var solver]
            ? new Rating(solver.Rating, solver.Deviation, solver.Volatility).AfterIdle(time.UtcNow - solver.RatedAt)
            : NewSolver;

    public Task NoteHintAsync(string playerId, string id, int number)
    {
        const string Raise = """
            UPDATE "ExerciseTries" SET "Hints" = $3
            WHERE "PlayerId" = $1 AND "ExerciseId" = $2 AND "Hints" < $3 AND "Points" IS NULL
            """;
        return writer.WriteAsync(new(playerId, NewTry(playerId, id), new(Raise, playerId, id, number)));
    }

    /// <summary>
    /// Rates a try as a game between the player and the puzzle, of which each hint gives away a quarter.
    /// </summary>
    /// <returns>Null unless this was their first.</returns>
    public async Task<SolverChangeView?> RateAsync(string playerId, ExerciseRow puzzle, bool isSolved)
    {
        const string OneTry = """WHERE "PlayerId" = $1 AND "ExerciseId" = $2""";
        const string SetPuzzle =
            """UPDATE "Exercises" SET "Rating" = $2, "Deviation" = $3, "Volatility" = $4 WHERE "Id" = $1""";
        const string SetSolver = """
            INSERT INTO "Solvers" ("PlayerId", "Rating", "Deviation", "Volatility", "Tries", "RatedAt")
            VALUES ($1, $2, $3, $4, 1, $5)
            ON CONFLICT ("PlayerId") DO UPDATE
                SET "Rating" = $2, "Deviation" = $3, "Volatility" = $4, "Tries" = "Solvers"."Tries" + 1, "RatedAt" = $5
            """;
        var go = (await database.RowsAsync<ExerciseTryRow>(OneTry, playerId, puzzle.Id)).SingleOrDefault();
        double points = isSolved ? 1 - PointsPerHint * (go?.Hints ?? 0) : 0;
        var solver = await RatingOfAsync(playerId);
        var posed = new Rating(puzzle.Rating, puzzle.Deviation, puzzle.Volatility);
        var solverAfter = Glicko2.After(solver, new RatedGame(posed, points));
        var posedAfter = Glicko2.After(posed, new RatedGame(solver, 1 - points));
        var write = new Write(
            playerId,
            new(SetSolver, playerId, solverAfter.Value, solverAfter.Deviation, solverAfter.Volatility, time.UtcNow),
            new(SetPuzzle, puzzle.Id, posedAfter.Value, posedAfter.Deviation, posedAfter.Volatility)
        )
        {
            Guard = go is null
                ? Statement.InsertIfNew(new ExerciseTryRow(playerId, puzzle.Id, 0, points))
                : new(
                    $"""UPDATE "ExerciseTries" SET "Points" = $3 {OneTry} AND "Points" IS NULL""",
                    playerId,
                    puzzle.Id,
                    points
                ),
        };
        return await writer.WriteAsync(write) ? new(Math.Round(solver.Value), Math.Round(solverAfter.Value)) : null;
    }

    private static Statement NewTry(string playerId, string id) =>
        Statement.InsertIfNew(new ExerciseTryRow(playerId, id, 0, null));
}
