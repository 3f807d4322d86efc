using System.Text;
using Wcwidth;

namespace Tilewright.League;

/// <summary>Users' text made fit to show.</summary>
internal static class Legible
{
    /// <summary>
    /// The text with control characters spelled out, and without the non-characters that XML and workbooks refuse.
    /// </summary>
    public static string Text(string text) => IsPlain(text) ? text : WithoutNonCharacters(Printable.Escape(text));

    /// <summary>As <see cref="Text"/>, for people and not programs: a right-to-left name keeps to its place.</summary>
    public static string Shown(string text) => IsPlain(text) ? text : WithoutNonCharacters(Printable.Display(text));

    /// <summary>How many terminal columns the text fills: two for 山, none for a combining accent.</summary>
    public static int Width(string text) =>
        IsPlain(text)
            ? text.Length
            : text.EnumerateRunes().Sum(rune => rune.Value < 0x300 ? 1 : Math.Max(0, UnicodeCalculator.GetWidth(rune)));

    public static string PadRight(string text, int width, char fill = ' ') =>
        text + new string(fill, Math.Max(0, width - Width(text)));

    public static string PadLeft(string text, int width) => new string(' ', Math.Max(0, width - Width(text))) + text;

    private static string WithoutNonCharacters(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune)
        );

    private static bool IsPlain(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
}
