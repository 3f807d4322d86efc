using System.Text.Json;
using Tilewright.Club.Study;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Coach.Cards;

/// <summary>A card as an export has it. Times are milliseconds since 1970, and a new card is due at 0.</summary>
internal sealed record CardView(
    CardKind Kind,
    string Lexicon,
    string Letters,
    int Streak,
    long Due,
    long Changed,
    bool Missed,
    double? Stability,
    double? Difficulty
)
{
    public static CardView Of(Card card) =>
        new(
            card.Kind,
            card.Lexicon,
            card.Letters,
            card.Streak,
            card.Due,
            card.Changed,
            card.Missed,
            card.Retention?.Stability,
            card.Retention?.Difficulty
        );
}

/// <summary>The quiz's export. Version 1 is what browsers kept: anagram cards alone, in a Leitner box.</summary>
internal sealed record CardFile(string Format, int Version, IReadOnlyList<CardView> Cards)
{
    public const int MaxBytes = 24 << 20;

    private const string FormatName = "tilewright.quiz";
    private const int NewestVersion = 2;
    private const int MaxTextLength = 400;

    // The largest whole number that a browser holds exactly.
    private const double MaxTime = (1L << 53) - 1;

    // The days by which version 1 put off a card, by its streak from 1.
    private static readonly int[] LeitnerGaps = [1, 3, 7, 16, 35, 80, 180, 365];

    public static CardFile Of(IEnumerable<Card> cards) =>
        new(FormatName, NewestVersion, [.. cards.Select(CardView.Of)]);

    public static bool IsText(string? text) => text is { Length: > 0 and <= MaxTextLength } && !text.Contains('\0');

    /// <param name="content">The file's bytes, in any common encoding.</param>
    /// <param name="name">What to call it at the start of a sentence.</param>
    /// <exception cref="ProblemException">It is no such file, is damaged, or is from a newer version.</exception>
    public static List<Card> Read(byte[] content, string name)
    {
        var root = Parse(content, name);
        if (Text(root, "format") != FormatName || Number(root, "version") is not { } version)
            throw new ProblemException(400, $"{name} is not an export of this quiz.");
        if (version > NewestVersion)
            throw new ProblemException(400, $"{name} is from a newer version of Tilewright.");
        if (Field(root, "cards") is not { ValueKind: JsonValueKind.Array } cards)
            throw new ProblemException(400, $"{name} is damaged: it has no list of cards.");
        return
        [
            .. cards
                .EnumerateArray()
                .Select(
                    (card, index) =>
                        ReadCard(card) ?? throw new ProblemException(400, $"{name} is damaged at card {index + 1}.")
                ),
        ];
    }

    private static JsonElement Parse(byte[] content, string name)
    {
        try
        {
            var lenient = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            return JsonElement.Parse(TextDecoder.Decode(content, MaxBytes), lenient);
        }
        catch (Exception problem) when (problem is JsonException or InvalidDataException)
        {
            string place = problem is JsonException { LineNumber: { } line } ? $", at line {line + 1}" : "";
            throw new ProblemException(400, $"{name} is damaged, or is neither JSON nor a Zyzzyva cardbox{place}.");
        }
    }

    private static Card? ReadCard(JsonElement card)
    {
        string kindName = Text(card, "kind") ?? Api.NameOf(CardKind.Anagrams);
        if (
            Enum.GetValues<CardKind>().Where(kind => Api.NameOf(kind) == kindName).ToList() is not [var kind]
            || Text(card, "lexicon") is not { } lexicon
            || Text(card, "letters") is not { } letters
            || !IsText(lexicon)
            || !IsText(letters)
            || Whole(card, "streak") is not { } streak
            || Whole(card, "due") is not { } due
            || Whole(card, "changed") is not { } changed
            || !IsNumberIfGiven(card, "stability")
            || !IsNumberIfGiven(card, "difficulty")
        )
            return null;
        Retention? known = (Number(card, "stability"), Number(card, "difficulty")) switch
        {
            ({ } stability, { } difficulty) => new(
                Math.Clamp(stability, Fsrs.MinStability, Fsrs.MaxDays),
                Math.Clamp(difficulty, 1, 10)
            ),
            _ when streak > 0 => Card.RetentionOfGap(LeitnerGaps[Math.Min(streak, LeitnerGaps.Length) - 1]),
            _ => null,
        };
        return new(kind, lexicon, letters)
        {
            Streak = (int)Math.Min(streak, short.MaxValue),
            Due = due,
            Changed = changed,
            Missed = Field(card, "missed") is { ValueKind: JsonValueKind.True },
            Retention = known,
        };
    }

    private static JsonElement? Field(JsonElement owner, string key) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(key, out var value) ? value : null;

    private static string? Text(JsonElement owner, string key)
    {
        try
        {
            return Field(owner, key) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair is valid JSON, and no text.
            return null;
        }
    }

    private static double? Number(JsonElement owner, string key) =>
        Field(owner, key) is { ValueKind: JsonValueKind.Number } value && value.TryGetDouble(out double number)
            ? number
            : null;

    private static bool IsNumberIfGiven(JsonElement owner, string key) =>
        Field(owner, key) is null or { ValueKind: JsonValueKind.Null } || Number(owner, key) is not null;

    private static long? Whole(JsonElement owner, string key) =>
        Number(owner, key) is >= 0 and <= MaxTime and var number && double.IsInteger(number) ? (long)number : null;
}
