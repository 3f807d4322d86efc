namespace Tilewright;

/// <summary>
/// Tells a title or a column heading from the first words, by how it differs from the lines below it.
/// </summary>
internal static class WordListTitle
{
    private const int LinesCompared = 30;

    private static readonly string[] TitleWords =
    [
        "list",
        "words",
        "dictionary",
        "lexicon",
        "edition",
        "version",
        "copyright",
        "©",
        "compiled",
        "updated",
    ];

    /// <summary>How many of the first lines are a title.</summary>
    public static int Length(List<SampleLine> lines)
    {
        for (int length = Math.Min(ListSample.MaxTitleLines, lines.Count - 1); length > 0; length--)
        {
            // An indented line may be the end of a definition, which says nothing of how the entries look.
            int indent = lines[length].Indent;
            var below = lines
                .Skip(length)
                .Take(LinesCompared)
                .Where(line => line.Indent <= indent || line.Form.IsRanked);
            if (IsTitle(lines[..length], [.. below]))
                return length;
        }
        return 0;
    }

    private static bool IsTitle(List<SampleLine> top, List<SampleLine> below)
    {
        bool hasGap = below[0].Number > top[^1].Number + 1;
        bool isAnnounced = hasGap && top.Exists(line => line.HasRest && SoundsLikeTitle(line));
        if (top.Count > 1 && (!top.Exists(line => line.HasRest) || (top.Count > below.Count && !isAnnounced)))
            return false;
        bool isOnlyGap = hasGap && below[^1].Number - below[0].Number == below.Count - 1;
        bool standsApart =
            top.Count == 1 ? isOnlyGap : isAnnounced && (isOnlyGap || top.Exists(line => IsOtherCase(line, below)));
        return top.TrueForAll(line => IsTitleLine(line, below, standsApart, isAlone: top.Count == 1));
    }

    private static bool IsTitleLine(SampleLine line, List<SampleLine> below, bool standsApart, bool isAlone)
    {
        bool otherCase = IsOtherCase(line, below);
        bool heading = WordTable.IsWordHeading(line.Word);
        bool outOfOrder = !ListSample.InOrder(line.Word, below[0].Word);
        bool sorted =
            below.Count > 1
            && below.Zip(below.Skip(1)).All(pair => ListSample.InOrder(pair.First.Word, pair.Second.Word));
        bool breaksOrder = isAlone && sorted && outOfOrder;
        if (below.TrueForAll(other => other.Form.IsRanked != line.Form.IsRanked))
            return line.HasRest || below[0].Form.IsRanked && (heading || otherCase || standsApart);

        // A lone word is kept unless two signs speak against it.
        if (!line.HasRest)
            return new[] { heading, standsApart, otherCase, breaksOrder }.Count(sign => sign) >= 2;

        // The only line with a definition may happen to be the first.
        if (below.TrueForAll(other => other.Form.Separator != line.Form.Separator))
            return otherCase || standsApart || (isAlone && outOfOrder) || SoundsLikeTitle(line);

        // So may a group of words that is set apart from the next.
        bool isFirstGroup = sorted && !outOfOrder && ListSample.IsSorted(line.Tokens) && !SoundsLikeTitle(line);
        bool isHeading = heading && (line.Tokens.Skip(1).Any(WordTable.IsOtherHeading) || !sorted || outOfOrder);
        return (standsApart && !isFirstGroup) || otherCase || isHeading || (breaksOrder && below.Count > 3);
    }

    private static bool IsOtherCase(SampleLine line, List<SampleLine> below) =>
        below.TrueForAll(other => other.Form.Casing != line.Form.Casing)
        && (
            below.TrueForAll(other => other.Form.Casing == below[0].Form.Casing)
            || (line.HasRest && line.Form.Casing == Casing.Mixed)
        );

    private static bool SoundsLikeTitle(SampleLine line) =>
        line.Body.Any(char.IsDigit)
        || Array.Exists(TitleWords, word => line.Body.Contains(word, StringComparison.OrdinalIgnoreCase));
}
