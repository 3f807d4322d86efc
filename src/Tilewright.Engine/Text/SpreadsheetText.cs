namespace Tilewright;

/// <summary>A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first.</summary>
internal static class SpreadsheetText
{
    public static string Guard(string text) => StartsLikeFormula(text) ? $"'{text}" : text;

    public static string Unguard(string text) => text is ['\'', .. var rest] && StartsLikeFormula(rest) ? rest : text;

    private static bool StartsLikeFormula(string text) => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
}
