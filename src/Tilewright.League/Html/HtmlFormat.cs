using System.Security.Cryptography;
using System.Text;

namespace Tilewright.League;

/// <summary>A report as a page of its own, or as an article for the site to frame.</summary>
internal static class HtmlFormat
{
    private static string StyleSheet => field ??= Resource("league.css");

    private static string Script => field ??= Resource("league.js");

    public static void Write(Report report, TextWriter output)
    {
        // The policy lets the page's own script run and nothing else, and lets nothing be fetched.
        string scriptHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script)));
        string policy = $"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{scriptHash}'";
        output.WriteLine(
            $"""
            <!doctype html>
            <html lang="en" class="league-page">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            {Markup.Of($"""<title>{report.Title}</title><meta name="description" content="{report.Subtitle}">""")}
            <style>{StyleSheet}</style>
            </head>
            <body>
            <main>{Article(report)}</main>
            <script type="module">{Script}</script>
            </body>
            </html>
            """
        );
    }

    /// <summary>
    /// The report's content, which needs <see cref="StyleSheet"/> and <see cref="Script"/> and has no inline style or
    /// script.
    /// </summary>
    public static Markup Article(Report report)
    {
        Section[] sections = [.. report.Sections()];
        var blocks = new HtmlBlocks(report.Scoring);
        var links = Markup.Each(sections, section => $"""<a href="#{section.Id}">{section.Title}</a>""");
        return $"""
            <article class="league">
            <header><h1>{report.Title}</h1><p>{report.Subtitle}</p>
            {(sections.Length > 1 ? Markup.Of($"""<nav aria-label="Reports">{links}</nav>""") : default)}</header>
            {Markup.Each(report.Warnings, warning => $"""<p class="league-warning" role="note">{warning}</p>""")}
            {Markup.Each(sections, blocks.Draw)}
            </article>
            """;
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlFormat).Assembly.GetManifestResourceStream($"assets/{name}")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
