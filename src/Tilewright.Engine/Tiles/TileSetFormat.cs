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
        string? name = null;
        var letters = new List<Letter>();
        int? blanks = null;
        string[] lines = Pasted.Clean(text).ReplaceLineEndings("\n").Split('\n');
        int heading = Array.FindIndex(lines, line =>
            !line.Contains(NamePrefix, StringComparison.OrdinalIgnoreCase) && TileColumns.From(line) is not null
        );
        var columns = heading >= 0 ? TileColumns.From(lines[heading]) : null;
        var peer = columns is null ? PeerTileFile.Recognise(lines) : null;
        bool isTurkish = lines.Any(line => FieldsOf(line) is ["İ", ..]);
        foreach (var (index, raw) in lines.Index())
        {
            ParseResult<TileSet> Refuse(string fault) => new($"Line {index + 1}: {fault}");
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
                    return Refuse($"a name has at most {TileSet.MaxNameLength} characters.");
                continue;
            }

            // A spreadsheet may add the tiles up.
            if (line.StartsWith("total", StringComparison.OrdinalIgnoreCase))
                continue;

            // What stands above a heading is a title.
            if (index == heading || (index < heading && ReadLetter(line) is null))
                continue;
            string plain = index > heading ? columns?.Rearrange(raw) ?? peer?.Rearrange(line) ?? line : line;
            if (ReadLetter(plain) is not { } letter)
                return Refuse(
                    $"expected a letter, its count and its points, as in 'A 9 1', not {Printable.Quote(line)}."
                );
            if (letter.Text is "?" or "_" or "BLANK")
            {
                if (letter.Points != 0)
                    return Refuse("a blank is worth 0 points, as in '? 2 0'.");
                if (blanks is not null)
                    return Refuse("the blank is listed twice.");
                blanks = letter.Count;
                continue;
            }
            letters.Add(isTurkish ? WithTurkishCase(letter) : letter);
            if (TileSet.FaultIn([.. letters], 0) is { } fault)
                return Refuse(fault);
        }
        if (TileSet.FaultIn([.. letters], blanks ?? 0) is { } overall)
            return new(overall);
        var set = new TileSet(name ?? "custom", letters, blanks ?? 0);
        return new(peer is null || name is not null ? set : PeerTileFile.BuiltInTwinOf(set) ?? set);
    }

    public static string[] FieldsOf(string line) =>
        line.Split('#')[0].Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public static Letter? ReadLetter(string line)
    {
        if (FieldsOf(line) is not [var face, var counted, var valued, .. { Length: <= 1 } rest])
            return null;
        if (!int.TryParse(counted, Whole, CultureInfo.InvariantCulture, out int count))
            return null;
        if (!int.TryParse(valued, Whole, CultureInfo.InvariantCulture, out int points))
            return null;
        if ((rest is [var mark] ? IsVowel(mark) : false) is not { } vowel)
            return null;
        return face.Split('/') is [var upper, var lower]
            ? new(upper, count, points, vowel) { LowerText = lower }
            : new(face.Trim('[', ']').ToUpperInvariant().Replace('ß', 'ẞ'), count, points, vowel);
    }

    private static Letter WithTurkishCase(Letter letter) =>
        (letter.Text, letter.LowerText) switch
        {
            ("I", "i") => letter with { LowerText = "ı" },
            ("İ", "İ") => letter with { LowerText = "i" },
            _ => letter,
        };

    private static bool? IsVowel(string mark) =>
        mark.ToLowerInvariant() switch
        {
            Vowel or "yes" or "true" or "1" => true,
            "consonant" or "no" or "false" or "0" => false,
            _ => null,
        };
}
