using Tilewright.Club.Matches;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>Reads games. The database alone says where one stands, so any server can take the next request.</summary>
internal sealed class GameReader(
    Database database,
    GameCache cache,
    GameUpgrade upgrade,
    WordLists lists,
    ServerWords words
)
{
    private const string SelectRevisions = $"""
        SELECT "Revision", COALESCE((SELECT "Number" FROM "Revisions" WHERE "Name" = '{RevisionRow.AddedWords}'), 0)
        FROM "Games" WHERE "Id" = $1
        """;

    /// <summary>The game as it stands now.</summary>
    /// <exception cref="ProblemException">There is no such game.</exception>
    public async Task<StoredGame> LoadAsync(string id)
    {
        var (revision, wordsRevision) = await RevisionsOfAsync(id);
        await words.CatchUpAsync(wordsRevision);
        if (Recall(id) is not { } known)
            return cache.Keep(await ReadWholeAsync(id));
        if (known.Revision >= revision)
            return known;
        return cache.Keep(await TryAddTurnsAsync(known, revision) ?? await ReadWholeAsync(id));
    }

    /// <summary>The game at this revision or a later one, which needs no query if this server has seen it.</summary>
    public Task<StoredGame> LoadAsync(string id, int revision) =>
        Recall(id) is { } known && known.Revision >= revision ? Task.FromResult(known) : LoadAsync(id);

    /// <summary>The game as this server last saw it, if it has. Another server may have changed it since.</summary>
    public StoredGame? Recall(string id)
    {
        var known = cache.Find(id);
        return
            known is not null
            && ReferenceEquals(known.Match.Game.Rules.ExtraWords, ExtraWords(known.Match.Rules.IsStrict))
            ? known
            : null;
    }

    /// <summary>The added words that count in a game.</summary>
    public Lexicon? ExtraWords(bool isStrict) => isStrict ? null : words.Added;

    private async Task<(int Game, int Words)> RevisionsOfAsync(string id)
    {
        var found = PublicId.IsWellFormed(id)
            ? await database.QueryAsync(new(SelectRevisions, id), row => (row.GetInt32(0), row.GetInt32(1)))
            : [];
        return found is [var revisions]
            ? revisions
            : throw new ProblemException(404, $"There is no game {Printable.Quote(id)}.");
    }

    /// <returns>The game at that revision, or null unless all that it lacks is turns that did not end it.</returns>
    private async Task<StoredGame?> TryAddTurnsAsync(StoredGame known, int revision)
    {
        const string LaterTurns = """
            WHERE "GameId" = $1 AND "Number" >= $2
                AND (SELECT "Revision" FROM "Games" WHERE "Id" = $1) = $3 ORDER BY "Number"
            """;
        if (known.Match.Status != GameStatus.Playing)
            return null;
        var turns = await database.RowsAsync<TurnRow>(LaterTurns, known.Id, known.Match.Turns.Length, revision);

        // Each change adds one to the revision. Only one that follows a time-out makes two turns.
        if (turns.Count != revision - known.Revision || turns.Exists(turn => turn.TimedOut))
            return null;
        var match = MatchRows.After(known.Match, turns);
        return match.Game.IsOver ? null : new(known.Header, revision, match, known);
    }

    // Its parts are read one by one, so they are of one moment only if the revision has stayed the same.
    private async Task<StoredGame> ReadWholeAsync(string id)
    {
        while (true)
        {
            var row = (await database.RowsAsync<GameRow>("""WHERE "Id" = $1""", id)).Single();
            if (row.NeedsUpgrade)
            {
                await upgrade.UpgradeAsync(row);
                continue;
            }
            var seats = await database.RowsAsync<SeatRow>("""WHERE "GameId" = $1 ORDER BY "Seat" """, id);
            var keys = await database.RowsAsync<SeatKeyRow>("""WHERE "GameId" = $1""", id);
            var turns = await database.RowsAsync<TurnRow>("""WHERE "GameId" = $1 ORDER BY "Number" """, id);
            var results = row.Ending is null
                ? []
                : await database.RowsAsync<ResultRow>("""WHERE "GameId" = $1 ORDER BY "Seat" """, id);
            if ((await RevisionsOfAsync(id)).Game != row.Revision)
                continue;

            var rules = new GameRules(lists.ById(row.WordListId)) { ExtraWords = ExtraWords(row.Ranked || row.Rated) };
            var match = MatchRows.After(MatchRows.Opening(row, seats, rules), turns);
            if (row.Ending is not null)
                match = match.After(new MatchEnded(MatchRows.ResultOf(row, results)));
            var header = new GameHeader(id, row.StartedAt, row.WordListName)
            {
                RematchId = row.RematchId,
                Keys = [.. keys],
                MessageCount = row.MessageCount,
                FromPages = row.FromPages,
                GivenTurns = row.GivenTurns,
            };
            return new(header, row.Revision, match);
        }
    }
}
