using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Tilewright.League;

/// <summary>A hockey season, which starts in one year and ends in the next.</summary>
/// <param name="StartYear">2022 for the season 2022-23.</param>
public readonly record struct Season(int StartYear) : IParsable<Season>, IComparable<Season>
{
    private const int FirstYear = 1917;
    private const int LastYear = 2998;

    /// <summary>The season as the NHL numbers it: 20222023.</summary>
    public int Id => StartYear * 10_000 + StartYear + 1;

    /// <summary>Reads <c>20222023</c>, <c>2022-23</c> or <c>2022-2023</c>.</summary>
    public static ParseResult<Season> Read(string? text)
    {
        var typed = text.AsSpan().Trim();
        if (typed.Length > 4 && IsNumber(typed[..4], out int start) && start is >= FirstYear and <= LastYear)
        {
            var end = typed[4] is '-' or '/' or '–' ? typed[5..] : typed[4..];
            if (
                IsNumber(end, out int next)
                && ((end.Length, next) == (4, start + 1) || (end.Length, next) == (2, (start + 1) % 100))
            )
                return new(new Season(start));
        }
        return new(
            $"{Printable.Quote(typed)} is not a season. Give two years in a row from {FirstYear} on: 20222023, "
                + "2022-23 or 2022-2023."
        );
    }

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">The text is not a season.</exception>
    public static Season Parse(string text) => Read(text).Value;

    static Season IParsable<Season>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Season>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        out Season result
    ) => Read(s).TryGetValue(out result);

    /// <summary>Whether the left season is the earlier.</summary>
    public static bool operator <(Season left, Season right) => left.StartYear < right.StartYear;

    /// <summary>Whether the left season is the later.</summary>
    public static bool operator >(Season left, Season right) => right < left;

    /// <summary>Whether the left season is not the later.</summary>
    public static bool operator <=(Season left, Season right) => !(left > right);

    /// <summary>Whether the left season is not the earlier.</summary>
    public static bool operator >=(Season left, Season right) => !(left < right);

    /// <inheritdoc/>
    public int CompareTo(Season other) => StartYear.CompareTo(other.StartYear);

    /// <summary>The season as people write it: 2022-23.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{StartYear}-{(StartYear + 1) % 100:00}");

    internal static Season FromId(long id) => new((int)(id / 10_000));

    private static bool IsNumber(ReadOnlySpan<char> digits, out int number) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out number);
}
