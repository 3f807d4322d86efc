using static Tilewright.RejectionKind;

namespace Tilewright.Engine.Tests;

public sealed class PlayTests
{
    private static readonly Game Opening = Deal.Of("CATEEEE AEINST? OOOUUUIII");
    private static readonly Game AfterCat = Opening.After("8H CAT");

    [Theory]
    [InlineData("8H CATS", "8H (CAT)S", 6, "cats")]
    [InlineData("8h ...S", "8H (CAT)S", 6, "cats")]
    [InlineData("K8 S", "8H (CAT)S", 6, "cats")]
    [InlineData("8H (CAT)s", "8H (CAT)s", 5, "cats")]
    [InlineData("9I TA", "9I TA", 8, "at ta")]
    [InlineData("K2 rETINAS", "K2 rETINAS", 68, "retinas cats")]
    public void A_play_has_one_notation_a_score_and_its_words(string written, string notation, int score, string words)
    {
        var turn = Assert.IsType<Accepted>(AfterCat.Play(written)).Turn;

        Assert.Equal(
            (notation, score, words),
            (turn.Move.ToString(), turn.Score, string.Join(' ', turn.Words.Select(word => word.Text)))
        );
    }

    [Theory]
    [InlineData("nonsense", BadNotation, "")]
    [InlineData("8H (CAT)", NoTiles, "")]
    [InlineData("1N QAT", OffBoard, "P1")]
    [InlineData("8H QAT", Occupied, "H8")]
    [InlineData("1A QAT", NotOnRack, "A1")]
    [InlineData("1A S.T", Gap, "B1")]
    [InlineData("1A STT", NotOnRack, "B1 C1")]
    [InlineData("1A TSA", NotConnected, "A1 B1 C1")]
    [InlineData("8H CATN", UnknownWords, "H8 I8 J8 K8")]
    [InlineData("-Q", NotOnRack, "")]
    [InlineData("-A", BagTooSmall, "")]
    [InlineData("challenge", NothingToChallenge, "")]
    public void A_refusal_gives_the_first_reason_and_the_squares(string move, RejectionKind kind, string squares)
    {
        var reason = AfterCat.Play(move).Refusal();

        Assert.Equal((kind, squares), (reason.Kind, string.Join(' ', reason.Squares)));
    }

    [Theory]
    [InlineData("H9 A, I10 T", NotInLine, "H9 I10")]
    [InlineData("H9 A, H12 T", Gap, "H10 H11")]
    [InlineData("H9 A, H9 T", Occupied, "H9")]
    [InlineData("K8 ?", BadNotation, "K8")]
    public void Loose_tiles_must_form_one_unbroken_line(string tiles, RejectionKind kind, string squares)
    {
        var reason = AfterCat
            .Play(tiles.Split(", ").Select(tile => new Placement(Square.Parse(tile[..^2]), Tile.Parse(tile[^1..]))))
            .Refusal();

        Assert.Equal((kind, squares), (reason.Kind, string.Join(' ', reason.Squares)));
    }

    [Theory]
    [InlineData("7H CAT", MissesCentre)]
    [InlineData("8H A", UnknownWords)]
    public void An_opening_is_a_word_through_the_centre(string move, RejectionKind kind) =>
        Assert.Equal(kind, Opening.Play(move).Refusal().Kind);

    [Fact]
    public void Unknown_words_are_named_once_each_in_reading_order()
    {
        var reason = AfterCat.Play("7H NST").Refusal();

        Assert.Equal(["nc", "nst", "sa", "tt"], reason.Words.Select(word => word.Text).Order());
        Assert.Equal("tt", reason.Words[^1].Text);
        Assert.Contains("TT are not in the word list", reason.Message);
    }

    [Fact]
    public void A_word_formed_twice_scores_twice()
    {
        var legal = Assert.IsType<Legal>(
            new Board().With(Play.Parse("2G A")).With(Play.Parse("3F A")).Judge(Play.Parse("3F (A)T"))
        );

        Assert.Equal((Word.Parse("at"), 6), (Assert.Single(legal.DistinctWords), legal.Score));
    }

    [Fact]
    public void Two_word_premiums_multiply() =>
        Assert.Equal(
            9 * 9 + 50,
            Assert.IsType<Legal>(new Board().With(Play.Parse("1E I")).Judge(Play.Parse("1A RETA(I)NER"))).Score
        );
}
