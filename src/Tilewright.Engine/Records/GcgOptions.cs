namespace Tilewright;

/// <summary>What <see cref="GcgWriter"/> puts in a record beside the game's turns.</summary>
public sealed record GcgOptions
{
    /// <summary>The word list's name, from which other programs take the words and the tiles.</summary>
    public string? LexiconName { get; init; }

    /// <summary>
    /// Whether to give whole racks and exchanged tiles. If not, a rack is only the tiles that were played, and an
    /// exchange or a pass shows stand-ins under a note that says so.
    /// </summary>
    public bool ShowRacks { get; init; } = true;

    /// <summary>The points that each seat lost on the clock, if there was one.</summary>
    public IReadOnlyList<int>? Overtime { get; init; }
}
