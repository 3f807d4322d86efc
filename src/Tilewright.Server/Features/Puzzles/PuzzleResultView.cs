using System.ComponentModel;
using System.Globalization;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>How a finished puzzle went.</summary>
internal sealed record PuzzleResultView(
    [property: Description("Your percentage of the top score, rounded down.")] int Share,
    [property: Description("How many other players have finished it.")] int Others,
    [property: Description("How many of them scored less than you.")] int Beaten,
    [property: Description("How many of them had a share of 0 to 9, 10 to 19, and so on to 90 to 100.")]
        IReadOnlyList<int> OthersByShare,
    [property: Description("Days in a row, up to this one, whose puzzle you finished.")] int Streak,
    [property: Description("The seconds until the next day's puzzle.")] int NextInSeconds,
    [property: Description("Lines to send to friends, which give away no word or score.")] string Text
)
{
    private const int Bands = 10;

    public static PuzzleResultView Of(
        PuzzleEntry entry,
        IReadOnlyList<(int Score, int Players)> others,
        int streak,
        DateTime now,
        string link
    )
    {
        int topScore = entry.Puzzle.Game.TopScore;
        int share = ShareOf(entry.Score, topScore);
        int[] bands = new int[Bands];
        foreach (var (score, players) in others)
            bands[Math.Min(ShareOf(score, topScore) * Bands / 100, Bands - 1)] += players;
        return new(
            share,
            bands.Sum(),
            others.Where(other => other.Score < entry.Score).Sum(other => other.Players),
            bands,
            streak,
            (int)Math.Max(0, (entry.Puzzle.EndsAt - now).TotalSeconds),
            TextOf(entry, share, streak, link)
        );
    }

    /// <summary>A percentage that is 100 only for the top score itself.</summary>
    public static int ShareOf(int score, int topScore) => score >= topScore ? 100 : 100 * score / topScore;

    private static string TextOf(PuzzleEntry entry, int share, int streak, string link)
    {
        string day = entry.Puzzle.Day.ToString("d MMMM", CultureInfo.InvariantCulture);
        var marks = entry.Puzzle.Game.Turns.Zip(entry.Answers, PuzzleTurnView.GradeOf).Select(MarkOf);
        string run = streak > 1 ? $"🔥 {streak} days in a row\n" : "";
        return $"Tilewright puzzle, {day}\n{string.Concat(marks)} {share}%\n{run}{link}";
    }

    private static string MarkOf(PuzzleGrade grade) =>
        grade switch
        {
            PuzzleGrade.Top => "⭐",
            PuzzleGrade.Close => "🟩",
            PuzzleGrade.Half => "🟨",
            PuzzleGrade.Low => "🟧",
            _ => "⬜",
        };
}
