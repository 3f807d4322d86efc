namespace Tilewright.Server.Features.Coach.Progress;

/// <summary>The one thing to practise next: whatever has cost most in the latest games.</summary>
internal sealed record AdviceView(MistakeCause Cause, string Title, string Text, string Url)
{
    private const int RecentGames = 10;

    /// <returns>Null while no mistake has been found.</returns>
    public static AdviceView? For(IReadOnlyList<LessonView> games)
    {
        LessonView[] recent = [.. games.TakeLast(RecentGames)];

        // A difference in odds that no fact accounts for is nothing that one can practise.
        var costs = recent.SelectMany(game => game.Costs).Where(cost => cost.Key != MistakeCause.Odds);
        if (costs.GroupBy(cost => cost.Key, cost => cost.Value).MaxBy(cause => cause.Sum()) is not { } worst)
            return null;
        var (title, fault, url) = worst.Key switch
        {
            MistakeCause.Bingo => ("Find the bingo", "Missed bingos", "/practice?theme=bingo"),
            MistakeCause.Points => ("Look for a higher score", "Plays that scored too little", "/practice?theme=best"),
            MistakeCause.Leave => ("Mind the tiles that you keep", "Poor leaves", "/practice?theme=best"),
            MistakeCause.Defence => ("Watch the lanes that you open", "Open lanes", "/practice?theme=block"),
            MistakeCause.Endgame => ("Plan the endgame", "Endgames", "/practice?theme=endgame"),
            _ => ("Be sure of your words", "Plays that were challenged off", "/quiz"),
        };
        string points = Printable.Count((long)Math.Ceiling(worst.Sum() / recent.Length), "point");
        string span = recent.Length == 1 ? "in your last game" : $"a game over your last {recent.Length}";
        return new(worst.Key, title, $"{fault} cost you about {points} {span}, more than anything else.", url);
    }
}
