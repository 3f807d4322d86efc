namespace Tilewright.League.Tests;

public sealed class ChangeTests
{
    private static readonly Player Ann = new(1, "Ann", "Quiz");
    private static readonly Player Bob = new(2, "Bob", "Lee");
    private static readonly Player Cy = new(3, "Cy", "Lo");
    private static readonly Player Dee = new(4, "Dee", "Li");
    private static readonly Rosters Before = League([Ann], [Bob, Dee], [Cy]);

    [Fact]
    public void Trades_arrivals_departures_and_what_they_do_to_the_standings_are_told()
    {
        var after = League([], [Bob with { FirstName = "Rob" }], [Cy, Ann, new(5, "Eli", "An")]);
        Assert.Equal(
            [
                "Ann Quiz (25) moved from A to C.",
                "Eli An (5) joined C.",
                "Bob Lee (10) is now Rob Lee (8).",
                "Dee Li (6) left B.",
                "C went from 9 to 39, and goes from rank 3 to 1.",
                "C is into the playoffs.",
                "B went from 16 to 8, and stays at rank 2.",
                "A went from 25 to 0, and goes from rank 1 to 3.",
                "A is out of the playoffs.",
            ],
            Told(Before, after, new())
        );
        Assert.Equal(3, Told(Before, after, new() { Teams = ["b"] }).Length);
        Assert.Empty(Told(Before, Before, new()));
    }

    [Fact]
    public void A_team_that_can_not_be_fetched_has_not_lost_its_players()
    {
        var partial = Before with { Teams = [.. Before.Teams.Skip(1)], SkippedTeams = [new("A", "HTTP 500")] };
        var filled = partial.FilledFrom(Before);

        Assert.Empty(Told(Before, filled, new()));
        Assert.Equal(["A is shown as it was last seen: HTTP 500."], Report.Of(new(filled)).Warnings);
        Assert.DoesNotContain(Told(partial, Before, new()), change => change.Contains("Ann"));
    }

    [Fact]
    public void The_rows_of_a_sheet_may_move()
    {
        var reordered = League([Ann with { Id = 4 }], [Dee with { Id = 1 }, Bob], [Cy]);
        Assert.Empty(Told(Before with { Season = null }, reordered with { Season = null }, new()));
    }

    private static Rosters League(params Player[][] teams) =>
        new("Test", [.. teams.Select((players, index) => new Team($"{"ABC"[index]}", "A team", players))])
        {
            Season = new(2025),
        };

    private static string[] Told(Rosters before, Rosters after, LeagueFilter filter) =>
        [.. LeagueChange.Between(new(before), new(after), filter).Select(change => change.Text)];
}
