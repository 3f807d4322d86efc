using System.Text;

namespace Tilewright;

/// <summary>A line of a <see cref="ListSample"/>. Its number is exact only near the top of the file.</summary>
internal sealed record SampleLine(int Number, string Raw, string Body, string Word, int Indent, LineForm Form)
{
    public bool HasRest => Form.Separator != '\0';

    public string[] Tokens => field ??= WordGrid.TokensOf(Body);
}

/// <summary>
/// The lines that a list's shape is judged by: all of a short file, and stretches from all over a long one.
/// </summary>
internal sealed class ListSample
{
    /// <summary>How far down a title and notes may push the words.</summary>
    public const int MaxTitleLines = 20;

    private const int Stretches = 24;
    private const int StretchLength = 1500;
    private const int HeadLength = 8000;

    public ListSample(string text)
    {
        Text = text.Length <= HeadLength + 2 * Stretches * StretchLength ? text : Excerpts(text);
        int number = 0;
        foreach (var raw in Text.AsSpan().EnumerateLines())
        {
            number++;
            var line = new ListLine(raw);
            if (line.HasContent)
                Lines.Add(
                    new(number, raw.ToString(), line.Body.ToString(), line.Word.ToString(), line.Indent, line.Form)
                );
        }
    }

    public string Text { get; }

    public List<SampleLine> Lines { get; } = [];

    /// <summary>The share of the items that pass a test, or 0 if there are none.</summary>
    public static double Share<T>(IReadOnlyCollection<T> items, Func<T, bool> test) =>
        items.Count == 0 ? 0 : (double)items.Count(test) / items.Count;

    /// <summary>
    /// Whether words are sorted, by the alphabet or by length first, bar a few that other rules place.
    /// </summary>
    public static bool IsSorted(IEnumerable<string> words)
    {
        string[] all = [.. words];
        (string Earlier, string Later)[] pairs = [.. all.Zip(all.Skip(1))];
        return Share(pairs, pair => InAlphabet(pair.Earlier, pair.Later)) >= 0.9
            || Share(pairs, pair => InLengths(pair.Earlier, pair.Later)) >= 0.9;
    }

    public static bool InOrder(string earlier, string later) =>
        InAlphabet(earlier, later) || earlier.Length < later.Length;

    /// <summary>Whether nearly every line passes a test, once a title that does not is passed over.</summary>
    public bool Fits(Func<SampleLine, bool> test)
    {
        int title = Lines.FindIndex(line => test(line));
        return title is >= 0 and <= MaxTitleLines && 2 * title <= Lines.Count && Share(Lines[title..], test) >= 0.9;
    }

    private static bool InAlphabet(string earlier, string later) =>
        string.Compare(earlier, later, StringComparison.OrdinalIgnoreCase) <= 0;

    private static bool InLengths(string earlier, string later) =>
        earlier.Length == later.Length ? InAlphabet(earlier, later) : earlier.Length < later.Length;

    private static string Excerpts(string text)
    {
        var head = text.AsSpan(0, HeadLength);
        var excerpts = new StringBuilder().Append(
            head[..(head.LastIndexOfAny('\r', '\n') is > 0 and var cut ? cut : ^0)]
        );
        int stride = (text.Length - HeadLength) / Stretches;
        for (int i = 1; i <= Stretches; i++)
        {
            var stretch = text.AsSpan(HeadLength + i * stride - StretchLength, StretchLength);
            int first = stretch.IndexOfAny('\r', '\n');
            if (first >= 0)
                excerpts.Append(stretch[first..stretch.LastIndexOfAny('\r', '\n')]);
        }
        return excerpts.ToString();
    }
}
