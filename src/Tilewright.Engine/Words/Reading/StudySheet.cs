namespace Tilewright;

/// <summary>
/// What Zyzzyva and its like save: answers under <c>Q:</c> lines, words after their alphagram, or words in capitals
/// between their hooks.
/// </summary>
internal sealed class StudySheet : ListShape
{
    private readonly Kind kind;
    private string alphagram = "";

    private StudySheet(Kind kind) => this.kind = kind;

    private enum Kind
    {
        Quiz,
        Alphagrams,
        Hooks,
    }

    public override string Description =>
        kind switch
        {
            Kind.Quiz => "the answers of a quiz",
            Kind.Alphagrams => "beside their alphagrams",
            _ => "between their hooks",
        };

    public static StudySheet? Recognise(ListSample sample)
    {
        if (sample.Fits(line => line.Body is ['Q' or 'A', ':', ..]) && sample.Lines.Exists(line => line.Body[0] == 'Q'))
            return new(Kind.Quiz);

        // An alphagram with several words may stand only beside the first.
        bool FitsAlphagrams(SampleLine line) =>
            StartsWithAlphagram(line.Tokens) || (line.Indent > 0 && line.Form.Separator != '-');
        var flush = sample.Lines.FindAll(line => line.Indent == 0 && line.Form.Casing != Casing.Mixed);
        bool hasAlphagrams = ListSample.Share(flush, line => StartsWithAlphagram(line.Tokens)) >= 0.6;
        return hasAlphagrams && sample.Fits(FitsAlphagrams) ? new(Kind.Alphagrams) : null;
    }

    public static StudySheet? RecogniseHooks(ListSample sample)
    {
        bool hasFrontHooks = sample.Lines.Exists(line => PlaceOfCapitals(line.Tokens) > 0);
        return hasFrontHooks && sample.Fits(line => PlaceOfCapitals(line.Tokens) >= 0) ? new(Kind.Hooks) : null;
    }

    /// <summary>
    /// Whether the first is the second's letters, in the order of the alphabet or with the vowels first.
    /// </summary>
    public static bool IsAlphagramOf(string letters, string word)
    {
        if (!AreAnagrams(letters, word))
            return false;

        // Where an accented letter sorts depends on the language.
        string plain = string.Concat(letters.Where(char.IsAscii)).ToUpperInvariant();
        return plain.SequenceEqual(plain.Order())
            || plain.SequenceEqual(plain.Order().OrderBy(letter => !"AEIOU".Contains(letter)));
    }

    protected override bool Read(in ListLine line, WordCollector words)
    {
        string[] tokens = WordGrid.TokensOf(line.Body);
        if (kind == Kind.Hooks)
        {
            int place = PlaceOfCapitals(tokens);
            if (place >= 0)
                Add(tokens[place], line, words);
            return place >= 0;
        }
        if (kind == Kind.Quiz && line.Body is ['Q', ':', ..])
        {
            alphagram = string.Concat(tokens);
            return true;
        }
        if (kind == Kind.Quiz && line.Body is not ['A', ':', ..])
            return false;
        if (kind == Kind.Alphagrams && line.Indent == 0 && StartsWithAlphagram(tokens))
            alphagram = tokens[0];

        // The alphagram may itself be a word, and then stands twice.
        var answers = Answers(tokens, alphagram);
        if (
            answers.Count > 1
            && answers[0] == alphagram
            && (kind == Kind.Alphagrams ? line.Indent == 0 : answers.Count == 2)
        )
            answers.RemoveAt(0);

        // Some quizzes ask for hooks or a pattern, not for anagrams.
        if (answers.Count == 0 && kind == Kind.Quiz && tokens.Length > 0)
            answers.Add(tokens[Math.Max(0, PlaceOfCapitals(tokens))]);
        foreach (string answer in answers)
            Add(answer, line, words);
        return answers.Count > 0;
    }

    // Only a tab tells a definition from the hooks before it.
    private static void Add(string word, in ListLine line, WordCollector words)
    {
        words.Add(word);
        var lastCell = line.Text[(line.Text.LastIndexOf('\t') + 1)..];
        if (lastCell.Length < line.Text.Length && lastCell.Contains(' ') && ListLine.CasingOf(lastCell) != Casing.Upper)
            words.Meanings?.Add(word, $": {lastCell}", words.Line);
    }

    private static bool AreAnagrams(string one, string other) =>
        one.Length == other.Length && one.ToUpperInvariant().Order().SequenceEqual(other.ToUpperInvariant().Order());

    // Only the first run counts, since a definition may name the word's anagrams too.
    private static List<string> Answers(string[] tokens, string alphagram)
    {
        bool IsAnswer(string token) => AreAnagrams(token, alphagram);
        bool hasCapitals =
            tokens.Skip(1).Any(token => IsAnswer(token) && ListLine.CasingOf(token) == Casing.Upper)
            || (
                tokens is [var first, ..]
                && first != alphagram
                && IsAnswer(first)
                && ListLine.CasingOf(first) == Casing.Upper
            );
        var candidates = tokens.Where(token =>
            !ListLine.IsNumber(token) && (!hasCapitals || ListLine.CasingOf(token) == Casing.Upper)
        );
        return [.. candidates.SkipWhile(token => !IsAnswer(token)).TakeWhile(IsAnswer)];
    }

    private static bool StartsWithAlphagram(string[] tokens) =>
        tokens is [{ Length: > 1 } letters, _, ..] && tokens.Skip(1).Take(4).Any(word => IsAlphagramOf(letters, word));

    /// <summary>Where the word in capitals is, if only numbers and one run of hooks come before it; or -1.</summary>
    private static int PlaceOfCapitals(string[] tokens)
    {
        bool hasHooks = false;
        for (int place = 0; place < tokens.Length; place++)
        {
            if (ListLine.IsNumber(tokens[place]))
                continue;
            var casing = ListLine.CasingOf(tokens[place]);
            if (casing == Casing.Upper)
                return place;
            if (hasHooks || !WordTable.LooksLikeHooks(tokens[place]))
                break;
            hasHooks = true;
        }
        return -1;
    }
}
