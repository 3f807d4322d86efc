using Tilewright.Club.Matches;
using static Tilewright.Club.Tests.Tables;

namespace Tilewright.Club.Tests;

public sealed class ClockTests
{
    [Fact]
    public void An_increment_comes_once_a_turn_has_passed_to_another()
    {
        var match = Begun(TimeControl.OfSeconds(60, increment: 5), challenges: ChallengeRule.Free).Play("8H CAT", 10);
        Assert.Equal([55, 60], Remaining(match, At(10)));
        match = match.Play("challenge", 12);
        Assert.Equal([55, 58], Remaining(match, At(12)));
        Assert.Equal([55, 60], Remaining(match.Play("-", 15), At(15)));
    }

    [Fact]
    public void Neither_a_challenge_nor_a_bystanders_resignation_gives_a_turn_more_time()
    {
        var match = Begun(TimeControl.OfSeconds(null, maxTurn: 30), seats: 3, ChallengeRule.Free).Play("8H CAT", 20);
        match = match.Play("challenge", 30).Do(new Resign(2), At(35));
        Assert.Equal(10, match.TimeToDeadline(At(40))!.Value.TotalSeconds);
        Assert.Equal(30, match.Play("-", 45).TimeToDeadline(At(45))!.Value.TotalSeconds);
    }

    [Fact]
    public void The_sooner_limit_counts_and_the_clock_stops_there()
    {
        var match = Begun(TimeControl.OfSeconds(60, maxOvertime: 70, maxTurn: 200));
        Assert.Same(match, match.Do(new CheckTime(), At(129.999)));
        Assert.Equal("Your time is up.", Assert.IsType<Refused>(match.Apply(match.Turn("-"), At(130))).Message);

        var lost = match.Do(new CheckTime(), At(5000));
        Assert.Equal((MatchEnding.Time, true), (lost.Result!.Ending, lost.HasTimedOut(0)));
        Assert.Equal<SeatResult>([new(-20, 0, 20, false), new(0, 0, 0, true)], lost.Result.Seats);
        Assert.Equal([-70, 60], Remaining(lost, At(9000)));
    }

    [Fact]
    public void Giving_up_on_a_player_whose_time_is_up_does_not_lose_to_them()
    {
        var result = Begun(TimeControl.OfSeconds(null, maxTurn: 30)).Do(new Resign(1), At(31)).Result!;
        Assert.Equal((MatchEnding.Time, 1), (result.Ending, Assert.Single(result.Winners)));
    }

    [Fact]
    public void An_outage_is_spared_only_where_it_could_lose_the_game()
    {
        var afterOutage = At(100, down: 90);
        Assert.Equal([50, 60], Remaining(Begun(TimeControl.OfSeconds(60, maxOvertime: 0)), afterOutage));
        Assert.Equal([-40, 60], Remaining(Begun(TimeControl.OfSeconds(60)), afterOutage));
    }

    [Fact]
    public void A_computer_has_no_deadline()
    {
        var match = new Match(
            new(GameMode.Computer) { Time = TimeControl.OfSeconds(9, 5, 0, 9) },
            Game.Start(new(Words)).OpenedBy(1)
        );
        match = match
            .Do(new TakeSeat(new("p", "Ann")), Start)
            .Do(new TakeSeat(new(null, "Bot") { Level = Level.Club }), Start);
        Assert.Equal((Level.Club, null), (match.ComputerToMove, match.TimeToDeadline(At(1000))));
        Assert.Equal([9, 9], Remaining(match.Play("-", 1000), At(1000)));
    }

    private static double[] Remaining(Match match, Instant now) =>
        [.. Enumerable.Range(0, match.SeatCount).Select(seat => match.Remaining(seat, now)!.Value.TotalSeconds)];
}
