using Tilewright.Club.Matches;

namespace Tilewright.Club.Tournaments;

/// <summary>Games are decided, and corrected.</summary>
internal static class Results
{
    extension(Tournament tournament)
    {
        /// <summary>Sets the scores of a player's game, in place of any result that it had.</summary>
        public Tournament Score(int round, int player, int score, int opponentScore)
        {
            var table = tournament.TableToDecide(round, player);
            var scores = ReportOf(table, player, score, opponentScore);
            var scored = table.Undecided() with { FirstScore = scores.FirstScore, SecondScore = scores.SecondScore };
            return tournament.Replace(round, scored);
        }

        /// <summary>Takes a player's word for the scores. They count once the opponent gives the same.</summary>
        public Tournament Report(int round, int player, int score, int opponentScore)
        {
            var table = tournament.TableToDecide(round, player);
            var report = ReportOf(table, player, score, opponentScore);
            if (table.FirstScore == report.FirstScore && table.SecondScore == report.SecondScore)
                return tournament;
            if (table.IsDecided)
                throw new TournamentException("This game has its result. Only the director can correct it.");
            return table.Report == report with { By = table.OpponentOf(player) }
                ? tournament.Score(round, player, score, opponentScore)
                : tournament.Replace(round, table with { Report = report });
        }

        /// <summary>A player, or both at their table, loses without playing.</summary>
        public Tournament ForfeitGame(int round, int player, bool both = false)
        {
            var table = tournament.TableToDecide(round, player);
            var forfeit = both ? Forfeit.Both : table.SideOf(player);
            return tournament.Replace(round, table.Undecided() with { Forfeit = forfeit });
        }

        /// <summary>Takes a result back, so that the game is still to be played.</summary>
        public Tournament ClearResult(int round, int player)
        {
            var table = tournament.RequireTable(round, player);
            var laterRounds = tournament.Rounds[round..];
            if (laterRounds.Any(later => later.Tables.Any(other => other.IsDecided && Shares(table, other))))
                throw new TournamentException("These players have later results. Correct this one instead.");
            return tournament.Replace(round, table.Undecided() with { GameId = null });
        }

        /// <summary>Sets what a round with no opponent is worth.</summary>
        public Tournament SetByeSpread(int round, int player, int spread)
        {
            RequireInRange(spread);
            var bye = tournament.RoundAt(round).ByeOf(player)
                ?? throw new TournamentException($"{tournament[player].Name} has no bye in round {round}.");
            return tournament.With(
                round,
                tournament.RoundAt(round).With(bye with { Spread = spread, IsManual = true })
            );
        }

        /// <summary>
        /// Takes a table's result from its online game, whose first seat is the table's first player. Whoever resigned
        /// or ran out of time loses by at least a forfeit's spread.
        /// </summary>
        public Tournament ScoreMatch(int round, RoundTable table, MatchResult result)
        {
            int[] scores = [.. result.Seats.Select(seat => seat.Score)];
            if (result is { Ending: MatchEnding.Resigned or MatchEnding.Time, Winners: [var winner] })
                scores[winner] = Math.Max(scores[winner], scores[1 - winner] + Bye.UsualSpread);
            return tournament.Replace(
                round,
                table.Undecided() with
                {
                    FirstScore = scores[0],
                    SecondScore = scores[1],
                }
            );
        }

        public RoundTable RequireTable(int round, int player) =>
            tournament.RoundAt(round).TableOf(player)
            ?? throw new TournamentException($"{tournament[player].Name} has no game in round {round}.");

        // A tsh file lists a player's scores in order, and has no way to leave one out.
        private RoundTable TableToDecide(int round, int player)
        {
            var table = tournament.RequireTable(round, player);
            int open = tournament
                .Rounds[..(round - 1)]
                .TakeWhile(earlier => earlier.Tables.All(other => other.IsDecided || !Shares(table, other)))
                .Count();
            if (open < round - 1)
                throw new TournamentException($"Enter these players' results of round {open + 1} first.");
            return table;
        }

        private Tournament Replace(int round, RoundTable table) =>
            tournament.With(round, tournament.RoundAt(round).With(table));
    }

    public static void RequireInRange(int score)
    {
        if (score is < -Tournament.MaxScore or > Tournament.MaxScore)
            throw new TournamentException($"A score is -{Tournament.MaxScore} to {Tournament.MaxScore}, not {score}.");
    }

    private static bool Shares(RoundTable table, RoundTable other) =>
        other.Seats(table.First) || other.Seats(table.Second);

    private static ScoreReport ReportOf(RoundTable table, int player, int score, int opponentScore)
    {
        RequireInRange(score);
        RequireInRange(opponentScore);
        return player == table.First ? new(player, score, opponentScore) : new(player, opponentScore, score);
    }
}
