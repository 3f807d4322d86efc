using Tilewright.Club.Tournaments;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments.Store;

/// <summary>Turns a tournament into rows, and rows back into the same tournament.</summary>
internal static class TournamentRows
{
    public static Programme ProgrammeOf(TournamentRow row) =>
        new(row.System, row.RoundCount)
        {
            IsOnline = row.IsOnline,
            TakesEntries = row.TakesEntries,
            RoundTime = TimeSpan.FromSeconds(row.RoundSeconds),
            Break = TimeSpan.FromSeconds(row.BreakSeconds),
            ShowUpTime = TimeSpan.FromSeconds(row.ShowUpSeconds),
        };

    /// <summary>The statements that make the rows of one tournament into those of the next.</summary>
    public static IEnumerable<Statement> Changes(string id, Tournament before, Tournament after)
    {
        var entrants = Differences(EntrantRowsOf(id, before), EntrantRowsOf(id, after), row =>
            new("""DELETE FROM "Entrants" WHERE "TournamentId" = $1 AND "Number" = $2""", id, row.Number)
        );
        var rounds = after.Rounds.SelectMany(
            (round, index) => RoundChanges(id, index + 1, before.Rounds.ElementAtOrDefault(index), round)
        );
        return entrants.Concat(rounds);
    }

    public static async Task<Tournament> ReadAsync(Database database, string id)
    {
        const string Own = """WHERE "TournamentId" = $1 ORDER BY""";
        var entrants = await database.RowsAsync<EntrantRow>($"""{Own} "Number" """, id);
        var rounds = await database.RowsAsync<RoundRow>($"""{Own} "Number" """, id);
        var tables = (await database.RowsAsync<RoundTableRow>($"""{Own} "Number" """, id)).ToLookup(
            row => row.Round,
            TableOf
        );
        var byes = (await database.RowsAsync<ByeRow>($"""{Own} "Player" """, id)).ToLookup(row => row.Round, ByeOf);
        return new([.. entrants.Select(EntrantOf)], [.. rounds.Select(RoundOf)]);

        Round RoundOf(RoundRow row) =>
            new([.. tables[row.Number]], [.. byes[row.Number]]) { StartedAt = row.StartedAt, DueAt = row.DueAt };
    }

    private static IEnumerable<Statement> RoundChanges(string id, int number, Round? before, Round after)
    {
        if (ReferenceEquals(before, after))
            return [];
        const string InRound = """WHERE "TournamentId" = $1 AND "Round" = $2""";
        var times = Differences(before is null ? [] : [RowOf(before)], [RowOf(after)], _ =>
            new("""DELETE FROM "Rounds" WHERE "TournamentId" = $1 AND "Number" = $2""", id, number)
        );
        var tables = Differences(TablesOf(before ?? Round.Empty), TablesOf(after), row =>
            new($"""DELETE FROM "RoundTables" {InRound} AND "Number" = $3""", id, number, row.Number)
        );
        var byes = Differences(ByesOf(before ?? Round.Empty), ByesOf(after), row =>
            new($"""DELETE FROM "Byes" {InRound} AND "Player" = $3""", id, number, row.Player)
        );
        return [.. times, .. tables, .. byes];

        RoundRow RowOf(Round round) => new(id, number, round.StartedAt, round.DueAt);
        RoundTableRow[] TablesOf(Round round) => [.. round.Tables.Select(table => TableRowOf(id, number, table))];
        ByeRow[] ByesOf(Round round) =>
            [.. round.Byes.Select(bye => new ByeRow(id, number, bye.Player, bye.Spread, bye.IsManual))];
    }

    private static IEnumerable<Statement> Differences<TRow>(TRow[] before, TRow[] after, Func<TRow, Statement> delete)
        where TRow : class => before.Except(after).Select(delete).Concat(after.Except(before).Select(Statement.Insert));

    private static EntrantRow[] EntrantRowsOf(string id, Tournament tournament) =>
        [
            .. tournament.Entrants.Select(
                (one, index) =>
                    new EntrantRow(id, index + 1, one.Name, one.Rating, one.AbsentSpread, one.PlayerId, one.IsAccount)
            ),
        ];

    private static Entrant EntrantOf(EntrantRow row) =>
        new(row.Name, row.Rating)
        {
            AbsentSpread = row.AbsentSpread,
            PlayerId = row.PlayerId,
            IsAccount = row.IsAccount,
        };

    private static Bye ByeOf(ByeRow row) => new(row.Player, row.Spread) { IsManual = row.IsManual };

    private static RoundTableRow TableRowOf(string id, int round, RoundTable table) =>
        new(id, round, table.Number, table.First, table.Second)
        {
            FirstScore = table.FirstScore,
            SecondScore = table.SecondScore,
            Forfeit = table.Forfeit,
            ReportedBy = table.Report?.By,
            ReportedFirstScore = table.Report?.FirstScore ?? 0,
            ReportedSecondScore = table.Report?.SecondScore ?? 0,
            IsManual = table.IsManual,
            IsOrderKnown = table.IsOrderKnown,
            GameId = table.GameId,
        };

    private static RoundTable TableOf(RoundTableRow row) =>
        new(row.Number, row.First, row.Second)
        {
            FirstScore = row.FirstScore,
            SecondScore = row.SecondScore,
            Forfeit = row.Forfeit,
            Report = row.ReportedBy is { } by ? new(by, row.ReportedFirstScore, row.ReportedSecondScore) : null,
            IsManual = row.IsManual,
            IsOrderKnown = row.IsOrderKnown,
            GameId = row.GameId,
        };
}
