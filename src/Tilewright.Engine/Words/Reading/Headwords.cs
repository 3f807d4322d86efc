using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>A word at the start of each line, perhaps with a definition that runs on over the next lines.</summary>
internal sealed class Headwords : ListShape
{
    // No shorter line was wrapped for its length.
    private const int WrapWidth = 50;

    private readonly LineForm entryForm;
    private readonly int entryIndent;
    private readonly bool isPlain;
    private readonly bool isRanked;
    private readonly bool endsInFullStops;
    private readonly bool hasHeadings;
    private readonly bool hasInitials;
    private readonly bool wrapsIndented;
    private readonly bool wrapsUnindented;
    private int lastLength;

    public Headwords(List<SampleLine> lines)
    {
        if (lines.Count == 0)
        {
            isPlain = true;
            return;
        }
        hasInitials = HasInitials(lines);
        if (hasInitials)
            lines = lines.FindAll(line => !IsInitial(line.Body));
        hasHeadings = HasHeadings(lines);
        if (hasHeadings)
            lines = lines.FindAll(line => !IsHeading(line.Form, line.Body));
        entryForm = lines[0].Form;
        entryIndent = lines[0].Indent;
        isRanked = ListSample.Share(lines, line => line.Form.IsRanked) >= (entryForm.IsRanked ? 0.25 : 0.6);
        isPlain = !isRanked && !lines.Exists(line => line.HasRest);
        endsInFullStops = ListSample.Share(lines, line => line.Word.EndsWith('.')) > 0.5;

        var indented = lines.FindAll(IsIndented);
        var flush = lines.FindAll(line => !IsIndented(line));
        wrapsIndented = AreIndentedDefinitions(indented, flush, lines);
        wrapsUnindented = AreWrappedDefinitions(wrapsIndented ? flush : lines);
    }

    public override string? Description => isPlain ? null : "the first word of each line";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override bool Read(in ListLine line, WordCollector words)
    {
        bool followsFullLine = lastLength >= WrapWidth;
        lastLength = line.Text.Length;
        if ((line.IsRanked && !isRanked) || (hasInitials && IsInitial(line.Text)))
            return false;
        if (!line.Rest.IsEmpty && entryForm.Casing != Casing.Mixed && line.IsTotal)
            return false;
        bool isIndented = !line.IsRanked && line.Indent > entryIndent;
        if ((wrapsIndented && isIndented) || (wrapsUnindented && RunsOn(line.Form, followsFullLine)))
        {
            words.Meanings?.Continue(line.Text, words.Line);
            return false;
        }
        if (hasHeadings && line.Text.Length > line.Word.Length && IsHeading(line.Form, line.Body))
            return false;
        var word = endsInFullStops ? line.Word.TrimEnd('.') : line.Word;
        words.Add(word, startsPhrase: line.Rest is [' ', ..]);
        if (!line.Rest.IsEmpty || wrapsIndented || wrapsUnindented)
            words.Meanings?.Add(word, line.Rest, words.Line);
        return true;
    }

    private static bool IsInitial(ReadOnlySpan<char> text) => text is [var letter] && char.IsUpper(letter);

    // A and I may be words. As headings, capitals stand after an empty line, above the words that start with them.
    private static bool HasInitials(List<SampleLine> lines)
    {
        int[] initials = [.. Enumerable.Range(0, lines.Count - 1).Where(i => IsInitial(lines[i].Body))];
        bool IsAfterGap(int i) => i == 0 || lines[i - 1].Number < lines[i].Number - 1;
        bool Heads(int i) =>
            IsAfterGap(i) && lines[i + 1].Body.StartsWith(lines[i].Body, StringComparison.OrdinalIgnoreCase);
        return initials.Length > 2
            && ListSample.Share(initials, Heads) >= 0.9
            && !Enumerable.Range(0, lines.Count).All(IsAfterGap);
    }

    private static bool IsHeading(LineForm form, ReadOnlySpan<char> body) =>
        form.Casing == Casing.Mixed && (form.Separator == ' ' || body.EndsWith(':'));

    // Among words in capitals, "Three letters" is a heading. Among others it could be a name, unless it is set apart.
    private static bool HasHeadings(List<SampleLine> lines)
    {
        var headings = lines.FindAll(line => IsHeading(line.Form, line.Body));
        var entries = lines.FindAll(line => !IsHeading(line.Form, line.Body));
        if (headings.Count >= entries.Count || entries.Exists(line => line.Form.Casing == Casing.Mixed))
            return false;
        HashSet<int> filled = [.. lines.Select(line => line.Number)];
        bool IsSetApart(SampleLine line) =>
            !filled.Contains(line.Number - 1) || line.Body.Any(char.IsDigit) || line.Body.EndsWith(':');
        bool areDefinitions = entries.Exists(line => line.HasRest);
        if (entries[0].Form.Casing == Casing.Upper)
            return true;
        return headings.Count > 0 && !areDefinitions && headings.TrueForAll(IsSetApart);
    }

    private bool IsIndented(SampleLine line) => line.Indent > entryIndent && !line.Form.IsRanked;

    private bool RunsOn(LineForm form, bool followsFullLine)
    {
        if (form.IsRanked != entryForm.IsRanked || form.Casing != entryForm.Casing)
            return true;
        bool hasOwnMark = entryForm.Separator is not (' ' or '\0') && !form.IsRanked;
        return hasOwnMark && form.Separator != entryForm.Separator && (form.Separator != '\0' || followsFullLine);
    }

    private bool AreIndentedDefinitions(List<SampleLine> indented, List<SampleLine> flush, List<SampleLine> all)
    {
        bool hasDefinitions =
            ListSample.Share(flush, line => line.HasRest) >= 0.5
            || ListSample.Share(indented, line => line.HasRest) >= 0.5;
        if (indented.Count == 0 || !hasDefinitions)
            return false;
        if (ListSample.Share(indented, line => line.Form != entryForm) > 0.5)
            return true;

        // Lines that look like the entries are entries, unless plain prose looks so too and they break the order.
        bool looksLikeProse = entryForm is { Casing: Casing.Lower, Separator: ' ' };
        return looksLikeProse
            && indented.TrueForAll(line => line.Indent > entryIndent + 1)
            && !ListSample.IsSorted(all.Select(line => line.Word));
    }

    private bool AreWrappedDefinitions(List<SampleLine> lines)
    {
        var entries = lines.FindAll(line => !RunsOn(line.Form, followsFullLine: true));
        int[] others =
        [
            .. Enumerable.Range(1, lines.Count - 1).Where(i => RunsOn(lines[i].Form, followsFullLine: true)),
        ];
        if (others.Length == 0 || 4 * entries.Count < lines.Count)
            return false;

        // A definition may also have the line below its word to itself.
        bool othersAreProse = ListSample.Share(others, i => lines[i].Tokens.Length > 1) >= 0.5;
        if (ListSample.Share(entries, line => line.HasRest) < 0.5)
            return othersAreProse && entryForm.Casing == Casing.Upper && 2 * others.Length >= entries.Count;
        bool followFullLines = ListSample.Share(others, i => lines[i - 1].Raw.Length >= WrapWidth) >= 0.9;
        bool breakOrder =
            ListSample.IsSorted(entries.Select(line => line.Word))
            && !ListSample.IsSorted(lines.Select(line => line.Word));
        return followFullLines || breakOrder || (entryForm.IsRanked && isRanked);
    }
}
