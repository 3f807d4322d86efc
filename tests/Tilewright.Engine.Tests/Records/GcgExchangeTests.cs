using System.Text.RegularExpressions;

namespace Tilewright.Engine.Tests;

/// <summary>Records that come from other programs, and that go to them.</summary>
public sealed partial class GcgExchangeTests
{
    private const string Polish = Sample.Players + ">ann: AKLŃOŻZ 8G ŻAL +16 16\n>bob: AEIKŁSZ H6 ŁZ. +5 5\n";

    [Theory]
    [InlineData("OSPS49", "polish")]
    [InlineData("FRA24", "french")]
    [InlineData("ods8", "french")]
    [InlineData("RD29", "german")]
    [InlineData("Deutsch", "german")]
    [InlineData("DISC2", "catalan")]
    [InlineData("FILE2017", "spanish")]
    [InlineData("FISE2", "spanish")]
    [InlineData("NSF23", "norwegian")]
    [InlineData("DSW25", "dutch")]
    [InlineData("CSW24", "english")]
    [InlineData("frank", "english")]
    public void A_lists_name_gives_the_tiles(string list, string tiles)
    {
        var record = GameRecord.Parse($"{Sample.Players}#lexicon {list}\n>ann: AE 8H AE +4 4");
        Assert.Equal(tiles, record.Board.TileSet.Name);
        Assert.Empty(record.Warnings);
    }

    [Theory]
    [InlineData(">ann: AKLŃOŻZ 8G ŻAL +16 16\n>bob: AEIKŁSZ H6 ŁZ. +5 5", "polish")]
    [InlineData(">ann: BÄR 8H BÄR +20 20", "german")]
    [InlineData(">ann: AÑO 8H AÑO +20 20", "spanish")]
    [InlineData(">ann: [CH]E 8H [CH]E +12 12", "spanish")]
    [InlineData(">ann: AEIIKSW 8H KIWI +44 44", "french")]
    public void Letters_and_scores_give_the_tiles(string lines, string tiles)
    {
        var record = GameRecord.Parse(Sample.Players + lines);
        Assert.Equal(tiles, record.Board.TileSet.Name);
        Assert.Contains($"was read in {tiles} tiles", Assert.Single(record.Warnings).Message);
    }

    [Fact]
    public void One_slip_makes_no_other_language()
    {
        // In German tiles CAT does score 12.
        var record = GameRecord.Parse(Sample.Players + ">ann: CAT 8H CAT +12 12");
        Assert.Equal("8H CAT scores 10, but 12 is recorded.", Assert.Single(record.Warnings).Message);
    }

    [Fact]
    public void No_letter_is_folded_in_silence()
    {
        string[] warnings = [.. GameRecord.Parse(Polish, Sample.Words).Warnings.Select(warning => warning.ToString())];
        Assert.Contains("Line 3: The game seems to be in polish tiles, but english tiles are in use.", warnings);
        Assert.Contains("Line 3: Ż is not one of the english tiles, and was read as Z.", warnings);
        Assert.Contains("Line 4: Ł is not one of the english tiles, and was read as L.", warnings);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Players_with_one_nickname_get_their_own_lines(bool withTotals)
    {
        var dispute = Deal.Of("ACEIRST DGOOQUV EEEEEEE AAAAAAA", challenges: ChallengeRule.FivePoints)
            .After("8H CTA", "challenge", "8H DOG", "challenge", "-", "-Q");
        var games = Enumerable.Range(0, 4).Select(seed => Equipment.RandomGame(new(Equipment.English), seed).Last());
        foreach (var game in games.Append(dispute))
        {
            string text = GcgWriter.Write(game, ["Ann", "Bob"]);
            string alike = text.Replace("Ann", "NoName").Replace("Bob", "NoName");
            var record = GameRecord.Parse(withTotals ? alike : RunningTotal().Replace(alike, ""));

            Assert.Equal(GameRecord.Parse(text).Entries, record.Entries);
            Assert.Equal(record, GameRecord.Parse(record.ToString()));
        }
    }

    [Fact]
    public void A_game_in_progress_has_a_rack_on_every_turn_and_gives_none_away()
    {
        string RecordOf(string rack, string exchange) =>
            GcgWriter.Write(
                Deal.Of($"{rack} CATEEEE BBDDFFGGHHII").After(exchange, "8H CAT", "-"),
                ["Ann", "Bob"],
                new GcgOptions { ShowRacks = false, LexiconName = "csw24" }
            );
        string text = RecordOf("QVVWWXZ", "-QVW");
        var record = GameRecord.Parse(text);

        Assert.Equal(text, RecordOf("JKLMNOP", "-JKL"));
        Assert.Contains("#lexicon CSW24\n", text);
        Assert.Equal(
            [">Ann: EEE -EEE +0 0", ">Bob: ACT 8H CAT +10 10", ">Ann: E - +0 0"],
            text.Split('\n').Where(line => line.StartsWith('>'))
        );
        Assert.Equal([" -3 +0 0", "ACT 8H CAT +10 10", " - +0 0"], record.Entries.Select(entry => entry.ToString()));
        Assert.All(record.Entries, entry => Assert.Null(entry.Note));
        Assert.Equal(text, record.ToString());
    }

    [Fact]
    public void A_list_with_another_languages_name_keeps_its_own_tiles()
    {
        string text = GcgWriter.Write(Deal.Of("CATEEEE AEINST?"), ["A", "B"], new GcgOptions { LexiconName = "file" });
        Assert.Equal(TileSet.English, GameRecord.Parse(text).Board.TileSet);
    }

    [GeneratedRegex(@"(?<=^>.*) -?\d+$", RegexOptions.Multiline)]
    private static partial Regex RunningTotal();
}
