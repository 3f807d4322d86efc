namespace Tilewright.Club.Tournaments;

/// <summary>Who gave up a game without playing it. They are stored by name.</summary>
internal enum Forfeit
{
    None,
    First,
    Second,
    Both,
}

/// <summary>The scores that one player has entered, and that the other has yet to confirm.</summary>
internal sealed record ScoreReport(int By, int FirstScore, int SecondScore);

/// <summary>Two players who meet in a round, by their numbers.</summary>
/// <param name="Number">Where they sit, from 1.</param>
/// <param name="First">Who takes the first turn.</param>
/// <param name="Second">The other.</param>
internal sealed record RoundTable(int Number, int First, int Second)
{
    public int? FirstScore { get; init; }

    public int? SecondScore { get; init; }

    public Forfeit Forfeit { get; init; }

    public ScoreReport? Report { get; init; }

    /// <summary>Whether the director made this pair, so that pairing the round again keeps it.</summary>
    public bool IsManual { get; init; }

    /// <summary>False for a game from a file that doesn't say who went first.</summary>
    public bool IsOrderKnown { get; init; } = true;

    /// <summary>The online game that decides it.</summary>
    public string? GameId { get; init; }

    public bool IsPlayed => FirstScore is not null && SecondScore is not null;

    public bool IsDecided => IsPlayed || Forfeit != Forfeit.None;

    public bool Seats(int player) => player == First || player == Second;

    public int OpponentOf(int player) => player == First ? Second : First;

    public int? ScoreOf(int player) => player == First ? FirstScore : SecondScore;

    public bool IsForfeitedBy(int player) => Forfeit == Forfeit.Both || Forfeit == SideOf(player);

    public Forfeit SideOf(int player) => player == First ? Forfeit.First : Forfeit.Second;

    /// <summary>What a player won or lost by, once that is decided.</summary>
    public int? SpreadOf(int player)
    {
        if (Forfeit == Forfeit.None)
            return ScoreOf(player) - ScoreOf(OpponentOf(player));
        return IsForfeitedBy(player) ? -Bye.UsualSpread : Bye.UsualSpread;
    }

    public RoundTable Undecided() =>
        this with
        {
            FirstScore = null,
            SecondScore = null,
            Forfeit = Forfeit.None,
            Report = null,
        };
}
