namespace Tilewright;

/// <summary>Tells a title or a column heading from a first word, by how it differs from the lines below it.</summary>
internal static class WordListTitle
{
    private const int SampleLines = 30;

    private static readonly string[] Headings = ["word", "words", "wordlist", "entry", "entries", "term"];

    private enum Casing
    {
        Lower,
        Upper,
        Mixed,
    }

    /// <summary>The title and its line number, or (0, null).</summary>
    public static (int Line, string? Title) Find(ReadOnlySpan<char> text)
    {
        var sample = new List<Line>();
        int number = 0;
        foreach (var raw in text.EnumerateLines())
        {
            number++;
            var line = raw.Trim();
            if (!WordListReader.HasEntry(line))
                continue;
            var entry = WordListReader.EntryOf(line[..Math.Min(line.Length, 200)], out var rest);
            sample.Add(new(number, entry.ToString(), rest.ToString()));
            if (sample.Count > SampleLines)
                break;
        }
        return sample is [var first, _, ..] && IsTitle(first, sample[1..])
            ? (first.Number, first.Entry + first.Rest)
            : (0, null);
    }

    public static bool IsHeading(string text) => Headings.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static bool IsTitle(Line first, List<Line> below)
    {
        bool standsApart = below[0].Number > first.Number + 1 && below[^1].Number - below[0].Number == below.Count - 1;
        bool otherCase = below.TrueForAll(line => line.Casing == below[0].Casing) && first.Casing != below[0].Casing;
        bool heading = IsHeading(first.Entry);
        bool sorted = below.Count > 1 && below.Zip(below.Skip(1), InOrder).All(inOrder => inOrder);
        bool outOfOrder = !InOrder(first, below[0]);

        // A lone word is kept unless two signs speak against it.
        if (first.Separator is null)
            return (heading ? 1 : 0) + (standsApart ? 1 : 0) + (otherCase ? 1 : 0) + (sorted && outOfOrder ? 1 : 0)
                >= 2;
        if (below.TrueForAll(line => line.Separator != first.Separator))
            return !IsPlainDefinition(first, otherCase, standsApart, outOfOrder);
        return standsApart || otherCase || heading || (sorted && outOfOrder);
    }

    // The only line with a definition may happen to be the first.
    private static bool IsPlainDefinition(Line first, bool otherCase, bool standsApart, bool outOfOrder) =>
        !otherCase
        && !standsApart
        && !outOfOrder
        && !first.Rest.Any(char.IsDigit)
        && !first.Rest.Contains("list", StringComparison.OrdinalIgnoreCase);

    // Lists are sorted by the alphabet, or by length first.
    private static bool InOrder(Line earlier, Line later) =>
        string.Compare(earlier.Entry, later.Entry, StringComparison.OrdinalIgnoreCase) <= 0
        || earlier.Entry.Length < later.Entry.Length;

    private sealed record Line(int Number, string Entry, string Rest)
    {
        public char? Separator => Rest is [var separator, ..] ? separator : null;

        public Casing Casing =>
            !Entry.Any(char.IsUpper) ? Casing.Lower
            : !Entry.Any(char.IsLower) ? Casing.Upper
            : Casing.Mixed;
    }
}
