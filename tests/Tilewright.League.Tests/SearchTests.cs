using static Tilewright.League.Tests.Leagues;

namespace Tilewright.League.Tests;

public sealed class SearchTests
{
    private static readonly Standings Club = Rank(
        Named("A", "Zoë Quillson", "Jot O'Tittle", "Ink Blot-Nibson", "Joe Quill")
    );

    [Theory]
    [InlineData("ZOE", false, "Zoë Quillson")]
    [InlineData("quill joe", false, "Joe Quill")]
    [InlineData("o’tittle", false, "Jot O'Tittle")]
    [InlineData("*son", false, "Zoë Quillson, Ink Blot-Nibson")]
    [InlineData("jo?", false, "Joe Quill, Jot O'Tittle")]
    [InlineData("qiullson", false, "")]
    [InlineData("qiullson", true, "Zoë Quillson")]
    [InlineData("jot", true, "Jot O'Tittle, Joe Quill")]
    public void Names_are_found_by_part_wildcard_or_near_spelling(string query, bool fuzzy, string expected) =>
        Assert.Equal(
            expected,
            string.Join(", ", new NameQuery(query, fuzzy).Find(Club.Players).Select(player => player.Player.FullName))
        );

    [Theory]
    [InlineData("kitten", "sitting", 3)]
    [InlineData("form", "from", 1)]
    [InlineData("", "abc", 3)]
    public void Edits_are_counted(string from, string to, int edits) =>
        Assert.Equal((edits, edits), (NameQuery.Edits(from, to), NameQuery.Edits(to, from)));

    [Fact]
    public void A_miss_suggests_the_nearest_spelling() =>
        Assert.Contains("nearest spelling is Zoë Quillson", Report.Search(Club, "quilson").ToString());
}
