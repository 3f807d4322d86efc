namespace Tilewright;

/// <summary>
/// A reviewed game in three sentences: the result, skill beside luck, and the turn that mattered most.
/// </summary>
/// <param name="record">The game.</param>
/// <param name="turns">Each turn's review.</param>
internal sealed class GameStory(GameRecord record, IReadOnlyList<TurnReview> turns)
{
    private const int MaxDeciding = 3;
    private const double LuckThatMatters = 15;
    private const double AccuracyThatMatters = 3;

    private readonly string[] names = [.. record.Players.Select(player => player.Name)];
    private readonly IReadOnlyList<PlayerReview> players = PlayerReview.ForEachPlayer(record, turns);
    private readonly int[] standings =
    [
        .. Enumerable.Range(0, record.Players.Count).OrderByDescending(seat => record.Players[seat].Score),
    ];

    /// <summary>The costliest errors, first those of whoever did not win.</summary>
    public IReadOnlyList<TurnReview> DecidingTurns =>
        field ??= [
            .. turns
                .Where(turn => turn.Grade >= TurnGrade.Inaccuracy)
                .OrderBy(turn => turn.Entry.Seat == standings[0] && !IsTie)
                .ThenByDescending(turn => turn.Assessment!.Cost)
                .Take(MaxDeciding),
        ];

    public IReadOnlyList<string> Sentences => [Result(), SkillAndLuck(), TurningPoint()];

    private bool IsTie => standings is [var first, var second, ..] && ScoreOf(first) == ScoreOf(second);

    /// <summary>What a player's draws were worth against average ones, or null if none could be measured.</summary>
    public static double? LuckOf(PlayerReview player) =>
        player.Turns.Any(turn => turn.Assessment?.Luck is not null)
            ? player.Turns.Sum(turn => turn.Assessment?.Luck)
            : null;

    private static string Deed(MistakeCause? cause) =>
        cause switch
        {
            MistakeCause.Bingo => "missed a bingo",
            MistakeCause.Points => "left points on the board",
            MistakeCause.Leave => "kept the wrong tiles",
            MistakeCause.Defence => "left the board too open",
            MistakeCause.Endgame => "went wrong in the endgame",
            MistakeCause.Phony => "had a play challenged off",
            _ => "passed over a move that wins more often",
        };

    private int ScoreOf(int seat) => record.Players[seat].Score;

    private string Result()
    {
        int first = standings[0];
        if (standings is not [_, var second, ..])
            return $"{names[first]} scored {ScoreOf(first)} in {Printable.Count(turns.Count, "turn")}.";
        string score = $"{ScoreOf(first)} to {ScoreOf(second)}";
        return (record.HasEnding, IsTie) switch
        {
            (true, true) => $"{names[first]} and {names[second]} tied at {ScoreOf(first)}.",
            (true, false) => $"{names[first]} beat {names[second]} by {score}.",
            (false, true) => $"{names[first]} and {names[second]} were level at {ScoreOf(first)} when play stopped.",
            (false, false) => $"{names[first]} led {names[second]} by {score} when play stopped.",
        };
    }

    private string SkillAndLuck()
    {
        PlayerReview[] judged =
        [
            .. players.Where(player => player.Judged > 0).OrderByDescending(player => player.Accuracy),
        ];
        if (judged is not [var top, ..])
            return "No turn could be judged.";
        string skill = judged switch
        {
            [_] => $"{names[top.Seat]} played with an accuracy of {top.Accuracy:F0}%",
            [_, var next, ..] when top.Accuracy - next.Accuracy < AccuracyThatMatters =>
                $"{names[top.Seat]} and {names[next.Seat]} were about as accurate, "
                    + $"{top.Accuracy:F0}% to {next.Accuracy:F0}%",
            _ => $"{names[top.Seat]} was more accurate, {top.Accuracy:F0}% to {judged[1].Accuracy:F0}%",
        };
        return Luck() is { } luck ? $"{skill}, and {luck}." : $"{skill}.";
    }

    private string? Luck()
    {
        PlayerReview[] measured = [.. players.Where(player => LuckOf(player) is not null).OrderByDescending(LuckOf)];
        if (measured is not [var luckiest, ..])
            return null;
        double edge = LuckOf(luckiest)!.Value - (measured is [_, var next, ..] ? LuckOf(next)!.Value : 0);
        if (measured.Length > 1)
            return edge < LuckThatMatters
                ? "the draws were about even"
                : $"the draws favoured {names[luckiest.Seat]} by about {edge:F0} points";
        return Math.Abs(edge) < LuckThatMatters
            ? $"{names[luckiest.Seat]} drew about as well as usual"
            : $"{names[luckiest.Seat]} drew about {Math.Abs(edge):F0} points "
                + $"{(edge > 0 ? "better" : "worse")} than usual";
    }

    private string TurningPoint()
    {
        if (DecidingTurns is not [var turn, ..])
            return players.Any(player => player.Judged > 0)
                ? "No judged turn gave up more than a few points."
                : "A turn is judged only where the record has the player's whole rack.";
        long points = (long)Math.Round(Math.Max(turn.EquityLost, turn.Assessment!.Cost));
        string price =
            turn.WinChanceLost >= 0.02
                ? $"{100 * turn.WinChanceLost:F0}% in chance of winning"
                : $"about {Printable.Count(points, "point")}";
        return $"Turn {turn.Number} mattered most: {names[turn.Entry.Seat]} {Deed(turn.Assessment.Cause)}, "
            + $"which cost {price}.";
    }
}
