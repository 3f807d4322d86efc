using CsCheck;
using static Tilewright.League.Tests.Leagues;

namespace Tilewright.League.Tests;

public sealed class RankingTests
{
    [Fact]
    public void A_tie_on_total_goes_to_the_better_average() =>
        Assert.Equal("C B A", Names(Rank(Scoring("A", 4, 4, 4), Scoring("B", 6, 6), Scoring("C", 1, 1, 1, 10)).Teams));

    [Fact]
    public void A_tie_on_average_too_goes_by_abbreviation() =>
        Assert.Equal(
            "ant Bee Cow Nil",
            Names(Rank(Scoring("Nil"), Scoring("Cow", 5, 7), Scoring("ant", 6, 6), Scoring("Bee", 11, 1)).Teams)
        );

    [Fact]
    public void A_traded_player_counts_for_both_teams_and_once_among_the_players()
    {
        Player traded = new(-1, "Zig", "Zag");
        Player namesake = traded with { Id = -2 };
        var standings = Rank(new("A", "A", [traded, namesake]), new("B", "B", [traded]));
        Assert.Equal([52, 26], standings.Teams.Select(team => team.Total));
        Assert.Equal([namesake, traded], standings.Players.Select(player => player.Player));
        Assert.Equal(traded, Assert.Single(new Selection(standings, new() { Teams = ["b"] }).Players).Player);
    }

    [Fact]
    public void Players_are_ranked_as_a_plain_sort_would() =>
        Gen.String[Gen.Char["abqZ"], 1, 4]
            .Array[0, 8]
            .Array[1, 5]
            .Sample(
                rosters =>
                {
                    var standings = Rank([.. rosters.Select((names, i) => Named($"T{i}", names))]);
                    var all = standings.Teams.SelectMany(team => team.Players).ToList();
                    var sorted = all.OrderByDescending(p => p.Score)
                        .ThenBy(p => p.Player.LastName.ToUpperInvariant(), StringComparer.Ordinal)
                        .ThenBy(p => p.Player.Id);
                    Assert.Equal(sorted, standings.Players);
                    Assert.All(all, player =>
                        Assert.Equal(1 + all.Count(other => other.Score > player.Score), player.Rank)
                    );
                },
                seed: "0000000000a1",
                threads: 1
            );

    [Theory]
    [InlineData("AAAAAAAABBBB", "A1 A2 A3 A4 A5 B1 B2 B3")] // three of each, and two wild cards
    [InlineData("AAAAAAAAB", "A1 A2 A3 A4 A5 A6 A7 B1")] // a division of one
    [InlineData("AAAAAAAABBCC", "A1 A2 A3 A4 A5 A6 B1 C1")] // three divisions: winners, then the best of the rest
    [InlineData("AAAABBB", "A1 A2 A3 B1")] // too few for eight
    [InlineData("AAB", "A1 B1")]
    [InlineData("ABCDE", "A1 B1 C1 D1")] // more winners than places
    public void Divisions_of_any_number_and_size_get_a_bracket(string divisions, string seeds) =>
        Assert.Equal(seeds, Names(Assert.Single(Conference(divisions).Brackets).Seeds));

    [Fact]
    public void Seeds_meet_from_the_outside_in_and_wild_cards_are_numbered()
    {
        var standings = Conference("AAAAAABBB");
        Assert.Equal(
            ["A1 B3", "A2 B2", "A3 B1", "A4 A5"],
            standings.Brackets[0].Matchups.Select(pair => Names([pair.Higher, pair.Lower]))
        );
        Assert.Equal(
            ["A #3", "East WC1", "East WC2", "Eliminated", "B #1"],
            standings.Teams.Skip(2).Take(5).Select(team => team.Berth)
        );
        Assert.Equal("pxxxxeyxx", string.Concat(standings.Teams.Select(team => team.Mark)));
    }

    [Fact]
    public void Without_conferences_each_division_sends_four_and_a_team_alone_gets_a_line()
    {
        var standings = Conference("AAAAAAAABBC", conference: null);
        Assert.Equal(["A1 A2 A3 A4", "B1 B2", "C1"], standings.Brackets.Select(bracket => Names(bracket.Seeds)));
        Assert.Equal("pxxxeeeezxz", string.Concat(standings.Teams.Select(team => team.Mark)));
        Assert.Contains("C has no bracket, because C1 is its only team.", Report.Of(standings).ToString());
        Assert.Contains(
            """
            Finals bracket
              1 A1 ─┐
                    ├─ 1 A1 ─┐
              bye ──┘        │
                             ├─ 1 A1
              2 B1 ─┐        │
                    ├─ 2 B1 ─┘
              3 C1 ─┘
            """,
            Report.Of(standings).ToString()
        );
    }

    [Fact]
    public void Two_conferences_may_each_have_a_north()
    {
        var standings = Rank(
            Scoring("A", 2) with
            {
                Division = "North",
                Conference = "Red",
            },
            Scoring("B", 1) with
            {
                Division = "North",
                Conference = "Blue",
            }
        );
        Assert.Equal(["Red North", "Blue North"], standings.Divisions.Select(division => division.Name));
    }

    [Theory]
    [InlineData("20222023", 2022)]
    [InlineData("2022-23", 2022)]
    [InlineData(" 2022-2023 ", 2022)]
    [InlineData("1999-00", 1999)]
    [InlineData("2022", null)]
    [InlineData("2022-24", null)]
    [InlineData("2022-023", null)]
    [InlineData("1900-01", null)]
    public void A_season_is_two_years_in_a_row(string text, int? startYear) =>
        Assert.Equal(startYear, Season.Read(text).TryGetValue(out var season) ? season.StartYear : null);
}
