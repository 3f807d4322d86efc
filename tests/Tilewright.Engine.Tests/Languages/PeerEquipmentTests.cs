namespace Tilewright.Engine.Tests;

/// <summary>Tile sets and boards as other programs and spreadsheets write them.</summary>
public sealed class PeerEquipmentTests
{
    [Theory]
    [InlineData("?,?,2,0,0\nA,a,9,1,1\nB,b,2,3,0\n")]
    [InlineData("?,?,2,0,0,？,？\nA,a,9,1,1,Ａ,ａ\nB,b,2,3,0,Ｂ,ｂ\n")]
    [InlineData("?,?,2.0,0.0,0\nA,a,9.0,1.0,1\nB,b,2.0,3.0,0\n")]
    [InlineData("?,2,0,0\nA,9,1,1\nB,2,3,0\n")]
    [InlineData("?\t?\t2\t0\t0\t0\t0\nA\ta\t9\t1\t1\t0\t0\nB\tb\t2\t3\t0\t0\t0\n")]
    [InlineData("# An alphabet\nA\ta\t1\t9\t1\nB\tb\t3\t2\t0\nblank\t0\t2\n")]
    [InlineData("blank 0 2\n#char\tblank\tscore\tcount\tvowel\nA\t[A]\t1\t9\t1\nB\t[B]\t3\t2\t0\n")]
    [InlineData("Tile;Pts;Qty;Vowel\nA;1;9;yes\nB;3;2;no\n?;0;2;\n")]
    [InlineData("Letter,Point value,Number of tiles,Vowel\nA,1,9,1\nB,3,2,0\nBlank,0,2,0\n")]
    [InlineData("Letter,Count,Points,Vowel\nA,9,1,1\nB,2,3,0\n?,2,0,0\nTotal,13,,\n")]
    public void A_tile_file_reads_like_our_own(string text) =>
        Assert.Equal("name: custom\nA 9 1 vowel\nB 2 3\n? 2 0\n", TileSet.Parse(text).Definition);

    [Theory, InlineData("n/a"), InlineData("")]
    public void A_field_that_is_no_number_is_refused_and_shifts_no_other(string count) =>
        Assert.StartsWith("Line 1: expected", TileSet.Read($"?,?,{count},0,0\nA,a,9,1,1\nB,b,2,3,0\n").Error);

    [Theory]
    [InlineData("english")]
    [InlineData("catalan")]
    public void Another_programs_file_of_a_built_in_set_is_that_set(string name)
    {
        var set = TileSet.Named(name)!;
        var rows = set.Letters.Select(letter => $"{letter.Text},{letter.LowerText},{letter.Count},{letter.Points},0\n");
        Assert.Same(set, TileSet.Parse("?,?,2,0,0\n" + string.Concat(rows)));
    }

    [Theory]
    [InlineData("1, 1\n= '\n - \n\" ~\n")]
    [InlineData("1, 1\r\n= '\r\n -\r\n\" ~")]
    [InlineData("= '\n - \n\" ~\n")]
    [InlineData("TW,,DL\n,DW,\nTL,,QW\n")]
    [InlineData("sep=;\r\n\"3W\";;\"2L\"\r\n;★;\r\n3L;;4W\r\n;;\r\n")]
    [InlineData("\tA\tB\tC\n1\tTWS\t\tDLS\n2\t\tdws\n3\tTriple Letter\t\tQWS\n")]
    [InlineData("TW -- DL\n.  DW .\nTL .. QW\n")]
    [InlineData("T,,d\n,D,\nt,,Q\n")]
    [InlineData("T,.,d,\n.,D,.,\nt,.,Q,\n")]
    public void A_board_reads_like_our_own(string text) => Assert.Equal("T.d/.D./t.Q", Layout.Parse(text).ToString());

    [Theory]
    [InlineData("0, 0\n= =\n - \n= =\n", "The start square 0, 0 is not supported")]
    [InlineData("1, 1\n= =\n#- \n= =\n", "Row 2 has '#'")]
    [InlineData("TW,,TW\n,5W,\nTW,,TW\n", "Row 2 has '5W'")]
    public void A_board_that_we_cannot_play_is_refused_with_the_cause(string text, string error) =>
        Assert.StartsWith(error, Layout.Read(text).Error);
}
