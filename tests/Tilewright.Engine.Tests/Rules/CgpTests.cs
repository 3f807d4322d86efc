namespace Tilewright.Engine.Tests;

public sealed class CgpTests
{
    private const string Cat = "15/15/15/15/15/15/15/7CaT5/15/15/15/15/15/15/15";

    [Fact]
    public void Reads_every_field()
    {
        var position = Position.Parse($"{Cat} AEINRS?/QZ -5/10 2 lex NWL23; tmr 100/200;");

        Assert.Equal(
            (Tile.Parse("a"), Rack.Parse("QZ"), -5, 2),
            (position.Board["I8"], position.Racks[1], position.Scores[0], position.ScorelessTurns)
        );
        Assert.Equal(
            ("NWL23", 83, 0),
            (position.LexiconName, position.BagCount, position.Unseen.CountOf(Tile.Parse("?")))
        );
    }

    [Theory]
    [InlineData($"{Cat} AEINRS?")]
    [InlineData($"  \"{Cat}   aeinrs_/\t0/0 0\"\r")]
    [InlineData($"cgp {Cat} [A]EINRS?/ 0/0 0 bb 50; var classic;")]
    [InlineData($"{Cat} AEINRS?/QZ 0/0 0 oru;")]
    public void A_pasted_position_reads_like_a_clean_one(string text) =>
        Assert.Equal($"{Cat} AEINRS?/ 0/0 0", Position.Parse(text).ToString());

    [Theory]
    [InlineData("15/15 A/ 0/0 0", "2 rows")]
    [InlineData("15/15/15/15/15/15/15/7CAT6/15/15/15/15/15/15/15 A/ 0/0 0", "row 8")]
    [InlineData($"{Cat} ZZ/ 0/0 0", "2 of the tile Z")]
    [InlineData($"{Cat} ??/ 0/0 0", "3 of the tile ?")]
    [InlineData($"{Cat} AAAAAAAA/ 0/0 0", "8 tiles")]
    [InlineData($"{Cat} A/ 0/x 0", "'0/x'")]
    [InlineData($"{Cat} A/ 1000001/0 0", "up to a million")]
    [InlineData($"{Cat} A/ 0 0", "2 racks but 1 score")]
    [InlineData($"{Cat} A/ 0/0 0 var wordsmog;", "'var wordsmog'")]
    [InlineData(Cat, "a board and a rack")]
    public void A_broken_position_names_the_fault(string text, string fault) =>
        Assert.Contains(fault, Position.Read(text).Error);
}
