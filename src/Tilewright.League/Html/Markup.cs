using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Tilewright.League;

/// <summary>
/// HTML written as an interpolated string. Every hole is escaped unless it is markup itself, so none can be forgotten.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder html = new(literalLength + 8 * formattedCount);

    public static Markup Of(Markup markup) => markup;

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> draw)
    {
        var all = new Markup(0, 0);
        foreach (var item in items)
            all.AppendFormatted(draw(item));
        return all;
    }

    public void AppendLiteral(string markup) => html.Append(markup);

    public void AppendFormatted(Markup markup) => html.Append(markup.html);

    public void AppendFormatted(string? text)
    {
        // A name that is drawn letter by letter must still be found and copied whole.
        bool isOneLetter = string.IsNullOrEmpty(text) || StringInfo.GetNextTextElementLength(text) == text.Length;
        html.Append(WebUtility.HtmlEncode(isOneLetter ? Legible.Text(text ?? "") : Legible.Shown(text!)));
    }

    public void AppendFormatted(double number) => html.Append(CultureInfo.InvariantCulture, $"{number:0.##}");

    public override string ToString() => html?.ToString() ?? "";
}
