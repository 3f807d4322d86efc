using Tilewright.Club.Matches;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Profiles;

/// <summary>The top-scoring play of a player's games.</summary>
internal sealed record BestPlayView(string Word, int Score, string Game);

/// <summary>The average score of a run of games against others, and when the last of them ended.</summary>
internal sealed record ScorePoint(DateTime At, double Score, int Games);

internal sealed record RatingPoint(DateTime At, double Value);

/// <summary>
/// What a player's games come to. The averages leave out solitaire, where one player has all the tiles, and games that
/// were given up or lost on time, where some of the tiles were never played.
/// </summary>
internal sealed record Figures(
    int Games,
    int Wins,
    int Draws,
    int Losses,
    double? AverageScore,
    double? BingosPerGame,
    int? BestScore,
    int? BestSolitaireScore,
    BestPlayView? BestPlay,
    IReadOnlyList<ScorePoint> ScoresOverTime,
    IReadOnlyList<RatingPoint> RatingOverTime
)
{
    private const int MaxPoints = 100;

    /// <param name="games">The games, newest first.</param>
    /// <param name="changes">The steps of one rating, oldest first.</param>
    public static Figures Of(IReadOnlyList<PlayedGame> games, IReadOnlyList<RatingChangeRow> changes)
    {
        PlayedGame[] whole = [.. games.Where(IsWholeMatch).Reverse()];
        var best = games.Where(game => game.BestWord is not null).MaxBy(game => game.BestScore);
        return new(
            games.Count,
            games.Count(game => game.Outcome == GameOutcome.Win),
            games.Count(game => game.Outcome == GameOutcome.Draw),
            games.Count(game => game.Outcome == GameOutcome.Loss),
            Average(whole, game => game.Score),
            Average(whole, game => game.Bingos),
            whole.Max(game => (int?)game.Score),
            games.Where(game => game.Outcome is null).Max(game => (int?)game.Score),
            best is null ? null : new(best.BestWord!, best.BestScore, best.Id),
            [
                .. Runs(whole)
                    .Select(run => new ScorePoint(
                        run[^1].FinishedAt,
                        Average(run, game => game.Score)!.Value,
                        run.Length
                    )),
            ],
            [.. Runs(changes).Select(run => new RatingPoint(run[^1].At, RatingBook.Rounded(run[^1].After)))]
        );
    }

    private static bool IsWholeMatch(PlayedGame game) =>
        game is { Outcome: not null, Ending: MatchEnding.WentOut or MatchEnding.Stalled };

    private static double? Average(PlayedGame[] games, Func<PlayedGame, int> figure) =>
        games.Length == 0 ? null : Math.Round(games.Average(figure), 2);

    // A long history is thinned to what a graph can show.
    private static IEnumerable<T[]> Runs<T>(IReadOnlyList<T> all) =>
        all.Chunk(Math.Max(1, (all.Count + MaxPoints - 1) / MaxPoints));
}
