namespace Tilewright;

/// <summary>The main reason that another move was better.</summary>
internal enum MistakeCause
{
    Bingo,
    Points,
    Leave,
    Defence,
    Endgame,
    Phony,

    /// <summary>The other move wins more often, and no one fact accounts for it.</summary>
    Odds,
}

/// <summary>The answer to a <see cref="TurnQuestion"/>. Its figures are those of <see cref="TurnReview"/>.</summary>
internal sealed record Assessment(ReviewMethod Method, RatedMove Played, IReadOnlyList<RatedMove> Best)
{
    public double EquityLost { get; init; }

    public double? WinChanceLost { get; init; }

    public bool IsExact { get; init; }

    public IReadOnlyList<EndgameMove> Line { get; init; } = [];

    public IReadOnlyList<MissedBingo> MissedBingos { get; init; } = [];

    /// <summary>What it gave up in points and chances together, as points of a level game.</summary>
    public double Cost { get; init; }

    /// <summary>How much of the cost may be the search's own error.</summary>
    public double Doubt { get; init; }

    public TurnGrade Grade { get; init; }

    public MistakeCause? Cause { get; init; }

    public string? Why { get; init; }

    /// <summary>
    /// The play of most equity in words that the player is likely to know, if the best has others. It is the move
    /// played when that was as good.
    /// </summary>
    public RatedMove? Familiar { get; init; }

    /// <summary>What the last draw was worth on this board against an average one, in points.</summary>
    public double? Luck { get; init; }

    internal static bool IsBest(
        ReviewMethod method,
        RatedMove played,
        IReadOnlyList<RatedMove> best,
        double equityLost,
        double? chanceLost
    ) =>
        equityLost < 0.05
            ? (chanceLost ?? 0) < 0.005
            : method == ReviewMethod.Simulation && played.Move == best[0].Move;
}
