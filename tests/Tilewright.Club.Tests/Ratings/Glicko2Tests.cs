using Tilewright.Club.Ratings;

namespace Tilewright.Club.Tests;

public sealed class Glicko2Tests
{
    [Fact]
    public void Glickmans_worked_example_comes_out()
    {
        var after = Glicko2.After(
            new(1500, 200, 0.06),
            new(new(1400, 30, 0.06), 1),
            new(new(1550, 100, 0.06), 0),
            new(new(1700, 300, 0.06), 0)
        );

        // The paper rounds each step to four places.
        Assert.Equal(1464.06, after.Value, 0.02);
        Assert.Equal(151.52, after.Deviation, 0.01);
        Assert.Equal(0.05999, after.Volatility, 0.00001);
    }

    [Fact]
    public void A_win_raises_a_loss_lowers_and_only_an_upset_raises_the_volatility()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            var own = new Rating(random.Next(500, 2500), random.Next(30, 350), 0.06);
            var other = new Rating(random.Next(500, 2500), random.Next(30, 350), 0.06);
            var win = After(1);
            var draw = After(0.5);
            var loss = After(0);
            Assert.True(loss.Value < own.Value && own.Value < win.Value);
            Assert.InRange(draw.Value, loss.Value, win.Value);

            // After a very lopsided game the fall is less than the method's tolerance.
            Assert.InRange((own.Value > other.Value ? win : loss).Volatility, 0.0599, own.Volatility + 1e-9);

            Rating After(double points) => Glicko2.After(own, new RatedGame(other, points));
        }
        Assert.True(Glicko2.After(new(2200, 40, 0.06), new RatedGame(new(1200, 40, 0.06), 0)).Volatility > 0.06);
    }

    [Theory, InlineData(3.9, 100), InlineData(4, 100.54), InlineData(40, 105.29), InlineData(100_000, 350)]
    public void A_deviation_grows_by_one_period_for_each_four_idle_days(double days, double deviation) =>
        Assert.Equal(deviation, new Rating(1500, 100, 0.06).AfterIdle(TimeSpan.FromDays(days)).Deviation, 0.01);

    [Theory, InlineData(60), InlineData(100), InlineData(109.9)]
    public void A_rating_is_settled_for_just_as_long_as_it_says(double deviation)
    {
        var rating = new Rating(1500, deviation, 0.06);
        Assert.True(rating.AfterIdle(rating.SettledFor!.Value - TimeSpan.FromSeconds(1)).IsSettled);
        Assert.Null(rating.AfterIdle(rating.SettledFor.Value).SettledFor);
    }

    [Fact]
    public void Each_level_is_rated_above_the_one_before_and_suits_a_player_of_that_rating()
    {
        Level[] levels = [.. Enum.GetValues<Level>().Except([Level.Master]), Level.Master];
        Assert.Equal(levels, levels.OrderBy(level => LevelRatings.Of(level).Value));
        Assert.Equal(levels, levels.Select(level => LevelRatings.Nearest(LevelRatings.Of(level).Value + 5)));
    }
}
