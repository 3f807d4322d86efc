using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Club.Tournaments;

/// <summary>
/// Rounds are paired, and the last one is paired again. Every change ends by filling the round, so that each player has
/// exactly one table or bye, and at most one bye is the system's own.
/// </summary>
internal static class Pairings
{
    extension(Tournament tournament)
    {
        /// <exception cref="TournamentException">There are too few players, or the system lacks scores.</exception>
        public Tournament PairNextRound(PairingSystem system)
        {
            if (tournament.Rounds.Length == Tournament.MaxRounds)
                throw new TournamentException($"A tournament has at most {Tournament.MaxRounds} rounds.");
            if (tournament.Active.Count() < 2)
                throw new TournamentException("A round needs at least two players.");
            return (tournament with { Rounds = tournament.Rounds.Add(Round.Empty) }).FillLastRound(system);
        }

        /// <summary>
        /// Pairs the last round again, with whoever has come or gone since. It keeps what the director set by hand,
        /// and the games that have a score or are under way.
        /// </summary>
        /// <param name="system">The system.</param>
        /// <param name="isUnderWay">Whether a table's game has begun.</param>
        public Tournament Repair(PairingSystem system, Func<RoundTable, bool> isUnderWay)
        {
            var before = tournament.LastRound;
            var kept = before with
            {
                Tables = before.Tables.RemoveAll(table => !tournament.IsFixed(table, isUnderWay) && !IsPinned(table)),
                Byes = before.Byes.RemoveAll(bye => !bye.IsManual),
            };
            return tournament.Refill(kept, system);

            bool IsPinned(RoundTable table) => table.IsManual && !tournament.HasLeaver(table);
        }

        /// <summary>Seats two players together. Those whom that leaves alone are paired with each other.</summary>
        public Tournament PairByHand(int first, int second, PairingSystem system, Func<RoundTable, bool> isUnderWay)
        {
            if (first == second)
                throw new TournamentException($"{tournament[first].Name} needs another player to play.");
            var seated = tournament.Freeing([first, second], isUnderWay).Seating([(first, second)]);
            return tournament.Refill(seated.With(seated.TableOf(first)! with { IsManual = true }), system);
        }

        /// <summary>Has a player sit the round out, for this spread.</summary>
        public Tournament GiveBye(int player, int spread, PairingSystem system, Func<RoundTable, bool> isUnderWay)
        {
            Results.RequireInRange(spread);
            var bye = new Bye(player, spread) { IsManual = true };
            return tournament.Refill(tournament.Freeing([player], isUnderWay).With(bye), system);
        }

        /// <summary>Leaves a table or a bye that was set by hand to the system, the next time that it pairs.</summary>
        public Tournament Release(int player)
        {
            var round = tournament.LastRound;
            if (round.TableOf(player) is { } table)
                round = round.With(table with { IsManual = false });
            else if (round.ByeOf(player) is { } bye)
                round = round.With(bye with { IsManual = false });
            return tournament.With(tournament.Rounds.Length, round);
        }

        /// <summary>Gives everyone who has no place in the last round a table or a bye.</summary>
        public Tournament FillLastRound(PairingSystem system)
        {
            int number = tournament.Rounds.Length;
            var earlier = tournament.Before(number);
            if (system != PairingSystem.RoundRobin)
                earlier.RequireScores();

            var round = tournament.LastRound;
            var unplaced = tournament.Numbers.Except(round.Players).ToLookup(player => tournament[player].IsActive);
            var draw = Draw.Of(system, new History(earlier), [.. unplaced[true]]);
            var byes = unplaced[false].Select(player => new Bye(player, tournament[player].AbsentSpread)).ToList();
            if (draw.Bye is { } odd)
                byes.Add(new(odd, Bye.UsualSpread));
            return tournament.With(number, round.Seating(draw.Pairs) with { Byes = [.. round.Byes, .. byes] });
        }

        private Round LastRound => tournament.RoundAt(Math.Max(1, tournament.Rounds.Length));

        private bool HasLeaver(RoundTable table) =>
            !tournament[table.First].IsActive || !tournament[table.Second].IsActive;

        // The opponent of a player who has left is free to play someone else.
        private bool IsFixed(RoundTable table, Func<RoundTable, bool> isUnderWay) =>
            table.Forfeit == Forfeit.None
                ? (table.FirstScore ?? table.SecondScore) is not null || table.Report is not null || isUnderWay(table)
                : !tournament.HasLeaver(table);

        /// <summary>The last round without these players' places, nor those of the players who wait for one.</summary>
        private Round Freeing(int[] players, Func<RoundTable, bool> isUnderWay)
        {
            var round = tournament.LastRound;
            foreach (int player in players)
            {
                string name = tournament[player].Name;
                if (!tournament[player].IsActive)
                    throw new TournamentException($"{name} has withdrawn.");
                if (round.TableOf(player) is { } table && tournament.IsFixed(table, isUnderWay))
                    throw new TournamentException($"The game of {name} has begun, or has a result.");
            }
            return round with
            {
                Tables = round.Tables.RemoveAll(table => players.Any(table.Seats)),
                Byes = round.Byes.RemoveAll(bye => !bye.IsManual || players.Contains(bye.Player)),
            };
        }

        // A pair that comes out the same keeps the online game that it was dealt.
        private Tournament Refill(Round kept, PairingSystem system)
        {
            int number = tournament.Rounds.Length;
            var games = tournament
                .LastRound.Tables.Where(table => !table.IsDecided)
                .ToDictionary(table => (table.First, table.Second), table => table.GameId);
            var filled = tournament.With(number, kept).FillLastRound(system);
            var tables = filled.LastRound.Tables.Select(table =>
                games.TryGetValue((table.First, table.Second), out string? id) ? table with { GameId = id } : table
            );
            return filled.With(number, filled.LastRound with { Tables = [.. tables] });
        }

        private void RequireScores()
        {
            foreach (var (index, round) in tournament.Rounds.Index())
            {
                var games = round
                    .Tables.Where(table => !table.IsDecided)
                    .Select(table => $"{tournament[table.First].Name} against {tournament[table.Second].Name}");
                var byes = round
                    .Byes.Where(bye => bye.Spread is null && tournament[bye.Player].IsActive)
                    .Select(bye => $"the bye of {tournament[bye.Player].Name}");
                string[] missing = [.. games, .. byes];
                if (missing.Length > 0)
                    throw new TournamentException(
                        $"This system pairs by the standings, and round {index + 1} has no score for "
                            + $"{Printable.List(missing)}."
                    );
            }
        }
    }
}
