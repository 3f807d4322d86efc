using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using static Tilewright.Club.Tournaments.Pairing.PairingSystem;

namespace Tilewright.Club.Tests;

public sealed class DirectingTests
{
    private static readonly Tournament Five = Events.Of(5).PairNextRound(Swiss);

    [Fact]
    public void A_first_swiss_round_sets_the_top_half_against_the_bottom_and_gives_the_last_the_bye() =>
        Assert.Equal("1-3 4-2 5:50", Five.Drawn());

    [Fact]
    public void Standings_go_by_wins_and_then_spread_and_a_correction_replaces_the_result()
    {
        var played = Five.Score(1, 3, 400, 300).Score(1, 2, 350, 350);
        Assert.Equal(
            ["1. #3 1-0 100", "2. #5 1-0 50", "3. #2 0.5-0.5 0", "3. #4 0.5-0.5 0", "5. #1 0-1 -100"],
            played.Records()
        );
        Assert.Equal(["1. #5 1-0 50", "2. #1 1-0 10"], played.Score(1, 3, 400, 410).Records()[..2]);
        Assert.Equal("3-5 2-4 1:50", played.PairNextRound(KingOfTheHill).Drawn());
    }

    [Fact]
    public void A_late_entry_takes_the_place_of_the_bye()
    {
        var entered = Five.Score(1, 1, 400, 300).Enter(new("Late"));
        Assert.Equal("1-3 4-2 5:50 6:0", entered.Drawn());

        var repaired = entered.Repair(Swiss, table => table.Seats(2));
        Assert.Equal("1-3 4-2 5-6", repaired.Drawn());
        Assert.Equal(400, repaired.Rounds[0].Tables[0].FirstScore);
    }

    [Fact]
    public void A_withdrawal_forfeits_until_the_round_is_paired_again()
    {
        var left = Five.Withdraw(3);
        Assert.Equal(["1. #1 1-0 50", "1. #5 1-0 50"], left.Records()[..2]);
        Assert.Equal("1-5 4-2 3:-50", left.Repair(Swiss, table => table.Seats(2)).Drawn());

        var next = left.Score(1, 2, 400, 300).PairNextRound(Swiss);
        Assert.Contains("4. #3 0-2 -100", next.Records());
        Assert.Equal(50, Assert.Single(next.Reinstate(3).Repair(Swiss, _ => false).Rounds[1].Byes).Spread);
    }

    [Fact]
    public void A_pair_set_by_hand_moves_only_those_it_must_and_outlasts_pairing_again_until_released()
    {
        var set = Five.PairByHand(5, 1, Swiss, _ => false);
        Assert.Equal("5-1 4-2 3:50", set.Drawn());
        Assert.Equal("5-1 2-3 4:50", set.Repair(Swiss, _ => false).Drawn());
        Assert.Equal(Five.Drawn(), set.Release(1).Repair(Swiss, _ => false).Drawn());
        Assert.Equal("3-5 4-2 1:0", Five.GiveBye(1, 0, Swiss, _ => false).Drawn());
    }

    [Fact]
    public void A_players_scores_count_once_the_opponent_gives_the_same()
    {
        var disputed = Five.Report(1, 1, 400, 300).Report(1, 1, 400, 300).Report(1, 3, 310, 400);
        Assert.Equal(new(3, 400, 310), disputed.Rounds[0].Tables[0].Report);
        Assert.False(disputed.Rounds[0].Tables[0].IsDecided);

        var agreed = disputed.Report(1, 1, 400, 310);
        Assert.Equal("1. #1 1-0 90", agreed.Records()[0]);
        Assert.Same(agreed, agreed.Report(1, 3, 310, 400));
        ShouldRefuse("Only the director", () => agreed.Report(1, 3, 500, 400));
    }

    [Theory]
    [InlineData("WentOut", 300, 320, true, 300, 320)]
    [InlineData("Resigned", 300, 100, true, 300, 350)]
    [InlineData("Time", 100, 400, true, 100, 400)]
    [InlineData("Time", 0, 0, false, 50, 0)]
    public void Whoever_leaves_an_online_game_loses_it_whatever_the_score(
        string ending,
        int first,
        int second,
        bool secondWins,
        int firstCounted,
        int secondCounted
    )
    {
        SeatResult[] seats = [new(first, 0, 0, !secondWins), new(second, 0, 0, secondWins)];
        var result = new MatchResult(Enum.Parse<MatchEnding>(ending), default, [.. seats], 1);
        var table = Five.ScoreMatch(1, Five.Rounds[0].Tables[0], result).Rounds[0].Tables[0];
        Assert.Equal((firstCounted, secondCounted), (table.FirstScore, table.SecondScore));
    }

    [Fact]
    public void What_can_not_be_done_is_refused_with_the_reason()
    {
        ShouldRefuse("round 1 has no score for P1x against P3x and", () => Five.PairNextRound(Swiss));
        ShouldRefuse("at least two", () => Events.Of(1).PairNextRound(Swiss));
        ShouldRefuse("'p1X' has entered already", () => Five.Enter(new("p1X")));
        ShouldRefuse("can only be withdrawn", () => Five.Remove(1));
        ShouldRefuse("no game in round 1", () => Five.Score(1, 5, 1, 2));
        ShouldRefuse("no player 9", () => Five.Withdraw(9));
        ShouldRefuse("not 10000", () => Five.Score(1, 1, 10_000, 2));
        ShouldRefuse("has begun", () => Five.PairByHand(1, 2, Swiss, table => table.Seats(2)));
        ShouldRefuse("round 1 first", () =>
            Events.Of(4).PairNextRound(RoundRobin).PairNextRound(RoundRobin).Score(2, 1, 1, 2)
        );
        ShouldRefuse("later results", () => Events.Of(4).After(2, Swiss, new(1)).ClearResult(1, 1));
    }

    private static void ShouldRefuse(string expected, Func<Tournament> change) =>
        Assert.Contains(expected, Assert.Throws<TournamentException>(change).Message);
}
