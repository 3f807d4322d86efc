namespace Tilewright.Club.Tournaments;

/// <summary>Players come and go.</summary>
internal static class Entries
{
    extension(Tournament tournament)
    {
        /// <summary>Adds a player. The rounds that a late one has missed are neither won nor lost.</summary>
        public Tournament Enter(Entrant entrant)
        {
            if (tournament.Entrants.Length == Tournament.MaxEntrants)
                throw new TournamentException($"A tournament has at most {Tournament.MaxEntrants:N0} players.");
            tournament.RequireFreeName(entrant.Name);
            var missed = new Bye(tournament.Entrants.Length + 1, 0);
            return new(tournament.Entrants.Add(entrant), [.. tournament.Rounds.Select(round => round.With(missed))]);
        }

        /// <summary>Takes a player off the list, which gives those after them new numbers.</summary>
        public Tournament Remove(int player)
        {
            string name = tournament[player].Name;
            if (!tournament.Rounds.IsEmpty)
                throw new TournamentException($"The rounds have begun, so {name} can only be withdrawn.");
            return tournament with { Entrants = tournament.Entrants.RemoveAt(player - 1) };
        }

        public Tournament Rename(int player, string name)
        {
            if (tournament.NumberNamed(name) != player)
                tournament.RequireFreeName(name);
            return tournament.With(player, tournament[player] with { Name = name });
        }

        /// <summary>A player forfeits the games that they have not finished, and each round from then on.</summary>
        public Tournament Withdraw(int player)
        {
            if (!tournament[player].IsActive)
                return tournament;
            var left = tournament.With(player, tournament[player] with { AbsentSpread = -Bye.UsualSpread });
            return left with { Rounds = [.. left.Rounds.Select(Forfeited)] };

            Round Forfeited(Round round) =>
                round.TableOf(player) is { IsDecided: false } table
                    ? round.With(table.Undecided() with { Forfeit = table.SideOf(player) })
                    : round;
        }

        /// <summary>A player who had withdrawn is in the next pairing.</summary>
        public Tournament Reinstate(int player) =>
            tournament.With(player, tournament[player] with { AbsentSpread = null });

        public int? NumberNamed(string name) =>
            tournament
                .Numbers.Cast<int?>()
                .FirstOrDefault(number =>
                    tournament[number!.Value].Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                );

        private void RequireFreeName(string name)
        {
            if (tournament.NumberNamed(name) is not null)
                throw new TournamentException($"{Printable.Quote(name)} has entered already. Add an initial.");
        }
    }
}
