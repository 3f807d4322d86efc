namespace Tilewright;

/// <summary>
/// Strict readers want a rack on every turn, and tiles that could be there. Where the real ones are hidden or unknown,
/// we write the commonest tiles that are not on the board, and a note that says so.
/// </summary>
internal static class GcgStandIns
{
    public const string Note = "These tiles only stand in for ones that are not shown.";

    /// <summary>Tiles chosen by the board alone, so that they tell nothing of any rack.</summary>
    public static Rack For(Board board, int count)
    {
        var unplayed = Rack.AllOf(board.TileSet) - board.Tiles;
        return [.. unplayed.OrderByDescending(unplayed.CountOf).Take(count)];
    }

    /// <summary>The line, marked and without our note if it has that.</summary>
    public static GcgLine Recognise(GcgLine line)
    {
        if (line.Note?.StartsWith(Note, StringComparison.Ordinal) != true)
            return line;
        string rest = line.Note[Note.Length..].Trim();
        return line with { HasStandIns = true, Note = rest == "" ? null : rest };
    }
}
