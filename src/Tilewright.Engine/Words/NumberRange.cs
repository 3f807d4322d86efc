using System.Globalization;

namespace Tilewright;

/// <summary>
/// Whole numbers from one to another, both included: <c>7</c>, <c>7-8</c>, or <c>9-</c> with no upper end.
/// </summary>
/// <param name="First">The lowest.</param>
/// <param name="Last">The highest.</param>
public readonly record struct NumberRange(int First, int Last)
{
    /// <summary>Reads a range of numbers from 1 up.</summary>
    public static ParseResult<NumberRange> Read(string text)
    {
        static int? Bound(string digits, int whenEmpty) =>
            digits == "" ? whenEmpty
            : int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
            : null;
        string[] ends = Pasted
            .Clean(text)
            .Replace("..", "-")
            .Replace('+', '-')
            .Split('-', StringSplitOptions.TrimEntries);
        return
            ends is { Length: <= 2 }
            && ends.Any(end => end != "")
            && (Bound(ends[0], 1), Bound(ends[^1], int.MaxValue)) is (>= 1 and int first, int last)
            && first <= last
            ? new(new NumberRange(first, last))
            : new($"{Printable.Quote(text)} is not a number from 1 up, or a range such as 7-8.");
    }

    /// <summary>Whether the number is in the range.</summary>
    public bool Contains(int number) => number >= First && number <= Last;

    /// <summary>The range as <see cref="Read"/> takes it.</summary>
    public override string ToString() =>
        First == Last ? $"{First}"
        : Last == int.MaxValue ? $"{First}-"
        : $"{First}-{Last}";
}
