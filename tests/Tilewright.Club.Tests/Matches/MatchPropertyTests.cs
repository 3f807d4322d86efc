using Tilewright.Club.Matches;
using static Tilewright.Club.Tests.Tables;

namespace Tilewright.Club.Tests;

/// <summary>Sends matches of every kind a random stream of commands, good and bad, and checks each step.</summary>
public sealed class MatchPropertyTests
{
    private static readonly List<List<Step>> Runs = [.. Enumerable.Range(0, 150).Select(Run)];

    private static IEnumerable<Step> Steps => Runs.SelectMany(run => run);

    [Fact]
    public void The_runs_reach_every_ending_and_refusal()
    {
        Assert.Equal(
            Enum.GetValues<MatchEnding>(),
            Runs.Select(run => run[^1].After.Result!.Ending).Distinct().Order()
        );

        // The runs' games are not rated.
        Assert.Equal(
            Enum.GetValues<RefusalKind>().Except([RefusalKind.NeedsAccount]),
            Steps.Select(step => step.Decision).OfType<Refused>().Select(no => no.Kind).Distinct().Order()
        );
    }

    [Fact]
    public void A_match_is_what_its_events_give() => Assert.All(Runs, run =>
        {
            var restored = run[0].Before;
            foreach (var step in run)
            {
                restored = step.Events.Aggregate(restored, (match, happened) => match.After(happened));
                Assert.Equal(Describe(step.After, step.Now), Describe(restored, step.Now));
            }
        });

    [Fact]
    public void The_result_comes_once_with_the_last_turn_and_never_changes() => Assert.All(Runs, run =>
        {
            var ending = Assert.Single(run, step => step.Events.OfType<MatchEnded>().Any());
            Assert.True(ending.After.IsCalledOff || ending.Events[^2] is TurnMade);
            Assert.All(run.SkipWhile(step => !ReferenceEquals(step, ending)).Skip(1), step =>
            {
                Assert.Same(ending.After.Result, step.After.Result);
                Assert.Equal(ending.After.Turns, step.After.Turns);
            });
        });

    [Fact]
    public void A_command_that_is_sent_again_changes_nothing() =>
        Assert.All(Steps.Where(step => step is { Decision: Applied, Command: not TakeSeat }), step =>
            Assert.Empty(Assert.IsType<Applied>(step.After.Apply(step.Command, step.Now)).Events)
        );

    [Fact]
    public void The_kept_scores_are_the_engines_less_overtime() => Assert.All(Steps.Select(step => step.After), match =>
        {
            for (int seat = 0; seat < match.SeatCount; seat++)
            {
                int overtime = match.IsPlayedOut ? match.Result!.Seats[seat].Overtime : 0;
                Assert.Equal(match.Game.Players[seat].Score - overtime, match.ScoreOf(seat));
            }
        });

    [Fact]
    public void Clocks_and_deadlines_agree_with_a_stopwatch_for_each_seat() => Assert.All(Runs, run =>
        {
            var time = run[0].Before.Rules.Time;
            var left = Enumerable.Repeat(time.Clock ?? default, run[0].Before.SeatCount).ToArray();
            var onTurn = TimeSpan.Zero;
            var last = Start;
            foreach (var step in run)
            {
                var passed = time.CanBeLostOnTime ? step.Now.ServiceTime - last.ServiceTime : step.Now.Utc - last.Utc;
                last = step.Now;
                if (step.Before.OnTheClock is not { } seat)
                    continue;
                left[seat] -= passed;
                onTurn += passed;
                bool isUp = left[seat] <= -time.MaxOvertime || onTurn >= time.MaxTurn;
                var turns = step.Events.OfType<TurnMade>().Select(made => made.Turn).ToList();
                if (turns.Count > 0 || step.Command is CheckTime)
                    Assert.Equal(isUp, turns is [{ TimedOut: true }, ..]);
                if (!isUp && time.Clock is not null)
                    Assert.Equal(left[seat], step.Before.Remaining(seat, step.Now));
                if (step.After.Game.ToMove == seat)
                    continue;
                left[seat] += time.Increment;
                onTurn = TimeSpan.Zero;
            }
        });

    [Fact]
    public void Any_seat_can_open()
    {
        var openers = Runs.Select(run =>
                (Dealt: run[0].Before.Game.ToMove, First: run[^1].After.Turns.FirstOrDefault())
            )
            .Where(run => run.First is { Move: not Resignation })
            .ToList();
        Assert.All(openers, run => Assert.Equal(run.Dealt, run.First!.Seat));
        Assert.Equal([0, 1, 2, 3], openers.Select(run => run.Dealt).Distinct().Order());
    }

    private static string Describe(Match match, Instant now)
    {
        var seats = Enumerable
            .Range(0, match.SeatCount)
            .Select(seat => (match.Game.Players[seat], match.ScoreOf(seat), match.Remaining(seat, now)));
        return $"{match.Status} {match.ToMove} {match.TimeToDeadline(now)} {match.Game.Board} {match.Game.Bag} "
            + $"{string.Concat(match.Seats)} {string.Concat(seats)}";
    }

    private static List<Step> Run(int seed)
    {
        var random = new Random(seed);
        int seats = random.Next(1, 5);
        int? clock = random.Next(2) == 0 ? random.Next(20, 600) : null;
        int? overtime = clock is not null && random.Next(2) == 0 ? random.Next(90) : null;
        var time = TimeControl.OfSeconds(
            clock,
            clock is null ? 0 : random.Next(4),
            overtime,
            random.Next(3) == 0 ? random.Next(15, 90) : null
        );
        var rules = new GameRules(Words) { Challenges = random.GetItems(Enum.GetValues<ChallengeRule>(), 1)[0] };
        var game = Game.Start(rules, seats, Bag.Shuffled(seed)[..random.Next(30, 50)]).OpenedBy(random.Next(seats));
        var match = new Match(new(GameMode.Friends) { Time = time, AllowsHints = seed % 2 == 0 }, game);

        var generator = new PlayGenerator(Words);
        var now = Start;
        List<Step> steps = [];
        for (int afterEnd = 0; afterEnd < 8; afterEnd += match.Result is null ? 0 : 1)
        {
            var outage = TimeSpan.FromSeconds(random.Next(20) == 0 ? random.Next(1000) : 0);
            now = new(now.Utc.AddMilliseconds(random.Next(9000)) + outage, now.Downtime + outage);
            var command = NextCommand(match, random, generator, passes: seed % 10 == 0);
            steps.Add(new(match, command, now, match.Apply(command, now)));
            match = steps[^1].After;
        }
        return steps;
    }

    private static Command NextCommand(Match match, Random random, PlayGenerator generator, bool passes)
    {
        if (match.Seats.IsEmpty || (match.Seats.Length < match.SeatCount && random.Next(3) > 0))
            return new TakeSeat(new($"p{match.Seats.Length}", "Guest"), IsKept: random.Next(4) == 0);
        int anyone = random.Next(match.Seats.Length);
        int mover = match.ToMove ?? anyone;
        var rack = match.Game.Rack;
        TakeTurn Making(Move move) => new(mover, match.Turns.Length, new WrittenMove(move));
        return random.Next(100) switch
        {
            < 2 => new Resign(anyone),
            < 12 => new Arrive(anyone),
            < 15 => new Rename(anyone, $"Name {random.Next(3)}"),
            < 18 => new TakeHint(anyone),
            < 28 => new CheckTime(),
            < 30 => new TakeSeat(new("late", "Guest")),
            < 32 => Making(Move.Pass) with { Number = null },
            < 34 => Making(Move.Pass) with { Attempt = null },
            < 40 => new TakeTurn(anyone, random.Next(match.Turns.Length + 2), new WrittenMove(Move.Pass)),
            < 48 => Making(new Challenge()),
            < 52 => Making(new Exchange(rack)),
            < 56 => Making(Move.Parse($"8H {rack}".Replace("?", "") is { Length: > 4 } phony ? phony : "-")),
            _ => Making(passes ? Move.Pass : generator.TopScoring(match.Game.Board, rack)?.Play ?? (Move)Move.Pass),
        };
    }

    private sealed record Step(Match Before, Command Command, Instant Now, Decision Decision)
    {
        public Match After => (Decision as Applied)?.Match ?? Before;

        public IReadOnlyList<MatchEvent> Events => (Decision as Applied)?.Events ?? [];
    }
}
