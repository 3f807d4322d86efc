using System.Globalization;
using System.Text;

namespace Tilewright;

/// <summary>A tile set as text: <c>name: english</c>, then a line <c>A 9 1 vowel</c> (letter, count, points) for each letter, and <c>? 2 0</c>.</summary>
internal static class TileSetFormat
{
    private const string NamePrefix = "name:", Vowel = "vowel";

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
        var (name, letters, blanks, number) = ("custom", new List<Letter>(), 0, 0);
        foreach (var raw in Accents.Compose(text).EnumerateLines())
        {
            number++;
            string line = raw.Trim().ToString();
            if (line is "" or ['#', ..]) continue;
            if (line.StartsWith(NamePrefix, StringComparison.OrdinalIgnoreCase) && line.Length > NamePrefix.Length)
            {
                name = line[NamePrefix.Length..];
                continue;
            }
            if (ReadLetter(line) is not { } letter)
                return new($"Line {number}: expected a letter, its count and its points, as in 'A 9 1', not {Printable.Quote(line)}.");
            if (letter is { Text: "?", Points: 0 }) blanks = letter.Count;
            else if (TileSet.FaultIn(letter) is { } fault) return new($"Line {number}: {fault}");
            else letters.Add(letter);
        }
        return TileSet.FaultIn([.. letters], blanks) is { } overall ? new(overall) : new(new TileSet(name, letters, blanks));
    }

    private static Letter? ReadLetter(string line)
    {
        if (line.Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries) is not [var face, var counted, var valued, .. var rest]
            || !int.TryParse(counted, CultureInfo.InvariantCulture, out int count)
            || !int.TryParse(valued, CultureInfo.InvariantCulture, out int points)
            || rest.Any(word => !word.Equals(Vowel, StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }
        return face.Split('/') is [var upper, var lower]
            ? new(upper, count, points, rest.Length > 0) { LowerText = lower }
            : new(face.ToUpperInvariant().Replace('ß', 'ẞ'), count, points, rest.Length > 0);
    }
}
