namespace Tilewright;

/// <summary>Several words on a line, all of which count: a study sheet's columns, or a list with commas.</summary>
internal sealed class WordGrid(List<SampleLine> sample, bool isChosen) : ListShape
{
    private const string Separators = " \t,;:|";

    // No definition gets far without one of these, and a list has each only once.
    private static readonly HashSet<string> FunctionWords = new(
        "a an the to of or and in that with for de la le el un une der die das ein eine zu".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    // Among rows in one case, a line that starts with a capital is a heading.
    private readonly bool hasHeadings =
        !isChosen
        && sample.Count > 1
        && ListSample.Share(sample.FindAll(IsAllWords), line => line.Form.Casing == Casing.Mixed) < 0.5;

    public override string Description => "every column";

    /// <summary>A line's words and numbers, without a label such as <c>A:</c> or <c>3 letters:</c>.</summary>
    public static string[] TokensOf(ReadOnlySpan<char> body)
    {
        int colon = body.IndexOf(':');
        if (colon >= 0 && IsLabel(body[..colon]))
            body = body[(colon + 1)..];
        var tokens = new List<string>();
        foreach (var range in body.SplitAny(Separators))
        {
            if (body[range].ContainsAnyExcept("-/&•·*"))
                tokens.Add(ListLine.Bare(body[range]).ToString());
        }
        return [.. tokens];
    }

    /// <summary>Whether the lines are rows of words, as against a word each with something said of it.</summary>
    /// <exception cref="InvalidDataException">They could be either.</exception>
    public static bool Holds(List<SampleLine> lines)
    {
        var wordy = lines.FindAll(IsAllWords);
        string[][] rows = [.. wordy.Select(WordsIn)];
        if (AreGrouped(lines))
            return true;
        bool hasSeveral = ListSample.Share(rows, row => row.Length > 1) >= 0.5;
        int headings = lines.Count(line => !IsAllWords(line) && IsHeading(line.Form, line.Body));
        bool isInCapitals = ListSample.Share(wordy, line => line.Form.Casing == Casing.Upper) >= 0.9;
        bool isInOneCase = isInCapitals || ListSample.Share(wordy, line => line.Form.Casing != Casing.Upper) >= 0.9;
        int maxHeadings = isInCapitals ? 2 * rows.Length : rows.Length;
        if (!hasSeveral || !isInOneCase || headings > maxHeadings || rows.Length < 0.9 * (lines.Count - headings))
            return false;

        string[] all = [.. rows.SelectMany(row => row)];
        int width = rows.Max(row => row.Length);
        var byColumns = Enumerable.Range(0, width).SelectMany(column => ColumnOf(rows, column));
        if (all.Length >= 5 && (ListSample.IsSorted(all) || (rows.Length > 2 && ListSample.IsSorted(byColumns))))
            return true;
        if (Array.TrueForAll(all, word => word.Length == all[0].Length) && all.Distinct().Count() == all.Length)
            return true;
        if (AreDescriptions(rows, width))
            return false;
        if (rows.Length == 1 || Array.TrueForAll(rows, row => row.All(word => word[0] == row[0][0])))
            return true;
        if (rows.Length > 2 && ListSample.IsSorted(ColumnOf(rows, 0)))
            return false;

        bool isSpaced = wordy[0].Form is { Separator: ' ', Casing: not Casing.Upper };
        bool isEven = rows[..^1].All(row => row.Length == width) || all.Length >= 6 * rows.Length;
        return width > 2 && (isEven || !isSpaced) ? true : throw Unclear(wordy.First(line => line.Tokens.Length > 1));
    }

    protected override bool Read(in ListLine line, WordCollector words)
    {
        string[] tokens = TokensOf(line.Body);
        bool isSentence = line.Form.Separator == ',';
        if (hasHeadings && !isSentence && IsHeading(line.Form, line.Body) && !HasLabel(line.Body))
            return false;
        foreach (string token in tokens.Where(token => !ListLine.IsNumber(token)))
            words.Add(token.AsSpan().TrimEnd('.'));
        return tokens.Length > 0;
    }

    // Under "3 letters" or after "C:" every word counts, however few of the lines have more than one.
    private static bool AreGrouped(List<SampleLine> lines)
    {
        static bool NamesLength(SampleLine line) =>
            line.Raw.Any(char.IsDigit)
            && line.Body.Contains("letter", StringComparison.OrdinalIgnoreCase)
            && IsHeading(line.Form, line.Body);
        static bool IsOfOneLength(SampleLine line) =>
            IsAllWords(line) && WordsIn(line).DistinctBy(word => word.Length).Count() == 1;
        static bool IsUnderInitial(SampleLine line) =>
            line.Body is [_, ':', ..]
            && IsAllWords(line)
            && WordsIn(line).All(word => word.StartsWith(line.Body[..1], StringComparison.OrdinalIgnoreCase));

        var rows = lines.FindAll(line => !NamesLength(line));
        return (rows.Count < lines.Count && ListSample.Share(rows, IsOfOneLength) >= 0.9)
            || (lines.Count > 1 && ListSample.Share(lines, IsUnderInitial) >= 0.9);
    }

    private static bool IsLabel(ReadOnlySpan<char> text) =>
        text.Length == 1
        || text.ContainsAnyInRange('0', '9')
        || text.Contains("letter", StringComparison.OrdinalIgnoreCase);

    private static bool HasLabel(ReadOnlySpan<char> body) =>
        body.IndexOf(':') is >= 0 and var colon && colon < body.Length - 1 && IsLabel(body[..colon]);

    private static bool IsHeading(LineForm form, ReadOnlySpan<char> body) =>
        (form.Casing == Casing.Mixed && form.Separator is ' ' or ':' or '\0')
        || body.EndsWith(':')
        || body.Contains("letter words", StringComparison.OrdinalIgnoreCase)
        || (form.IsRanked && body.Equals("letters", StringComparison.OrdinalIgnoreCase));

    private static string[] WordsIn(SampleLine line) => Array.FindAll(line.Tokens, token => !ListLine.IsNumber(token));

    private static IEnumerable<string> ColumnOf(string[][] rows, int column) =>
        rows.Where(row => column < row.Length).Select(row => row[column]);

    private static bool IsAllWords(SampleLine line)
    {
        string[] words = WordsIn(line);
        bool definesFirst = line.Form.Separator is '-' or '=' || (line.Form.Separator == ':' && !HasLabel(line.Body));
        if (words.Length == 0 || definesFirst || ListSample.Share(words, word => ListLine.IsWord(word)) < 0.9)
            return false;

        // A sentence of words with commas may start with a capital.
        var casing = ListLine.CasingOf(words[^1]);
        bool isSentence = line.Form is { Casing: Casing.Mixed, Separator: ',' } && words.Length > 3;
        return words.Skip(isSentence ? 1 : 0).All(word => ListLine.CasingOf(word) == casing);
    }

    private static bool AreDescriptions(string[][] rows, int width)
    {
        string[] later = [.. rows.SelectMany(row => row.Skip(1))];
        bool isProse = ListSample.Share(later, FunctionWords.Contains) >= 0.1;
        bool Repeats(string[] column) => column.Length > 1 && column.Distinct().Count() <= 0.75 * column.Length;
        return isProse
            || Enumerable.Range(1, Math.Min(width - 1, 3)).Any(column => Repeats([.. ColumnOf(rows, column)]));
    }
}
