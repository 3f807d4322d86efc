using System.Globalization;

namespace Tilewright;

/// <summary>
/// A tile set whose rows give a letter and its lower case before the numbers. MAGPIE and wolges then have the count and
/// the points, and Quackle the points and the count.
/// </summary>
internal sealed class PeerTileFile(bool hasPointsFirst)
{
    public static PeerTileFile? Recognise(string[] lines)
    {
        string[][] rows = [.. lines.Select(TileSetFormat.FieldsOf).Where(row => row.Length >= 4)];
        if (rows.Count(row => !IsNumber(row[1]) && IsNumber(row[2]) && IsNumber(row[3])) * 2 <= rows.Length)
            return null;

        // The blank, which scores nothing, shows the order. Failing that, only Quackle's rows have tabs.
        string[]? blank = lines.Select(TileSetFormat.FieldsOf).FirstOrDefault(IsBlank);
        if (blank?.Where(IsNumber).ToArray() is [var first, var second, ..] && first != second)
            return new(hasPointsFirst: double.Parse(first, CultureInfo.InvariantCulture) == 0);
        return new(hasPointsFirst: lines.Any(line => line.Contains('\t')));
    }

    /// <summary>
    /// The built-in set with the same tiles in the same order, if any. It brings the trained leave values and the
    /// installed lists with it.
    /// </summary>
    public static TileSet? BuiltInTwinOf(TileSet set)
    {
        static IEnumerable<Letter> Plain(TileSet tiles) =>
            tiles.Letters.Select(letter => letter with { IsVowel = false });
        return BuiltInTileSets.All.FirstOrDefault(known =>
            known.Blanks == set.Blanks && Plain(known).SequenceEqual(Plain(set))
        );
    }

    /// <summary>A row as a plain line: letter, count, points and perhaps a mark for a vowel.</summary>
    public string Rearrange(string line)
    {
        string[] fields = TileSetFormat.FieldsOf(line);

        // An empty cell would shift the numbers after it.
        if (line.Split(',').Take(4).Any(string.IsNullOrWhiteSpace))
            return "";

        // Quackle's blank has no lower case.
        int faces = IsBlank(fields) && fields is [_, var next, ..] && next != "?" ? 1 : 2;
        if (fields.Skip(faces).ToArray() is not [var first, var second, .. var rest])
            return line;
        string numbers = hasPointsFirst ? $"{second} {first}" : $"{first} {second}";
        if (IsBlank(fields))
            return $"? {numbers}";
        string upper = fields[0].Trim('[', ']');
        string lower = fields[1].Trim('[', ']');

        // Some files write a blank as the letter in brackets.
        string face = lower == upper ? upper : $"{upper}/{lower}";
        return $"{face} {numbers} {rest.FirstOrDefault()}";
    }

    private static bool IsBlank(string[] row) => row is [var face, ..] && face.ToLowerInvariant() is "?" or "blank";

    private static bool IsNumber(string field) => double.TryParse(field, CultureInfo.InvariantCulture, out _);
}
