using Tilewright.Seam;

namespace Tilewright.Engine.Tests;

public sealed class BundledListTests
{
    /// <summary>The list as it was first released.</summary>
    public static Lexicon FirstEdition { get; } =
        Lexicon.From(Lexicon.English.Select(word => word.Text).Except(BundledData.ReadLines("english-additions.txt")));

    [Fact]
    public void It_has_the_short_and_everyday_words_that_players_expect() =>
        Assert.All("ok ew ze zen bae vax emoji selfie sudoku wifi onesie hangry yoyos hoar".Split(' '), word =>
            Assert.True(Lexicon.English.Contains(word), word)
        );

    [Fact]
    public void It_is_the_released_list_and_the_additions()
    {
        Assert.Equal(("6967940a60c4a9a071ee432ec34e47b6", 275_150), (FirstEdition.Id, FirstEdition.Count));
        Assert.Equal([BundledList.Id, FirstEdition.Id], ChosenList.IdsOf(Lexicon.English));
        Assert.Equal([FirstEdition.Id], ChosenList.IdsOf(FirstEdition));
    }

    [Theory, Slow, InlineData(2), InlineData(4)]
    public void Leaves_trained_on_the_first_edition_serve_until_there_are_newer_ones(int blanks)
    {
        using var folder = new TempFolder();
        var tiles = blanks == 2 ? TileSet.English : new TileSet("house", TileSet.English.Letters, blanks);
        var catalog = new ListCatalog(folder.Path, folder["cache"]);
        var today = catalog.OpenBundled(tiles)!.Rules.Lexicon;
        string firstId = Lexicon.From(FirstEdition.Select(word => word.Text), tiles).Id;
        Directory.CreateDirectory(folder["leaves"]);
        Assert.Null(catalog.FindLeaves(today));

        string trained = folder.Write($"leaves/{firstId}.leaves", "");
        Assert.Equal(trained, catalog.FindLeaves(today));
        File.Copy(trained, catalog.LeavesPathOf(today));
        Assert.Equal(folder[$"leaves/{today.Id}.leaves"], catalog.FindLeaves(today));
    }
}
