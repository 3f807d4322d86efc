using System.Globalization;
using System.Text;

namespace Tilewright;

/// <summary>
/// A tile set as text: <c>name: english</c>, then a line <c>A 9 1 vowel</c> (letter, count, points) for each letter,
/// and <c>? 2 0</c>. A spreadsheet's rows read too, under a heading that may give the columns another order.
/// </summary>
internal static class TileSetFormat
{
    private const string NamePrefix = "name:";
    private const string Vowel = "vowel";
    private const int MaxLength = 1 << 16;

    // A spreadsheet may write 9 as 9.0.
    private const NumberStyles Whole = NumberStyles.Float;

    private static readonly char[] Separators = [' ', '\t', ',', ';', '|', '"'];

    public static string Write(TileSet set)
    {
        var text = new StringBuilder($"{NamePrefix} {set.Name}\n");
        foreach (var letter in set.Letters)
        {
            string lower = letter.LowerText == new Letter(letter.Text, 0, 0).LowerText ? "" : "/" + letter.LowerText;
            text.Append(CultureInfo.InvariantCulture, $"{letter.Text}{lower} {letter.Count} {letter.Points}");
            text.Append(letter.IsVowel ? $" {Vowel}\n" : "\n");
        }
        return text.Append(CultureInfo.InvariantCulture, $"? {set.Blanks} 0\n").ToString();
    }

    public static ParseResult<TileSet> Read(string text)
    {
        if (text.Length > MaxLength)
            return new($"A tile set has at most {MaxLength:N0} characters.");
        string name = "custom";
        var letters = new List<Letter>();
        int? blanks = null;
        int number = 0;
        string[] lines = Pasted.Clean(text).ReplaceLineEndings("\n").Split('\n');
        int heading =
            1
            + Array.FindIndex(lines, line =>
                !line.Contains(NamePrefix, StringComparison.OrdinalIgnoreCase) && TileColumns.From(line) is not null
            );
        var columns = heading > 0 ? TileColumns.From(lines[heading - 1]) : null;
        foreach (string raw in lines)
        {
            number++;
            string line = raw.Trim().Trim(Separators);
            if (
                line is "" or ['#', ..] or ['`', '`', '`', ..]
                || line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            )
                continue;
            if (line.StartsWith(NamePrefix, StringComparison.OrdinalIgnoreCase))
            {
                name = line[NamePrefix.Length..].Trim(Separators).Trim() is { Length: > 0 } given ? given : name;
                if (Printable.Escape(name).Length > TileSet.MaxNameLength)
                    return new($"Line {number}: a name has at most {TileSet.MaxNameLength} characters.");
                continue;
            }

            // What stands above a heading is a title.
            if (number == heading || (number < heading && ReadLetter(line) is null))
                continue;
            if (ReadLetter(number > heading ? columns?.Rearrange(raw) ?? line : line) is not { } letter)
                return new(
                    $"Line {number}: expected a letter, its count and its points, as in 'A 9 1', not {Printable.Quote(line)}."
                );
            if (letter.Text is "?" or "_" or "BLANK")
            {
                if (letter.Points != 0)
                    return new($"Line {number}: a blank is worth 0 points, as in '? 2 0'.");
                if (blanks is not null)
                    return new($"Line {number}: the blank is listed twice.");
                blanks = letter.Count;
            }
            else
            {
                letters.Add(letter);
                if (TileSet.FaultIn([.. letters], 0) is { } fault)
                    return new($"Line {number}: {fault}");
            }
        }
        return TileSet.FaultIn([.. letters], blanks ?? 0) is { } overall
            ? new(overall)
            : new(new TileSet(name, letters, blanks ?? 0));
    }

    public static Letter? ReadLetter(string line)
    {
        if (
            line.Split('#')[0].Split(Separators, StringSplitOptions.RemoveEmptyEntries)
                is not [var face, var counted, var valued, .. var rest]
            || !int.TryParse(counted, Whole, CultureInfo.InvariantCulture, out int count)
            || !int.TryParse(valued, Whole, CultureInfo.InvariantCulture, out int points)
            || (
                rest is [] ? false
                : rest is [var mark] ? IsVowel(mark)
                : null
            )
                is not { } vowel
        )
        {
            return null;
        }
        return face.Split('/') is [var upper, var lower]
            ? new(upper, count, points, vowel) { LowerText = lower }
            : new(face.Trim('[', ']').ToUpperInvariant().Replace('ß', 'ẞ'), count, points, vowel);
    }

    private static bool? IsVowel(string mark) =>
        mark.ToLowerInvariant() switch
        {
            Vowel or "yes" or "true" or "1" => true,
            "consonant" or "no" or "false" or "0" => false,
            _ => null,
        };
}
