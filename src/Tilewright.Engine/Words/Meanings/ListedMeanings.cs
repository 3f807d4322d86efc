using System.Text.RegularExpressions;

namespace Tilewright;

/// <summary>
/// Gathers the definitions that stand beside a list's words. They are plain text, or in the style of tournament lists:
/// <c>to say "aah" [v -ED] / a sigh [n]</c>, where <c>&lt;aah=v&gt;</c> points to a headword.
/// </summary>
internal sealed partial class ListedMeanings(TileSet tileSet)
{
    private const int MaxLength = 2000;

    private readonly List<(string Word, string Text)> entries = [];

    // Whether the line above was an entry or its definition, which the next line may go on with.
    private string? openWord;
    private int openLine;

    /// <param name="word">The entry, as the list spells it.</param>
    /// <param name="rest">What follows it on its line.</param>
    /// <param name="line">The line's number.</param>
    public void Add(ReadOnlySpan<char> word, ReadOnlySpan<char> rest, int line)
    {
        openWord = null;
        if (!Word.Read(word.ToString(), tileSet).TryGetValue(out var read) || read.Length == 0)
            return;
        openWord = read.Text;
        openLine = line;
        entries.Add((openWord, TextOf(rest.ToString())));
    }

    /// <summary>Takes a line for the end of the definition above it.</summary>
    public void Continue(ReadOnlySpan<char> text, int line)
    {
        if (openWord is null || line != openLine + 1 || entries[^1].Text.Length > MaxLength)
            return;
        openLine = line;
        entries[^1] = (openWord, $"{entries[^1].Text} {text}");
    }

    public Glossary Finish()
    {
        entries.RemoveAll(entry => !entry.Text.Any(char.IsLetter));
        return AreDefinitions()
            ? Glossary.Of(entries.SelectMany(entry => SensesIn(entry.Word, entry.Text)))
            : Glossary.Empty;
    }

    /// <summary>The rest of a line without its separator, and without the cells that hold scores or hooks.</summary>
    private static string TextOf(string rest)
    {
        rest = rest.TrimStart(' ');
        if (rest is not [(',' or ';' or '|' or '\t') and var separator, ..])
            return rest is ['/', not ' ', ..] ? "" : Unwrap(rest.TrimStart("-–—:=/ \t".ToCharArray()));
        var cells = TableRows
            .Of("word" + rest, separator)
            .SelectMany(row => row.Cells.Skip(1))
            .Where(cell => cell.Any(char.IsLetter));
        return separator is '\t' or '|' ? cells.MaxBy(cell => cell.Length) ?? "" : string.Join($"{separator} ", cells);
    }

    private static string Unwrap(string text) =>
        text is ['"', .., '"'] or ['(', .., ')'] && !text.AsSpan(1..^1).ContainsAny(text[0], text[^1])
            ? text[1..^1]
            : text;

    private static IEnumerable<Sense> SensesIn(string word, string text)
    {
        text = Spaces().Replace(text[..Math.Min(text.Length, MaxLength)], " ").Trim();
        foreach (string sense in BetweenSenses().Split(text))
        {
            var label = PartLabel().Match(sense);
            string part = label.Groups["part"].Value;
            bool isLabelled = Sense.NameOf(part) is not null;
            string meaning = (isLabelled ? sense.Remove(label.Index, label.Length) : sense).Trim();
            if (Link().Match(meaning) is { Success: true } link && link.Value == meaning)
                yield return new(
                    word,
                    link.Groups["part"].Value,
                    link.Groups["word"].Value.ToLowerInvariant(),
                    IsForm: true
                );
            if (meaning != "" && (meaning[0] != '<' || !Link().IsMatch(meaning) || !meaning.EndsWith('>')))
                yield return new(word, isLabelled ? part : Sense.UnknownPart, Link().Replace(meaning, "${word}"));
        }
    }

    // Hooks, alphagrams and labels such as "noun" or "new" also follow words.
    private bool AreDefinitions()
    {
        static bool IsHooks((string Word, string Text) entry) =>
            StudySheet.IsAlphagramOf(entry.Text, entry.Word) || entry.Text.Split(' ').All(WordTable.LooksLikeHooks);
        int labels = entries.Count(entry => !entry.Text.Contains(' ') && !entry.Text.Contains('='));
        bool areLabels =
            labels == entries.Count && 2 * entries.DistinctBy(entry => entry.Text).Count() <= entries.Count;
        return !areLabels && entries.Count(IsHooks) < 0.9 * entries.Count;
    }

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"(?<=\]) / ")]
    private static partial Regex BetweenSenses();

    [GeneratedRegex(@"\[(?<part>[a-z]+)( [^\[\]]*)?\]$|^\((?<part>[a-z]+)\.?\) |^(?<part>[a-z]+)\. ")]
    private static partial Regex PartLabel();

    [GeneratedRegex(@"[<{](?<word>\p{L}+)=(?<part>[a-z]+)[>}]")]
    private static partial Regex Link();
}
