namespace Tilewright;

/// <summary>
/// A game as somebody wrote it down in GCG. Unlike a <see cref="Game"/>, it may have partial racks, wrong scores and
/// phonies: those are kept as they were recorded, and listed in <see cref="Warnings"/>.
/// </summary>
public sealed class GameRecord : IEquatable<GameRecord>
{
    /// <summary>The most bytes that a record can have.</summary>
    public const int MaxBytes = 1 << 20;

    /// <summary>The most events that a record can have.</summary>
    public const int MaxEntries = 1000;

    internal GameRecord(
        GcgDocument document,
        IReadOnlyList<RecordEntry> entries,
        Position final,
        IReadOnlyList<RecordWarning> warnings
    )
    {
        Title = document["title"];
        Description = document["description"];
        LexiconName = document["lexicon"];
        Entries = entries;
        Final = final;
        Warnings = warnings;
        Players =
        [
            .. document.Players.Select(
                (player, seat) => player with { Score = entries.LastOrDefault(e => e.Seat == seat)?.Total ?? 0 }
            ),
        ];
    }

    /// <summary>The players, in the order of their <c>#player</c> numbers.</summary>
    public IReadOnlyList<RecordedPlayer> Players { get; }

    /// <summary>The events, in order.</summary>
    public IReadOnlyList<RecordEntry> Entries { get; }

    /// <summary>What is wrong in it, by line.</summary>
    public IReadOnlyList<RecordWarning> Warnings { get; }

    /// <summary>Its <c>#title</c>, if any.</summary>
    public string? Title { get; }

    /// <summary>Its <c>#description</c>, if any.</summary>
    public string? Description { get; }

    /// <summary>The word list that it names with <c>#lexicon</c>, if any.</summary>
    public string? LexiconName { get; }

    /// <summary>The board at the end.</summary>
    public Board Board => Final.Board;

    /// <summary>The last position as CGP, with as much of the racks as is known.</summary>
    public string Cgp => Final.Notation;

    /// <summary>Whether it goes on to the count of the tiles left over.</summary>
    public bool HasEnding =>
        Entries.Any(entry => entry.Kind is RecordEntryKind.RackBonus or RecordEntryKind.RackPenalty);

    internal Position Final { get; }

    internal int ToMove => ((Entries.LastOrDefault(entry => entry.IsTurn)?.Seat ?? -1) + 1) % Players.Count;

    /// <summary>Reads GCG.</summary>
    /// <param name="text">The record.</param>
    /// <param name="lexicon">
    /// Gives the tiles, and tells phonies. Without it the tiles are those that the record names, or that fit it.
    /// </param>
    /// <param name="layout">The board, unless the record names its own; by default the standard one.</param>
    public static ParseResult<GameRecord> Read(string text, Lexicon? lexicon = null, Layout? layout = null) =>
        GcgDocument.Read(text) is var document && document.Success
            ? GcgReplay.Follow(document.Value, lexicon, layout)
            : new(document.Error);

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">
    /// The record can't be followed. The message names the line and the cause.
    /// </exception>
    public static GameRecord Parse(string text, Lexicon? lexicon = null, Layout? layout = null) =>
        Read(text, lexicon, layout).Value;

    /// <summary>Reads a GCG file in any common encoding.</summary>
    /// <param name="content">The file's bytes.</param>
    /// <param name="lexicon">
    /// Gives the tiles, and tells phonies. Without it the tiles are those that the record names, or that fit it.
    /// </param>
    /// <param name="layout">The board, unless the record names its own; by default the standard one.</param>
    public static ParseResult<GameRecord> Load(
        ReadOnlySpan<byte> content,
        Lexicon? lexicon = null,
        Layout? layout = null
    ) =>
        GcgDocument.Load(content) is var document && document.Success
            ? GcgReplay.Follow(document.Value, lexicon, layout)
            : new(document.Error);

    /// <summary>Records are equal when they tell the same game of the same players.</summary>
    public bool Equals(GameRecord? other) =>
        other is not null
        && Players.SequenceEqual(other.Players)
        && Entries.SequenceEqual(other.Entries)
        && Final.Equals(other.Final)
        && (Title, Description) == (other.Title, other.Description);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as GameRecord);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Board, Entries.Count);

    /// <summary>The record as tidy GCG, which reads back as an equal one.</summary>
    public override string ToString() => GcgWriter.Write(this);
}
