namespace Tilewright;

/// <summary>What a line of a record tells.</summary>
public enum RecordEntryKind
{
    /// <summary>Tiles were laid.</summary>
    Play,

    /// <summary>Tiles were exchanged.</summary>
    Exchange,

    /// <summary>The turn was passed, or lost by a wrong challenge.</summary>
    Pass,

    /// <summary>The player's last play was challenged off.</summary>
    Withdrawal,

    /// <summary>The player's last play was challenged, and stood.</summary>
    ChallengeBonus,

    /// <summary>The player went over time.</summary>
    TimePenalty,

    /// <summary>The player went out, and gains by the others' tiles.</summary>
    RackBonus,

    /// <summary>The player loses the value of their own tiles.</summary>
    RackPenalty,
}

/// <summary>One event of a <see cref="GameRecord"/>, as it was written down.</summary>
/// <param name="Seat">Whose score it counts for, from 0.</param>
/// <param name="Kind">What happened.</param>
/// <param name="Score">The points recorded, right or wrong. A loss is negative.</param>
/// <param name="Total">The player's total after it.</param>
public sealed record RecordEntry(int Seat, RecordEntryKind Kind, int Score, int Total)
{
    /// <summary>Its line in the file, from 1.</summary>
    public int Line { get; init; }

    /// <summary>What is known of the player's rack.</summary>
    public Rack Rack { get; init; }

    /// <summary>
    /// The play in full notation, the exchange or the pass. Null for an exchange of unknown tiles, and for what is no
    /// turn.
    /// </summary>
    public Move? Move { get; init; }

    /// <summary>The tiles that were played, exchanged, or counted at the end, as far as they are known.</summary>
    public Rack Tiles { get; init; }

    /// <summary>How many tiles were played or exchanged.</summary>
    public int TileCount { get; init; }

    /// <summary>The words of a play that the word list lacks.</summary>
    public IReadOnlyList<Word> Phonies { get; init; } = [];

    /// <summary>What <c>#note</c> lines say of it.</summary>
    public string? Note { get; init; }

    /// <summary>Whether it is a play, an exchange or a pass, as against a change of score.</summary>
    public bool IsTurn => Kind is RecordEntryKind.Play or RecordEntryKind.Exchange or RecordEntryKind.Pass;

    /// <summary>The game just before it, seen by its player. It may hold more of a tile than the set does.</summary>
    internal Position Before { get; init; } = null!;

    /// <summary>How many tiles the player must have held, going by how many had been played.</summary>
    internal int RackSize { get; init; }

    /// <summary>Entries are equal when they tell the same, on whatever line and under whatever word list.</summary>
    public bool Equals(RecordEntry? other) =>
        other is not null
        && (Seat, Kind, Score, Total, Rack, Move)
            == (other.Seat, other.Kind, other.Score, other.Total, other.Rack, other.Move)
        && (Tiles, TileCount, Note) == (other.Tiles, other.TileCount, other.Note);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Seat, Kind, Score, Total);

    /// <summary>The entry as GCG writes it after the nickname: <c>AEINRST 8D RETAINS +66 66</c>.</summary>
    public override string ToString()
    {
        string action = Kind switch
        {
            RecordEntryKind.Withdrawal => "--",
            RecordEntryKind.ChallengeBonus => "(challenge)",
            RecordEntryKind.TimePenalty => "(time)",
            RecordEntryKind.RackBonus or RecordEntryKind.RackPenalty => $"({Tiles})",
            _ => Move is null ? $"-{TileCount}" : $"{Move:gcg}",
        };
        bool loses =
            Score < 0
            || (
                Score == 0
                && Kind is RecordEntryKind.Withdrawal or RecordEntryKind.RackPenalty or RecordEntryKind.TimePenalty
            );
        return FormattableString.Invariant($"{Rack} {action} {(loses ? '-' : '+')}{Math.Abs(Score)} {Total}");
    }
}

/// <summary>A player in a record.</summary>
/// <param name="Nickname">What starts their lines.</param>
/// <param name="Name">Their full name, or else the nickname.</param>
/// <param name="Score">Their last total.</param>
public sealed record RecordedPlayer(string Nickname, string Name, int Score);

/// <summary>Something in a record that is wrong, but can be followed.</summary>
/// <param name="Line">Its line in the file, from 1.</param>
/// <param name="Message">What is wrong.</param>
public sealed record RecordWarning(int Line, string Message)
{
    /// <summary>The line and the message.</summary>
    public override string ToString() => $"Line {Line}: {Message}";
}
