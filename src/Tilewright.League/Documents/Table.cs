using System.Globalization;

namespace Tilewright.League;

/// <summary>Text or a number. The default is an empty cell.</summary>
internal readonly record struct Cell(string? Words, double? Number, int Decimals = 0)
{
    public string Text => Number is { } number ? Format(number, Decimals) : Words ?? "";

    public static implicit operator Cell(string? text) => new(text, null);

    public static implicit operator Cell(long? number) => new(null, number);

    public static Cell Fraction(double? number) => new(null, Round(number), Decimals: 2);

    /// <summary>To two places, halves going up as they do by hand, and never to minus zero.</summary>
    public static double? Round(double? number) =>
        number is { } value ? Math.Round(value, 2, MidpointRounding.AwayFromZero) + 0.0 : null;

    public static string Format(double number, int decimals) =>
        number.ToString(decimals == 0 ? "F0" : "F2", CultureInfo.InvariantCulture);
}

internal enum ColumnStyle
{
    Plain,

    /// <summary>A name to draw as tiles.</summary>
    Tiles,

    /// <summary>Left out where the page is narrow.</summary>
    Detail,
}

internal sealed record Column<T>(string Heading, Func<T, Cell> CellOf, ColumnStyle Style = ColumnStyle.Plain);

internal sealed record Heading(string Text, ColumnStyle Style, bool IsNumeric);

internal sealed record Table(string? Title, IReadOnlyList<Heading> Headings, IReadOnlyList<Cell[]> Rows) : Block
{
    /// <summary>A row for each item. A null column is left out.</summary>
    public static Table Of<T>(string? title, IEnumerable<T> items, params Column<T>?[] wanted)
    {
        Column<T>[] columns = [.. wanted.OfType<Column<T>>()];
        List<Cell[]> rows = [.. items.Select(item => Array.ConvertAll(columns, column => column.CellOf(item)))];
        var headings = columns.Select(
            (column, i) => new Heading(column.Heading, column.Style, rows.Exists(row => row[i].Number is not null))
        );
        return new(title, [.. headings], rows);
    }
}
