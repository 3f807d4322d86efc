using System.Globalization;
using System.Text.Json;

namespace Tilewright.League;

/// <summary>
/// Reads a scoring config as people type it: any case, comments, a comma too many, curly quotes, numbers in quotes.
/// </summary>
internal static class ScoringConfig
{
    public const int MaxBytes = 1 << 20;

    private const string Example = """{"A": 1, "B": 3}""";

    public static NameScoring Read(ArraySegment<byte> content)
    {
        using var document = Parse(TextDecoder.Decode(content, MaxBytes));
        if (document.RootElement.ValueKind != JsonValueKind.Object)
            throw new InvalidDataException($"must hold one JSON object, such as {Example}");

        var values = new Dictionary<char, int>();
        foreach (var entry in document.RootElement.EnumerateObject())
        {
            char letter = LetterOf(entry);
            int value = ValueOf(entry);
            if (!values.TryAdd(letter, value) && values[letter] != value)
                throw new InvalidDataException($"gives {letter} two values, {values[letter]} and {value}");
        }
        return values.Count > 0
            ? new("custom", values)
            : throw new InvalidDataException($"gives no letter a value, as {Example} does");
    }

    private static JsonDocument Parse(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new InvalidDataException("is empty");
        string plain = text.Replace('“', '"').Replace('”', '"').Replace('\u00A0', ' ').ReplaceLineEndings("\n");
        try
        {
            var document = JsonDocument.Parse(
                plain,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );

            // Escapes are checked only when they are read.
            using var check = new Utf8JsonWriter(Stream.Null);
            document.WriteTo(check);
            return document;
        }
        catch (InvalidOperationException)
        {
            throw new InvalidDataException(@"is not valid JSON: a \u escape in it stands for no character");
        }
        catch (JsonException problem)
        {
            throw new InvalidDataException(
                $"is not valid JSON at line {problem.LineNumber + 1}, column {problem.BytePositionInLine + 1}. "
                    + $"It should look like {Example}"
            );
        }
    }

    private static char LetterOf(JsonProperty entry) =>
        NameText.Tidy(entry.Name) is [var letter] && char.IsLetter(letter)
            ? char.ToUpperInvariant(letter)
            : throw new InvalidDataException(
                $"has the key {Printable.Quote(entry.Name)}, which is not one letter. It should look like {Example}"
            );

    private static int ValueOf(JsonProperty entry) =>
        double.TryParse(entry.Value.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsInteger(value)
        && value is >= 0 and <= NameScoring.MaxValue
            ? (int)value
            : throw new InvalidDataException(
                $"gives {entry.Name} the value {Printable.Quote(entry.Value.GetRawText())}, "
                    + $"not a whole number from 0 to {NameScoring.MaxValue}"
            );
}
