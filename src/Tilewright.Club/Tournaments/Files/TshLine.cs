using System.Globalization;
using System.Text.RegularExpressions;

namespace Tilewright.Club.Tournaments.Files;

/// <summary>One player's line of a tsh file.</summary>
/// <param name="Name">As it is written.</param>
/// <param name="Rating">0 for an unrated player.</param>
/// <param name="Opponents">Each round's, by number; 0 for none.</param>
/// <param name="Scores">The player's own, for as many rounds as have one.</param>
/// <param name="Fields">The named fields, each as it is written.</param>
internal sealed partial record TshLine(string Name, int Rating, int[] Opponents, int[] Scores, string[] Fields)
{
    /// <summary>The field that says who went first in each round: 1 for this player, and 2 for the other.</summary>
    public const string OrderField = "p12";

    /// <summary>The field of a player who has left, with their spread from then on.</summary>
    public const string AbsenceField = "off";

    private const int MaxNameLength = 200;

    /// <summary>Its line in the file, from 1.</summary>
    public int Place { get; init; }

    public int[] Order { get; private init; } = [];

    public int? AbsentSpread { get; private init; }

    /// <exception cref="TournamentException">The line is not a player's.</exception>
    public static TshLine Parse(string text, int place)
    {
        string[] parts = text.Split(';', StringSplitOptions.TrimEntries);
        parts[0] = Pasted.Clean(parts[0]).Trim();
        string[] words = WordsOf(parts[0]);
        int nameWords = Array.FindLastIndex(words, word => !word.All(char.IsAsciiDigit)) + 1;
        if (nameWords == words.Length)
            throw Fault(place, $"needs a rating after the name {Printable.Quote(parts[0])}. Write 0 for none");
        if (nameWords == 0)
            throw Fault(place, "has no name before its numbers");

        string name = words[nameWords..].Reverse().Aggregate(parts[0], (rest, word) => rest[..^word.Length].TrimEnd());
        if (name.Length > MaxNameLength)
            throw Fault(place, $"has a name of over {MaxNameLength} characters");
        if (MistypedNumber().Match(name) is { Success: true } slip)
            throw Fault(
                place,
                $"has {Printable.Quote(slip.Groups["word"].Value)} for a rating or an opponent's number"
            );
        int[] numbers = NumbersOf(words[nameWords..], place, "a rating or an opponent's number");

        // A player with no scores yet may have no place for them either.
        bool hasScores = parts is [_, var second, ..] && !FieldName().IsMatch(second);
        int[] scores = hasScores ? NumbersOf(WordsOf(parts[1]), place, "a score") : [];
        string[] fields = [.. parts.Skip(hasScores ? 2 : 1).Where(field => field != "")];
        return new(name, numbers[0], numbers[1..], scores, fields)
        {
            Place = place,
            Order = ValuesOf(OrderField) ?? [],
            AbsentSpread = ValuesOf(AbsenceField)?.FirstOrDefault(),
        };

        int[]? ValuesOf(string key) =>
            fields.FirstOrDefault(field => IsNamed(field, key)) is { } found
                ? NumbersOf(WordsOf(found)[1..], place, $"a value of {key}")
                : null;
    }

    public static TournamentException Fault(int place, string what) => new($"Line {place} {what}.");

    /// <summary>A name that reads back as a name: not as a comment, as numbers, or as more than one field.</summary>
    public static string Writable(string name)
    {
        string oneField = Printable.Escape(name).Replace(';', ',');
        string notNumbers = NumberInName().Replace(oneField, "($0)");
        return notNumbers.StartsWith('#') ? $"_{notNumbers}" : notNumbers;
    }

    /// <summary>The line with a field set in its place, added at the end, or with no values taken out.</summary>
    public TshLine WithField(string key, IReadOnlyList<int> values)
    {
        string[] field = values.Count == 0 ? [] : [$"{key} {string.Join(' ', values)}"];
        int at = Array.FindIndex(Fields, other => IsNamed(other, key));
        return this with
        {
            Fields = at < 0 ? [.. Fields, .. field] : [.. Fields[..at], .. field, .. Fields[(at + 1)..]],
        };
    }

    public override string ToString()
    {
        string head = string.Join(' ', [Name, Rating, .. Opponents]);
        return string.Join("; ", [head, string.Join(' ', Scores), .. Fields]).TrimEnd();
    }

    private static bool IsNamed(string field, string key) =>
        WordsOf(field)[0].Equals(key, StringComparison.OrdinalIgnoreCase);

    private static string[] WordsOf(string text) => text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    private static int[] NumbersOf(string[] words, int place, string what) =>
        Array.ConvertAll(words, word =>
            int.TryParse(Pasted.Clean(word), CultureInfo.InvariantCulture, out int number)
            && number is >= -Tournament.MaxScore and <= Tournament.MaxScore
                ? number
                : throw Fault(place, $"has {Printable.Quote(word)} for {what}")
        );

    [GeneratedRegex(@"^[A-Za-z]{2}\w*(\s|$)")]
    private static partial Regex FieldName();

    // A name may hold a number, as in "Class 7 Reds", but one that goes on after a rating's digits is a slip.
    [GeneratedRegex(@"\s(?:\d{3,4}\s+(?:\d+\s+)*(?<word>\S+)|(?<word>-\d+|\d+[.,]\d+))$")]
    private static partial Regex MistypedNumber();

    // tsh itself takes no name that ends in a digit.
    [GeneratedRegex(@"(?<=^|\s)[-\d.,]*\d(?=\s|$)|\d+$")]
    private static partial Regex NumberInName();
}
