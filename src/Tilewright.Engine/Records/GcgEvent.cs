using System.Globalization;

namespace Tilewright;

/// <summary>An event line split into its fields, which are still text where they hold tiles.</summary>
/// <param name="Kind">What it tells.</param>
/// <param name="Rack">The rack, which may be empty.</param>
/// <param name="Subject">
/// A play's square and word, or the tiles or the count of an exchange, or the tiles counted at the end.
/// </param>
/// <param name="Score">The points, negative for a loss.</param>
/// <param name="Total">The running total, if the line has one.</param>
internal sealed record GcgEvent(RecordEntryKind Kind, string Rack, string Subject, int Score, int? Total)
{
    private const int MaxPoints = 100_000;
    private const int MaxFields = 24;

    /// <summary>Whether a name, a colon and an event make up the text.</summary>
    public static bool Resembles(string text) => text.Split(':', 2) is [_, var told] && Read(told).Success;

    public static ParseResult<GcgEvent> Read(string text)
    {
        // A word processor joins the two dashes of a withdrawal, and the three dots of a play through three tiles.
        string[] fields = text.Replace("—", "--")
            .Replace("…", "...")
            .Split((char[]?)null, MaxFields, StringSplitOptions.RemoveEmptyEntries);
        int start = Array.FindIndex(fields, field => field[0] is '-' or '(' || Square.TryRead(field, out _, out _));
        int end = start + 1;
        if (start < 0)
            return new(
                $"{Printable.Quote(text.Trim())} has no move. "
                    + "Write a square and a word such as '8D WORD', '-ABC' to exchange or '-' to pass."
            );
        string action = fields[start];
        if (action[0] == '(')
        {
            while (!fields[end - 1].EndsWith(')') && end < fields.Length)
                end++;
            action = string.Concat(fields[start..end]);
            if (!action.EndsWith(')'))
                return new("A '(' is never closed.");
        }
        else if (action[0] != '-')
        {
            if (end == fields.Length || fields[end][0] is '+' or '-' or (>= '0' and <= '9'))
                return new($"No word follows the square {action}.");
            action += " " + fields[end++];
        }

        string[] numbers = fields[end..] is ["+" or "-" or "+-", _, .. var later]
            ? [fields[end] + fields[end + 1], .. later]
            : fields[end..];
        if (numbers is [] && action is ['-', ..] and not "--")
            numbers = ["0"];
        if (numbers is [])
            return new($"{Printable.Quote(action)} has no score, so the line may be cut short.");
        if (ReadNumber(numbers[0]) is not { } score)
            return new($"{Printable.Quote(numbers[0])} is not a score such as +24.");
        var (kind, subject) = Classify(action, loses: numbers[0].Contains('-'), score);
        bool isLoss = kind is RecordEntryKind.Withdrawal or RecordEntryKind.TimePenalty;
        int? total = numbers.Length > 1 ? ReadNumber(numbers[1]) : null;
        return new(
            new GcgEvent(kind, string.Concat(fields[..start]), subject, isLoss ? -Math.Abs(score) : score, total)
        );
    }

    private static (RecordEntryKind Kind, string Subject) Classify(string action, bool loses, int score) =>
        action.ToLowerInvariant() switch
        {
            "--" => (RecordEntryKind.Withdrawal, ""),
            "-" or "-0" => (score < 0 ? RecordEntryKind.Withdrawal : RecordEntryKind.Pass, ""),
            "(challenge)" => (RecordEntryKind.ChallengeBonus, ""),
            "(time)" => (RecordEntryKind.TimePenalty, ""),
            ['(', ..] => (loses ? RecordEntryKind.RackPenalty : RecordEntryKind.RackBonus, action[1..^1]),
            ['-', ..] => (RecordEntryKind.Exchange, action[1..]),
            _ => (RecordEntryKind.Play, action),
        };

    private static int? ReadNumber(string field)
    {
        var digits = (field is ['+', '-', ..] ? field.AsSpan(1) : field).TrimEnd(",;.");
        bool isNumber = int.TryParse(
            digits,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out int number
        );
        return isNumber && number is >= -MaxPoints and <= MaxPoints ? number : null;
    }
}
