using System.Text.RegularExpressions;

namespace Tilewright.Club.Tests;

public sealed partial class ManualTests
{
    private static readonly string[] Pages =
    [
        Repository.PathOf("README.md"),
        Repository.PathOf("CONTRIBUTING.md"),
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
    ];

    private static readonly (string Page, string File, string Anchor)[] Links =
    [
        .. from page in Pages
        from link in Link().Matches(File.ReadAllText(page))
        let target = link.Groups["file"].Value
        let file = target == "" ? page : Path.GetFullPath(target, Path.GetDirectoryName(page)!)
        select (page, file, link.Groups["anchor"].Value),
    ];

    [Fact]
    public void Every_link_leads_somewhere() => Assert.All(Links, link =>
        {
            Assert.True(File.Exists(link.File));
            if (link.Anchor != "")
                Assert.Contains(
                    link.Anchor,
                    File.ReadLines(link.File).Where(line => line.StartsWith('#')).Select(AnchorOf)
                );
        });

    [Fact]
    public void Every_page_is_linked_to() =>
        Assert.Empty(Pages[1..].Select(Path.GetFullPath).Except(Links.Select(link => link.File)));

    private static string AnchorOf(string heading) =>
        Punctuation().Replace(heading, "").Trim().Replace(' ', '-').ToLowerInvariant();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#\s]*)(?:#(?<anchor>[^)\s]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();
}
