using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Coach;

/// <summary>
/// A finished review apart from any server: one page that holds its own scripts and styles.
/// </summary>
/// <param name="file">What the record is called.</param>
/// <param name="record">The game.</param>
/// <param name="lexicon">What the word list is called.</param>
/// <param name="turns">Each turn's review.</param>
internal sealed partial class ReviewReport(
    string file,
    GameRecord record,
    string lexicon,
    IReadOnlyList<TurnReview> turns
)
{
    private static readonly string[] Styles = ["site.css", "board.css", "analysis.css", "review.css"];

    /// <summary>The review page of the site, in one file that loads nothing.</summary>
    /// <param name="plainText">What to show where scripts are off, as in a mail program's preview.</param>
    public string ToHtml(string plainText)
    {
        string script = ClientFiles.Text("review/saved.js");

        // The typefaces are files on the server, so a saved page uses the reader's own.
        string styles = FontFace().Replace(string.Concat(Styles.Select(ClientFiles.Text)), "");
        string title = WebUtility.HtmlEncode(
            record.Title ?? string.Join(" v ", record.Players.Select(player => player.Name))
        );
        string policy = $"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src {Hash(script)}";

        // The JSON writer escapes '<', so no name or note can close its script element.
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <title>{title} · Tilewright review</title>
            <link rel="icon" href="{DataUrl("image/svg+xml", ClientFiles.Text("icon.svg"))}">
            <style>{styles}</style>
            <script type="module">{script}</script>
            </head>
            <body>
            <main class="page workbench">
            <h1>{title}</h1>
            <div id="review"></div>
            <noscript><pre>{WebUtility.HtmlEncode(plainText)}</pre></noscript>
            </main>
            <script id="saved" type="application/json">{WholeReviewView.Of(
                file,
                record,
                lexicon,
                turns
            ).ToJson()}</script>
            </body>
            </html>

            """;
    }

    private static string DataUrl(string type, string text) =>
        $"data:{type};base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(text))}";

    private static string Hash(string script) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}'";

    [GeneratedRegex("@font-face{[^}]*}")]
    private static partial Regex FontFace();
}
