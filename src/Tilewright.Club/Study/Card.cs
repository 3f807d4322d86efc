namespace Tilewright.Club.Study;

/// <summary>What a card asks for.</summary>
internal enum CardKind
{
    /// <summary>Every word that uses all its letters.</summary>
    Anagrams,

    /// <summary>Every word that is its word with one more letter, in front or behind.</summary>
    Hooks,

    /// <summary>Every two-letter word that starts with its letter.</summary>
    Twos,
}

/// <summary>One question, and when to ask it again. Times are milliseconds since 1970.</summary>
internal sealed record Card(CardKind Kind, string Lexicon, string Letters)
{
    public const long Day = 86_400_000;

    private const long RetryDelay = 5 * 60_000;

    // A little under the whole days, so that yesterday evening's cards are there this afternoon.
    private const long Earliness = Day / 6;

    /// <summary>How many times in a row it was answered rightly.</summary>
    public int Streak { get; init; }

    /// <summary>When it is next to be asked; 0 for a card that is new.</summary>
    public long Due { get; init; }

    /// <summary>When it was last answered, or missed in a game. That settles a merge.</summary>
    public long Changed { get; init; }

    /// <summary>Whether it came from a game in which its word was missed.</summary>
    public bool Missed { get; init; }

    /// <summary>Null until its first answer.</summary>
    public Retention? Retention { get; init; }

    /// <summary>What is taken to be known of a card that another scheduler had put off by so many days.</summary>
    public static Retention RetentionOfGap(double days) =>
        Fsrs.After(null, 0, Recall.Good) with
        {
            Stability = Math.Clamp(days, 1, Fsrs.MaxDays),
        };

    public Card Answered(Recall recall, long now)
    {
        var known = Fsrs.After(Retention, (int)Math.Max(0, now / Day - Changed / Day), recall);
        bool isRight = recall != Recall.Again;
        return this with
        {
            Streak = isRight ? Streak + 1 : 0,
            Due = now + (isRight ? Fsrs.Interval(known) * Day - Earliness : RetryDelay),
            Changed = Math.Max(now, Changed + 1),
            Retention = known,
        };
    }

    /// <summary>A word that was missed in a game is due at once, and is a lapse if its card had been learned.</summary>
    public Card MissedInGame(long now) =>
        (Retention is null ? this with { Changed = now } : Answered(Recall.Again, now)) with
        {
            Streak = 0,
            Due = now,
            Missed = true,
        };
}
