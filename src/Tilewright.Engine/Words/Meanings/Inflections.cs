namespace Tilewright;

/// <summary>Undoes the regular endings of English. The glossaries list the irregular forms.</summary>
internal static class Inflections
{
    private const string Vowels = "aeiouy";

    /// <summary>What a word could be a form of, as this part of speech, the likeliest first.</summary>
    public static IEnumerable<string> HeadwordsOf(string word, string part) =>
        part switch
        {
            "n" when word is [_, .. _, 'm', 'e', 'n'] => [word[..^2] + "an"],
            "n" => WithoutS(word),
            "v" => [.. WithoutS(word), .. Without("ed", word), .. Without("ing", word)],
            "adj" => [.. Without("er", word), .. Without("est", word)],
            _ => [],
        };

    private static IEnumerable<string> WithoutS(string word)
    {
        if (word is not [_, _, .., 's'])
            yield break;
        if (word[^2] is not ('s' or 'x' or 'z'))
            yield return word[..^1];
        if (word is not [_, _, .., 'e', 's'])
            yield break;
        string stem = word[..^2];
        if (stem is [.., 's' or 'x' or 'z' or 'h' or 'o' or 'i'])
            yield return stem[^1] == 'i' ? stem[..^1] + "y" : stem;
        if (stem is [.., 's', 's'] or [.., 'z', 'z'] or [.., 'i'])
            yield return stem[^1] == 'i' ? stem : stem[..^1];
    }

    private static IEnumerable<string> Without(string ending, string word)
    {
        string stem = word.EndsWith(ending, StringComparison.Ordinal) ? word[..^ending.Length] : "";
        if (stem.Length < 2 || !stem.Any(Vowels.Contains))
            yield break;
        if (ending == "ing" && stem is [_, 'y'])
            yield return stem[0] + "ie";
        yield return stem + "e";
        if (ending != "ing" && stem[^1] == 'i')
        {
            yield return stem[..^1] + "y";
            yield return stem[..^1] + "ey";
        }
        if (!MustDouble(stem))
            yield return stem;
        if (stem[^1] == stem[^2] || stem is [.., 'i' or 'a', 'c', 'k'])
            yield return stem[..^1];
    }

    // HOP makes HOPPED, so HOPED is no form of it.
    private static bool MustDouble(string stem) =>
        stem[^1] is not ('w' or 'x' or 'h') && Vowels.Contains(stem[^2]) && stem.Count(Vowels.Contains) == 1;
}
