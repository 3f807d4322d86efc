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

/// <summary>How much a move gave up, counting only what the search is sure of.</summary>
public enum TurnGrade
{
    /// <summary>The search found no move that it could tell was better.</summary>
    Best,

    /// <summary>A few points.</summary>
    Good,

    /// <summary>From about 7 points in a level game.</summary>
    Inaccuracy,

    /// <summary>From about 15.</summary>
    Mistake,

    /// <summary>From about 30, or a win thrown away.</summary>
    Blunder,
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

    /// <summary>Its grade, if it was judged.</summary>
    public TurnGrade? Grade => Assessment?.Grade;

    /// <summary>Why another move was better, in a player's words. It does not name that move.</summary>
    public string? Why => Assessment?.Why;

    /// <summary>Whether it was judged, and no better move was found.</summary>
    public bool IsBest => Played is not null && Assessment.IsBest(Method, Played, Best, EquityLost, WinChanceLost);

    internal Assessment? Assessment { get; init; }

    internal static TurnReview Of(RecordedTurn turn, Assessment found) =>
        new(turn.Number, turn.Entry)
        {
            Method = found.Method,
            Played = found.Played,
            Best = found.Best,
            EquityLost = found.EquityLost,
            WinChanceLost = found.WinChanceLost,
            IsExact = found.IsExact,
            Line = found.Line,
            MissedBingos = found.MissedBingos,
            Assessment = found,
        };
}
