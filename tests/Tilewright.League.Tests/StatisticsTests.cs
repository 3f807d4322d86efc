using static Tilewright.League.Tests.Leagues;

namespace Tilewright.League.Tests;

public sealed class StatisticsTests
{
    [Fact]
    public void A_distribution_has_the_textbook_figures() =>
        Assert.Equal(new(8, 5, 2, 2, 4, 4.5, 5.5, 9), Distribution.Of([9, 4, 2, 4, 5, 4, 7, 5]));

    [Fact]
    public void Pearson_follows_values_and_Spearman_their_order()
    {
        var cubes = Correlation.Of([1, 2, 3, 4, 5], [1, 8, 27, 64, 125]);
        Assert.Equal(304 / Math.Sqrt(10 * 10390), cubes.Pearson!.Value, 12);
        Assert.Equal(1, cubes.Spearman!.Value, 12);
    }

    [Fact]
    public void Tied_values_share_a_rank() =>
        Assert.Equal(4.5 / Math.Sqrt(5 * 4.5), Correlation.Of([1, 2, 3, 4], [1, 7, 7, 50]).Spearman!.Value, 12);

    [Theory]
    [InlineData("Teams with higher name totals have more standings points.", 10, 20, 30, 40, 50, 61)]
    [InlineData("Teams with higher name totals have fewer standings points.", 60, 50, 40, 30, 20, 10)]
    [InlineData("There is no relation between name totals and standings points", 30, 10, 50, 20, 60, 25)]
    [InlineData("is the same for every team", 0, 0, 0, 0)]
    [InlineData("Too few teams", 1, 2, 3)]
    public void The_verdict_is_said_plainly(string expected, params int[] points)
    {
        var standings = Rank([.. points.Select((won, i) => Scoring($"T{i}", i + 1) with { StandingsPoints = won })]);
        Assert.Contains(
            expected,
            Report.Of(standings, new() { Only = ReportKind.Stats }).ToString(ReportFormat.Markdown)
        );
    }
}
