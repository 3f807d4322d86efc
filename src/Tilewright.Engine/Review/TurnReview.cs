namespace Tilewright;

/// <summary>How a turn was judged.</summary>
public enum ReviewMethod
{
    /// <summary>It was not.</summary>
    None,

    /// <summary>By score and leave alone.</summary>
    Equity,

    /// <summary>By playing on from each move over many possible draws.</summary>
    Simulation,

    /// <summary>By searching to the end of the game. A move's equity is then the spread that it gains.</summary>
    Endgame,
}

/// <summary>A play of the whole rack that was there to be made.</summary>
/// <param name="Word">Its main word.</param>
/// <param name="Play">The best place for that word.</param>
public sealed record MissedBingo(Word Word, RatedMove Play);

/// <summary>One turn beside the best that its rack allowed.</summary>
/// <param name="Number">Which turn of the game it is, from 1.</param>
/// <param name="Entry">The turn as it was recorded.</param>
public sealed record TurnReview(int Number, RecordEntry Entry)
{
    /// <summary>How it was judged.</summary>
    public ReviewMethod Method { get; init; }

    /// <summary>Why it was not, as a sentence.</summary>
    public string? WhyNotJudged { get; init; }

    /// <summary>The move that was made, at its right score. A play that was challenged off counts as a pass.</summary>
    public RatedMove? Played { get; init; }

    /// <summary>
    /// The best moves, best first: by their chance of winning if there was a search, and else by equity.
    /// </summary>
    public IReadOnlyList<RatedMove> Best { get; init; } = [];

    /// <summary>The points of equity between the move that had the most and the one that was made.</summary>
    public double EquityLost { get; init; }

    /// <summary>The chance of winning that was given up, from 0 to 1, if there was a search.</summary>
    public double? WinChanceLost { get; init; }

    /// <summary>Whether an endgame's values are proven.</summary>
    public bool IsExact { get; init; }

    /// <summary>In an endgame, the best line for both players.</summary>
    public IReadOnlyList<EndgameMove> Line { get; init; } = [];

    /// <summary>The bingos that were playable, if none was played: each word once, best first.</summary>
    public IReadOnlyList<MissedBingo> MissedBingos { get; init; } = [];

    /// <summary>
    /// In a game of two, the first player's chance of winning after it. For a turn with no search it goes by the
    /// scores.
    /// </summary>
    public double? FirstPlayerWinChance { get; init; }

    /// <summary>Whether it was judged, and no better move was found.</summary>
    public bool IsBest =>
        Played is not null
        && (
            EquityLost < 0.05
                ? (WinChanceLost ?? 0) < 0.005
                : Method == ReviewMethod.Simulation && Played.Move == Best[0].Move
        );
}
