using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using Tilewright.Club.Matches;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>
/// Fills in what the first release worked out on every read: each turn's score, words and time, and the result. A game
/// is upgraded in one write, so the work can be broken off anywhere, and servers can share it.
/// </summary>
internal sealed partial class GameUpgrade(
    Database database,
    Writer writer,
    Scheduler scheduler,
    ILogger<GameUpgrade> log
)
{
    private const int GamesAtOnce = 200;

    private const string MarkDone = """UPDATE "Games" SET "NeedsUpgrade" = $2 WHERE "Id" = $1 AND "NeedsUpgrade" """;

    private const string UpdateTurn = """
        UPDATE "Turns" SET "Score" = $3, "Words" = $4, "ChallengedSeat" = $5, "ChallengedGain" = $6, "ElapsedMs" = $7
        WHERE "GameId" = $1 AND "Number" = $2
        """;

    private const string InRange = """WHERE "GameId" BETWEEN $1 AND $2 ORDER BY "GameId", """;

    private readonly ConcurrentDictionary<string, GameRules> rulesByList = [];

    public async Task UpgradeAllAsync()
    {
        const string Next = """WHERE "NeedsUpgrade" AND "Id" > $1 ORDER BY "Id" LIMIT $2""";
        var storing = Task.CompletedTask;
        for (
            string last = "";
            await database.RowsAsync<GameRow>(Next, last, GamesAtOnce) is [_, ..] games;
            last = games[^1].Id
        )
        {
            if (last == "")
                LogBegun();

            // The next games are replayed while these are stored.
            var writes = await WritesForAsync(games, (game, failure) => LogDamaged(game.Id, failure.Message));
            await storing;
            storing = Task.WhenAll(writes.Select(writer.WriteAsync));
        }
        await storing;
    }

    /// <exception cref="InvalidOperationException">Its rows make no game.</exception>
    public async Task UpgradeAsync(GameRow game)
    {
        var writes = await WritesForAsync([game], (_, failure) =>
            throw new InvalidOperationException(failure.Message, failure)
        );
        await writer.WriteAsync(writes.Single());
    }

    private async Task<List<Write>> WritesForAsync(List<GameRow> games, Action<GameRow, Exception> onDamage)
    {
        object[] range = [games[0].Id, games[^1].Id];
        var seats = (await database.RowsAsync<SeatRow>($"{InRange} \"Seat\"", range)).ToLookup(seat => seat.GameId);
        var turns = (await database.RowsAsync<TurnRow>($"{InRange} \"Number\"", range)).ToLookup(turn => turn.GameId);
        List<Write> writes = [];
        foreach (var game in games)
        {
            try
            {
                var opening = MatchRows.Opening(game, seats[game.Id], await RulesOfAsync(game.WordListId));
                writes.Add(
                    new(game.Id, StatementsFor(game, opening, turns[game.Id])) { Guard = new(MarkDone, game.Id, false) }
                );
            }
            catch (Exception failure)
                when (failure is FormatException or InvalidOperationException or ArgumentException)
            {
                onDamage(game, failure);
            }
        }
        return writes;
    }

    private List<Statement> StatementsFor(GameRow game, Match match, IEnumerable<TurnRow> turns)
    {
        List<Statement> statements = [];
        foreach (var old in turns)
        {
            var turn = MatchRows.TurnOf(old, match.Game.Rules.TileSet);
            var next = match.Game.Replay(turn.Seat, turn.Move, turn.Drawn, turn.Words);
            match = Referee.Record(match, next, turn.At).Match;
            var row = MatchRows.TurnRowOf(game.Id, old.Number, match.Turns[^1]);
            statements.Add(
                new(
                    UpdateTurn,
                    game.Id,
                    row.Number,
                    row.Score,
                    row.Words,
                    row.ChallengedSeat,
                    row.ChallengedGain,
                    row.ElapsedMs
                )
            );
        }
        if (game.FinishedAt is { } calledOff && !match.HasBegun)
            match = match.After(new MatchEnded(MatchResult.CalledOff(calledOff)));
        if (match.Result is { } result)
            MatchRows.AddStatements(statements, game.Id, match, new MatchEnded(result));
        if (match.ComputerToMove is not null)
            statements.AddRange(
                scheduler.JobsFor(FollowUps.ComputerToMove, game.Id, game.Revision, TimeSpan.Zero).Select(Outbox.Add)
            );
        return statements;
    }

    // A replay asks no word list, so its tiles are enough.
    private async Task<GameRules> RulesOfAsync(string listId)
    {
        if (rulesByList.TryGetValue(listId, out var rules))
            return rules;
        var tiles = await database.QueryAsync(
            new("""SELECT "TileSet" FROM "WordLists" WHERE "Id" = $1""", listId),
            row => row.GetString(0)
        );
        return rulesByList[listId] = new(Lexicon.From(Array.Empty<Word>(), TileSet.Parse(tiles.Single())));
    }

    [LoggerMessage(
        LogLevel.Warning,
        "Upgrading the stored games. If this is broken off, the next start goes on with it."
    )]
    private partial void LogBegun();

    [LoggerMessage(LogLevel.Error, "Game {Game} can't be replayed, and is left as it is: {Cause}")]
    private partial void LogDamaged(string game, string cause);
}
