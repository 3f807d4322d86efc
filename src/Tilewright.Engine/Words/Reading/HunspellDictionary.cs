namespace Tilewright;

/// <summary>
/// Lists the words of a Hunspell <c>.dic</c>: each stem, with up to two suffixes and a prefix. Compounds are endless,
/// so only those that it lists as stems are made.
/// </summary>
internal sealed class HunspellDictionary(AffixFile rules, WordCollector words)
{
    // Enough for the largest list that may be compiled, and an end to rules that only make what no tile spells.
    private const int MaxForms = 40_000_000;

    private readonly HashSet<string> forbidden = [];
    private int forms;

    /// <exception cref="InvalidDataException">It makes too many words.</exception>
    public void Expand(ReadOnlySpan<byte> content)
    {
        string[] lines = AffixFile.LinesOf(content);
        var stems = new List<(int Line, string Text, int[] Flags)>();
        foreach (var (index, line) in lines.Index())
        {
            // The first line is a count, and a comment starts with a tab or a hash.
            bool isCount = index == 0 && line.TrimStart() is [>= '0' and <= '9', ..];
            if (isCount || line is [] or ['\t' or ' ' or '#' or '/', ..])
                continue;
            var (text, flags) = Split(line);
            if (flags.Contains(rules.Forbidden))
                forbidden.Add(text);
            else if (text != "" && !flags.Contains(rules.OnlyInCompound))
                stems.Add((index + 1, text, flags));
        }
        foreach (var (line, text, flags) in stems)
        {
            words.Line = line;
            ExpandStem(text, flags);
        }
    }

    // A stem may hold spaces, so its fields of grammar are told by their "po:" or by a tab.
    private (string Text, int[] Flags) Split(string line)
    {
        string[] fields = line.Split('\t')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string entry = string.Join(' ', fields.TakeWhile(field => field is not ([_, _, ':', ..] or ['#', ..])));
        string[] parts = entry.Replace("\\/", "-").Split('/', 2);
        return (rules.Decode(parts[0]), parts is [_, var flags] ? rules.FlagsOf(flags.Split(' ')[0]) : []);
    }

    private void ExpandStem(string stem, int[] flags)
    {
        if (!flags.Contains(rules.NeedsAffix))
            Add(stem);
        foreach (var prefix in Fitting(stem, flags, isPrefix: true))
        {
            if (IsComplete(prefix) && !IsCircumfix(prefix))
                Add(prefix.ApplyTo(stem));

            // A prefix may allow suffixes that the stem does not.
            if (prefix.Combines)
                AddSuffixes(stem, flags, [.. prefix.Flags.Except(flags)], prefix);
        }
        AddSuffixes(stem, flags, flags, required: null);
    }

    private void AddSuffixes(string stem, int[] stemFlags, int[] suffixFlags, Affix? required)
    {
        foreach (var first in Fitting(stem, suffixFlags, isPrefix: false))
        {
            string once = first.ApplyTo(stem);
            AddWithPrefixes(once, stemFlags, first, first, required);
            foreach (var second in Fitting(once, first.Flags, isPrefix: false))
                AddWithPrefixes(second.ApplyTo(once), stemFlags, first, second, required);
        }
    }

    private void AddWithPrefixes(string word, int[] stemFlags, Affix first, Affix last, Affix? required)
    {
        bool isCircumfix = IsCircumfix(first) || IsCircumfix(last);
        if (required is null && IsComplete(last) && !isCircumfix)
            Add(word);
        if (!first.Combines || !last.Combines)
            return;
        int[] flags = first.Flags is [] ? stemFlags : [.. stemFlags.Union(first.Flags).Union(last.Flags)];
        foreach (var prefix in required is null ? Fitting(word, flags, isPrefix: true) : [required])
        {
            bool isWhole = IsComplete(prefix) || IsComplete(last);
            if (
                prefix.Combines
                && isWhole
                && IsCircumfix(prefix) == isCircumfix
                && prefix.Fits(word, rules.MayStripAll)
            )
                Add(prefix.ApplyTo(word));
        }
    }

    private List<Affix> Fitting(string word, int[] flags, bool isPrefix)
    {
        List<Affix> fitting = [];
        foreach (int flag in word == "" ? [] : flags)
        {
            foreach (var affix in rules.Candidates(flag, word[^1]))
            {
                if (affix.IsPrefix != isPrefix || !affix.Fits(word, rules.MayStripAll))
                    continue;
                if (!affix.Flags.Contains(rules.OnlyInCompound) && !affix.Flags.Contains(rules.Forbidden))
                    fitting.Add(affix);
            }
        }
        return fitting;
    }

    private bool IsComplete(Affix affix) => affix.Flags is [] || !affix.Flags.Contains(rules.NeedsAffix);

    private bool IsCircumfix(Affix affix) => affix.Flags is not [] && affix.Flags.Contains(rules.Circumfix);

    private void Add(string word)
    {
        if (++forms > MaxForms)
            throw new InvalidDataException($"expands to more than the limit of {Printable.Count(MaxForms, "form")}");
        if (!forbidden.Contains(word))
            words.Add(Accents.Compose(word), startsPhrase: word.Contains(' '));
    }
}
