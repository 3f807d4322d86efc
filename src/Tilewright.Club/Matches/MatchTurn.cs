using Tilewright.Seam;

namespace Tilewright.Club.Matches;

/// <summary>A turn as it was judged when it was made. No later change of the rules alters it.</summary>
/// <param name="Seat">Who made it.</param>
/// <param name="Move">What they did.</param>
/// <param name="Score">What they scored by it.</param>
/// <param name="At">When.</param>
internal sealed record MatchTurn(int Seat, Move Move, int Score, Instant At)
{
    public Rack Drawn { get; init; }

    /// <summary>The words that a play formed, or those that failed a challenge.</summary>
    public IReadOnlyList<Word> Words { get; init; } = [];

    /// <summary>The word along a play's own line. A word across it may come first in reading order.</summary>
    public Word? MainWord => Move is Play play ? Words.FirstOrDefault(play.Spells, Words[0]) : null;

    public ChallengeResult? Challenge { get; init; }

    /// <summary>The time since the turn before that was charged to whoever was to move.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>Whether it is the resignation of a player whose time ran out.</summary>
    public bool TimedOut { get; init; }

    public static MatchTurn Of(Turn turn, Instant at, TimeSpan elapsed) =>
        new(turn.Seat, turn.Move, turn.Score, at)
        {
            Drawn = turn.Drawn,
            Words = turn.Challenge?.UnknownWords ?? turn.Words,
            Challenge = turn.Challenge,
            Elapsed = elapsed,
        };

    /// <summary>What it added to a seat's score.</summary>
    public int GainOf(int seat)
    {
        int scored = seat == Seat ? Score : 0;
        int byChallenge = Challenge?.Seat == seat ? Challenge.ScoreChange : 0;
        return scored + byChallenge;
    }
}
