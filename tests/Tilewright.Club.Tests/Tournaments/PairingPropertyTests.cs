using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Club.Tests;

public sealed class PairingPropertyTests
{
    private static readonly PairingSystem[] Systems = Enum.GetValues<PairingSystem>();

    [Fact]
    public void Everyone_has_one_place_in_each_round_whatever_the_director_does()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var system = Systems[seed % Systems.Length];
            var tournament = Events.Of(random.Next(5, 12));
            for (int round = 1; round <= 5 && tournament.Active.Count() > 3; round++)
            {
                tournament = tournament.PairNextRound(system);
                for (int change = 0; change < 3 && tournament.Active.Count() > 3; change++)
                    tournament = Disturbed(tournament, system, random);

                var before = tournament.Rounds[^1];
                tournament = tournament.Repair(system, _ => false);
                var after = tournament.Rounds[^1];
                var stillHere = before.Tables.Where(table => table is { IsManual: true, Forfeit: Forfeit.None });
                Assert.All(stillHere, table => Assert.Contains(table, after.Tables));
                Assert.All(before.Byes.Where(bye => bye.IsManual), bye => Assert.Contains(bye, after.Byes));
                Assert.InRange(after.Byes.Count(bye => !bye.IsManual && tournament[bye.Player].IsActive), 0, 1);
                Assert.Equal(after.Tables.Length, after.Tables.DistinctBy(table => table.Number).Count());
                tournament = tournament.Played(random);
            }
            Assert.All(tournament.Rounds, round => Assert.Equal(tournament.Numbers, round.Players.Order()));
        }
    }

    [Fact]
    public void A_round_robin_meets_everyone_once_and_then_again_with_the_first_turns_swapped()
    {
        for (int players = 2; players <= 17; players++)
        {
            int rounds = players - 1 + players % 2;
            var twice = Events.Of(players).After(2 * rounds, PairingSystem.RoundRobin, new(players));
            var once = twice.Before(rounds + 1);

            ShouldMeetOnce(once);
            Assert.All(once.Numbers, player => Assert.InRange(new History(once).BalanceOf(player), -1, 1));
            var games = twice.Rounds.SelectMany(round => round.Tables).DistinctBy(table => (table.First, table.Second));
            Assert.Equal(players * (players - 1), games.Count());
        }
    }

    [Fact]
    public void A_round_robin_that_another_program_began_is_finished_with_no_repeat()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            int players = random.Next(5, 13);
            int rounds = players - 1 + players % 2;
            int[] alias = [.. Enumerable.Range(1, players).OrderBy(_ => random.Next())];
            var ours = Events.Of(players).After(random.Next(1, rounds), PairingSystem.RoundRobin, random);
            var theirs = ours.Rounds.Select(round => new Round(
                [
                    .. round.Tables.Select(one =>
                        one with
                        {
                            First = alias[one.First - 1],
                            Second = alias[one.Second - 1],
                        }
                    ),
                ],
                [.. round.Byes.Select(bye => bye with { Player = alias[bye.Player - 1] })]
            ));

            var begun = ours with { Rounds = [.. theirs] };
            ShouldMeetOnce(begun.After(rounds - begun.Rounds.Length, PairingSystem.RoundRobin, random));
        }
    }

    [Fact]
    public void On_a_small_field_a_swiss_round_is_the_best_of_all_that_there_are()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var before = Events.Of(random.Next(2, 10)).After(random.Next(0, 10), Systems[seed % 3], random);
            var round = before.PairNextRound(PairingSystem.Swiss).Rounds[^1];

            var chosen = round
                .Tables.Select(table => (table.First, table.Second))
                .Concat(round.Byes.Select(bye => (bye.Player, Draw.Nobody)));
            var faultsOf = PlainFaults(before);
            Assert.Equal(Events.AllPairings(Draw.Evened([.. before.Numbers])).Min(faultsOf), faultsOf([.. chosen]));
        }
    }

    [Fact]
    public void Byes_and_first_turns_are_shared_out_however_many_rounds_there_are()
    {
        foreach (var system in Systems)
        {
            var tournament = Events.Of(7);
            var random = new Random(1);
            for (int round = 0; round < 30; round++)
            {
                tournament = tournament.After(1, system, random);
                var history = new History(tournament);
                Assert.InRange(history.Active.Max(history.ByesOf) - history.Active.Min(history.ByesOf), 0, 1);
                Assert.All(history.Active, player => Assert.InRange(history.BalanceOf(player), -3, 3));
            }
        }
    }

    private static void ShouldMeetOnce(Tournament tournament)
    {
        int players = tournament.Entrants.Length;
        var met = tournament
            .Rounds.SelectMany(round => round.Tables)
            .Select(table => (Math.Min(table.First, table.Second), Math.Max(table.First, table.Second)));
        var all = from one in tournament.Numbers from other in tournament.Numbers where one < other select (one, other);
        Assert.Equal(all, met.Order());
        var byes = tournament.Rounds.SelectMany(round => round.Byes).Select(bye => bye.Player);
        Assert.Equal(players % 2 == 1 ? tournament.Numbers : [], byes.Order());
    }

    /// <summary>What is wrong with a pairing, the worst kind first, counted straight from the rounds.</summary>
    private static Func<(int One, int Other)[], (int, int, int, double, int)> PlainFaults(Tournament before)
    {
        var tables = before.Rounds.SelectMany(round => round.Tables).ToList();
        var standings = Standings.Of(before);
        var wins = standings.ToDictionary(standing => standing.Number, standing => standing.Wins);
        int ByesOf(int player) => before.Rounds.Count(round => round.ByeOf(player) is not null);
        int BalanceOf(int player) =>
            tables.Count(one => one.First == player) - tables.Count(one => one.Second == player);
        var line = standings.Reverse().Select(standing => standing.Number).OrderBy(ByesOf).ToList();

        return pairs =>
        {
            var games = pairs.Where(pair => pair.Other != Draw.Nobody).ToList();
            int bye = pairs.Where(pair => pair.Other == Draw.Nobody).Select(pair => pair.One).FirstOrDefault(line[0]);
            var clashes = games
                .Select(game => new[] { BalanceOf(game.One), BalanceOf(game.Other) })
                .Where(both => both[0] * both[1] > 0);
            return (
                ByesOf(bye),
                games.Sum(game => tables.Count(table => table.Seats(game.One) && table.Seats(game.Other))),
                line.IndexOf(bye),
                games.Sum(game => Math.Pow(wins[game.One] - wins[game.Other], 2)),
                clashes.Sum(both => both.Min(Math.Abs))
            );
        };
    }

    private static Tournament Disturbed(Tournament tournament, PairingSystem system, Random random)
    {
        int[] some = [.. tournament.Active.OrderBy(_ => random.Next())];
        return random.Next(5) switch
        {
            0 => tournament.Enter(new($"Late{tournament.Entrants.Length}x")),
            1 => tournament.Withdraw(some[0]),
            2 => tournament.GiveBye(some[0], 0, system, _ => false),
            3 => tournament.PairByHand(some[0], some[1], system, _ => false),
            _ => tournament.Repair(system, _ => false),
        };
    }
}
