using Tilewright.Club.Matches;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>Turns a match's events into rows, and rows back into the same events.</summary>
internal static class MatchRows
{
    private const string UpdateSeat = """
        UPDATE "Seats" SET "PlayerId" = $3, "Name" = $4, "SatAt" = $5, "Assisted" = $6
        WHERE "GameId" = $1 AND "Seat" = $2
        """;

    private const string UpdateBegan = """UPDATE "Games" SET "BeganAt" = $2, "BeganDowntimeMs" = $3 WHERE "Id" = $1""";

    private const string UpdateEnded = """
        UPDATE "Games" SET "FinishedAt" = $2, "Ending" = $3, "RulesVersion" = $4, "RankedScore" = $5 WHERE "Id" = $1
        """;

    public static GameRow GameRowOf(GameHeader header, Match match)
    {
        var house = match.Rules;
        var game = match.Game;
        return new()
        {
            Id = header.Id,
            Mode = house.Mode,
            WordListId = game.Rules.Lexicon.Id,
            WordListName = header.WordListName,
            Layout = game.Rules.Layout.ToString(),
            Deal = game.Deal.ToString(),
            SeatCount = match.SeatCount,
            Opener = game.Opener,
            Challenges = game.Rules.Challenges,
            ClockSeconds = (int?)house.Time.Clock?.TotalSeconds,
            IncrementSeconds = (int)house.Time.Increment.TotalSeconds,
            OvertimeSeconds = (int?)house.Time.MaxOvertime?.TotalSeconds,
            TurnSeconds = (int?)house.Time.MaxTurn?.TotalSeconds,
            AllowsHints = house.AllowsHints,
            CleanWords = house.CleanWords,
            Day = house.Day,
            Ranked = house.Ranked,
            Rated = house.Rated,
            Invited = house.Invited,
            TournamentId = house.TournamentId,
            StartedAt = header.StartedAt,
        };
    }

    public static TurnRow TurnRowOf(string id, int number, MatchTurn turn) =>
        new(id, number, turn.Seat, turn.Move.ToString(), turn.Drawn.ToString(), turn.At.Utc)
        {
            Score = turn.Score,
            Words = turn.Words.Count == 0 ? null : string.Join(' ', turn.Words.Select(word => word.ToNotation())),
            ChallengedSeat = turn.Challenge?.Seat,
            ChallengedGain = turn.Challenge?.ScoreChange ?? 0,
            ElapsedMs = (long)turn.Elapsed.TotalMilliseconds,
            DowntimeMs = (long)turn.At.Downtime.TotalMilliseconds,
            TimedOut = turn.TimedOut,
        };

    /// <summary>Adds the statements that store an event of a match.</summary>
    public static void AddStatements(List<Statement> statements, string id, Match match, MatchEvent happened)
    {
        switch (happened)
        {
            case SeatTaken(var number, var seat):
                var row = new SeatRow(id, number, seat.PlayerId, seat.Name, seat.SatAt, seat.Level, seat.Assisted);
                statements.Add(Statement.Insert(row with { IsAccount = seat.IsAccount }));
                break;
            case SeatChanged(var number, var seat):
                statements.Add(new(UpdateSeat, id, number, seat.PlayerId, seat.Name, seat.SatAt, seat.Assisted));
                break;
            case MatchBegan(var at):
                statements.Add(new(UpdateBegan, id, at.Utc, (long)at.Downtime.TotalMilliseconds));
                break;
            case TurnMade(var number, var turn):
                statements.Add(Statement.Insert(TurnRowOf(id, number, turn)));
                break;
            case MatchEnded(var result):
                int? rankedScore = match is { IsRanked: true, IsPlayedOut: true } ? result.Seats[0].Score : null;
                statements.Add(new(UpdateEnded, id, result.At, result.Ending, result.RulesVersion, rankedScore));
                statements.AddRange(ResultRowsOf(id, match, result).Select(Statement.Insert));
                break;
        }
    }

    /// <summary>The match as it stood once its players had sat down, with no turn made.</summary>
    /// <param name="row">The game.</param>
    /// <param name="seats">Its seats, in order.</param>
    /// <param name="words">Its word list, and any words that count beside it.</param>
    public static Match Opening(GameRow row, IEnumerable<SeatRow> seats, GameRules words)
    {
        var rules = words with { Layout = Layout.Parse(row.Layout), Challenges = row.Challenges };
        var game = Game.Start(rules, row.SeatCount, Bag.Parse(row.Deal, rules.TileSet)).OpenedBy(row.Opener);
        var match = new Match(HouseRulesOf(row), game);
        foreach (var seat in seats)
        {
            var taken = new Seat(seat.PlayerId, seat.Name)
            {
                IsAccount = seat.IsAccount,
                Level = seat.Level,
                SatAt = seat.SatAt,
                Assisted = seat.Assisted,
            };
            match = match.After(new SeatTaken(seat.Seat, taken));
        }
        return row.BeganAt is { } at
            ? match.After(new MatchBegan(new(at, TimeSpan.FromMilliseconds(row.BeganDowntimeMs))))
            : match;
    }

    public static Match After(Match match, IEnumerable<TurnRow> turns)
    {
        foreach (var row in turns)
            match = match.After(new TurnMade(row.Number, TurnOf(row, match.Game.Rules.TileSet)));
        return match;
    }

    public static MatchTurn TurnOf(TurnRow row, TileSet tiles)
    {
        Word[] words = [.. (row.Words?.Split(' ') ?? []).Select(word => Word.Parse(word, tiles))];
        var at = new Instant(row.PlayedAt, TimeSpan.FromMilliseconds(row.DowntimeMs));
        return new(row.Seat, Move.Parse(row.Move, tiles), row.Score, at)
        {
            Drawn = Rack.Parse(row.Drawn, tiles),
            Words = words,
            Challenge = row.ChallengedSeat is { } seat ? new(seat, row.ChallengedGain, words) : null,
            Elapsed = TimeSpan.FromMilliseconds(row.ElapsedMs),
            TimedOut = row.TimedOut,
        };
    }

    public static MatchResult ResultOf(GameRow row, IEnumerable<ResultRow> seats) =>
        new(
            row.Ending!.Value,
            row.FinishedAt!.Value,
            [.. seats.Select(seat => new SeatResult(seat.Score, seat.Adjustment, seat.Overtime, seat.IsWinner))],
            row.RulesVersion!.Value
        );

    private static IEnumerable<ResultRow> ResultRowsOf(string id, Match match, MatchResult result)
    {
        foreach (var (number, seat) in result.Seats.Index())
        {
            var figures = SeatFigures.Of(match, number);
            yield return new(id, number, seat.Score, seat.Adjustment, seat.Overtime, seat.IsWinner)
            {
                IsDraw = seat.IsWinner && result.Winners.Length > 1,
                Bingos = figures.Bingos,
                BestWord = figures.BestWord,
                BestScore = figures.BestScore,
            };
        }
    }

    private static HouseRules HouseRulesOf(GameRow row) =>
        new(row.Mode)
        {
            Time = TimeControl.OfSeconds(row.ClockSeconds, row.IncrementSeconds, row.OvertimeSeconds, row.TurnSeconds),
            AllowsHints = row.AllowsHints,
            CleanWords = row.CleanWords,
            Ranked = row.Ranked,
            Rated = row.Rated,
            Invited = row.Invited,
            TournamentId = row.TournamentId,
            Listed = row.ListedUntil is not null,
            Day = row.Day,
        };
}
