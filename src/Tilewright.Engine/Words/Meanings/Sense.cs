namespace Tilewright;

/// <summary>
/// A line of a glossary: <c>goose n a water bird</c>, or for an irregular form <c>geese =n goose</c>.
/// </summary>
/// <param name="Word">The word, in lower case.</param>
/// <param name="Part">The part of speech, abbreviated, or <see cref="UnknownPart"/>.</param>
/// <param name="Text">The meaning, or a form's headword.</param>
/// <param name="IsForm">Whether it only points to a headword.</param>
internal sealed record Sense(string Word, string Part, string Text, bool IsForm = false)
{
    public const string UnknownPart = "-";

    public static Sense Parse(string line)
    {
        string[] fields = line.Split(' ', 3);
        return new(fields[0], fields[1].TrimStart('='), fields[2], IsForm: fields[1].StartsWith('='));
    }

    /// <summary>The name of the part of speech that dictionaries abbreviate so, or null.</summary>
    public static string? NameOf(string part) =>
        part switch
        {
            "n" => "noun",
            "v" => "verb",
            "adj" => "adjective",
            "adv" => "adverb",
            "interj" => "interjection",
            "prep" => "preposition",
            "pron" => "pronoun",
            "conj" => "conjunction",
            "det" => "determiner",
            _ => null,
        };

    public bool MayBe(string part) => Part == part || Part == UnknownPart || part == UnknownPart;

    public override string ToString() => $"{Word} {(IsForm ? "=" : "")}{Part} {Text}";
}
