using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;
using Tilewright.Server.Features.Leaderboard;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games;

/// <summary>
/// Loads and changes games. The database alone says where a game stands, so any server can take the next request:
/// a game kept in memory only spares replaying the turns that the database confirms.
/// </summary>
internal sealed class GameStore(
    Database database,
    GameTables tables,
    WordLists lists,
    ServerWords vocabulary,
    Changes changes,
    Metrics metrics,
    TimeProvider time
) : IDisposable
{
    private const int MaxKept = 4000;

    private static readonly MemoryCacheEntryOptions WhilePlayed = new()
    {
        Size = 1,
        SlidingExpiration = TimeSpan.FromMinutes(10),
    };
    private static readonly MemoryCacheEntryOptions Briefly = new()
    {
        Size = 1,
        SlidingExpiration = TimeSpan.FromSeconds(10),
    };

    private readonly MemoryCache replayed = new(
        new MemoryCacheOptions { SizeLimit = MaxKept, ExpirationScanFrequency = TimeSpan.FromSeconds(5) }
    );

    /// <summary>Raised once a change that this server made is on disk.</summary>
    public event Action<StoredGame>? Saved;

    /// <exception cref="ProblemException">There is no such game.</exception>
    public async Task<StoredGame> LoadAsync(string id)
    {
        var known = replayed.Get<StoredGame>(id);
        var news = (
            GameId.IsWellFormed(id) ? await tables.ReadNewsAsync(id, known?.Game.TurnCount ?? int.MaxValue) : null
        ) ?? throw NoGame(id);
        await vocabulary.CatchUpAsync(news.WordsRevision);

        // Each change adds one to the revision, so this tells whether all of them were turns.
        if (known is null || news.Revision - known.Row.Revision != news.Turns.Count)
            return Keep(Restore(await tables.ReadAsync(id) ?? throw NoGame(id)));
        if (!ReferenceEquals(known.Game.Rules.ExtraWords, ExtraWordsOf(known.Row)))
            known = Keep(Restore(known.Row));
        return news.Turns.Count == 0
            ? known
            : Keep((known with { Row = known.Row with { Revision = news.Revision } }).Replaying(news.Turns));
    }

    /// <summary>The game at this revision or a later one, which needs no query if this server has seen it.</summary>
    public Task<StoredGame> LoadAsync(string id, int revision) =>
        replayed.Get<StoredGame>(id) is { } known && known.Row.Revision >= revision
            ? Task.FromResult(known)
            : LoadAsync(id);

    /// <returns>The game, or null if it is a ranked daily game and its browser has one already.</returns>
    public async Task<StoredGame?> TryAddAsync(GameRow row)
    {
        if (!await tables.TryInsertAsync(row))
            return null;
        CountNew(row);
        return Keep(Restore(row));
    }

    /// <summary>
    /// Changes a game. If another request changes it first, the change is made afresh from what that one left.
    /// </summary>
    /// <param name="id">The game.</param>
    /// <param name="change">Gives the game as it should be, or the same one to leave it, or throws to refuse.</param>
    /// <param name="newGame">A game to store along with the change, if one is made.</param>
    /// <returns>The game once the change is on disk.</returns>
    public async Task<StoredGame> ChangeAsync(string id, Func<StoredGame, StoredGame> change, GameRow? newGame = null)
    {
        while (true)
        {
            var before = await LoadAsync(id);
            var after = change(before);
            if (ReferenceEquals(after, before))
                return before;
            after = after with { Row = NextRevision(after) };
            if (!await tables.TryUpdateAsync(before.Row, after.Row, newGame))
                continue;

            Keep(after);
            changes.Announce(id, after.Row.Revision);
            if (after.Row.RankedScore is not null)
                changes.Announce(Rankings.Topic);
            metrics.Turns.Add(after.Game.TurnCount - before.Game.TurnCount);
            if (newGame is not null)
                CountNew(newGame);
            Saved?.Invoke(after);
            return after;
        }
    }

    /// <summary>Announces where each watched game stands, which wakes only the streams that missed a change.</summary>
    public async Task AnnounceWatchedAsync()
    {
        string[] ids = changes.WatchedTopics();
        if (ids.Length == 0)
            return;
        await using var db = database.Open();
        var watched = db
            .Games.Where(game => EF.Parameter(ids).Contains(game.Id))
            .Select(game => new { game.Id, game.Revision });
        foreach (var game in await watched.ToListAsync())
            changes.Announce(game.Id, game.Revision);
    }

    public void Dispose() => replayed.Dispose();

    private static ProblemException NoGame(string id) => new(404, $"There is no game {Printable.Quote(id)}.");

    private GameRow NextRevision(StoredGame stored) =>
        stored.Row with
        {
            Revision = stored.Row.Revision + 1,
            FinishedAt = stored.Game.IsOver ? stored.Row.Turns[^1].PlayedAt : stored.Row.FinishedAt,
            RankedScore = stored is { Game.IsOver: true, IsRanked: true } ? stored.Game.Players[0].Score : null,
            ComputerSince = stored.ComputerToMove is null ? null : time.UtcNow,
        };

    private void CountNew(GameRow row) =>
        metrics.Games.Add(1, KeyValuePair.Create<string, object?>("mode", Api.NameOf(row.Mode)));

    private StoredGame Keep(StoredGame stored) =>
        replayed.Set(stored.Id, stored, stored.Status == GameStatus.Finished ? Briefly : WhilePlayed);

    private Lexicon? ExtraWordsOf(GameRow row) => row.Ranked ? null : vocabulary.Added;

    private StoredGame Restore(GameRow row) =>
        StoredGame.Restore(
            row,
            new(lists.ById(row.WordListId))
            {
                Layout = Layout.Parse(row.Layout),
                Challenges = row.Challenges,
                ExtraWords = ExtraWordsOf(row),
            }
        );
}
