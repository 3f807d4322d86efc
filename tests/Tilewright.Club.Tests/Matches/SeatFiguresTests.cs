using Tilewright.Club.Matches;

namespace Tilewright.Club.Tests;

public class SeatFiguresTests
{
    [Fact]
    public void The_best_word_is_the_one_along_the_play_and_not_one_across_it()
    {
        var match = Tables.Begun(TimeControl.None).Play("8H CAT", 1).Play("-", 2).Play("K8 SuQ", 3);

        Assert.Equal(["cats", "suq"], match.Turns[^1].Words.Select(word => word.Text));
        Assert.Equal(new(0, "suq", 17), SeatFigures.Of(match, seat: 0));
    }
}
