using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>
/// Stores changes of games: the rows and the work that follows from them in one transaction, and then the news.
/// </summary>
internal sealed class GameStore(
    GameReader reader,
    GameCache cache,
    Database database,
    Writer writer,
    ServerWords words,
    SignIns signIns,
    FollowUps followUps,
    Scheduler scheduler,
    ServiceClock clock,
    Topics topics,
    Metrics metrics
)
{
    /// <summary>The topic that is announced when a finished ranked game is new or has changed.</summary>
    public const string RankedTopic = "ranked";

    private const string NextRevision =
        """UPDATE "Games" SET "Revision" = $2 + 1 WHERE "Id" = $1 AND "Revision" = $2""";
    private const string NextRevisionWhileSignedIn =
        $"""{NextRevision} AND EXISTS (SELECT 1 FROM "SignIns" WHERE "SignIns"."Id" = $3)""";

    private const int MaxAttempts = 50;

    /// <summary>
    /// Changes a game. If another request changes it first, the change is made afresh from what that one left.
    /// </summary>
    /// <param name="id">The game.</param>
    /// <param name="decide">Makes the change, or none to leave the game as it is, or throws to refuse.</param>
    /// <returns>The game once the change is on disk.</returns>
    public async Task<StoredGame> ChangeAsync(string id, Action<GameChange> decide)
    {
        if (TryFromMemory(id, decide) is { } guessed && await TryStoreAsync(guessed) is { } confirmed)
            return confirmed;
        for (int attempt = 0; attempt < MaxAttempts; attempt++)
        {
            var change = new GameChange(await reader.LoadAsync(id), clock.Now);
            decide(change);
            if (change.Statements.Count == 0)
                return change.Before;
            if (await TryStoreAsync(change) is { } stored)
                return stored;
        }
        throw new ProblemException(503, "Too many requests are changing this game at once. Try again in a moment.");
    }

    /// <summary>Makes a change with no query, if the game in memory accepts it and is still the newest.</summary>
    /// <returns>The game once the change is on disk, or null if it was not made.</returns>
    public async Task<StoredGame?> TryChangeAsync(string id, Action<GameChange> decide) =>
        TryFromMemory(id, decide) is { } guessed ? await TryStoreAsync(guessed) : null;

    /// <returns>The game once it is on disk, or null if it has changed since, or a row's key is taken.</returns>
    public async Task<StoredGame?> TryStoreAsync(GameChange change)
    {
        var after = change.After();
        var companion = change.Companion?.After();
        List<JobRow> jobs = [];
        followUps.Add(change, after, jobs);
        if (change.Companion is { } added)
        {
            followUps.Add(added, companion!, jobs);
            change.Statements.AddRange(added.Statements);
        }

        bool isRanked = after.Match is { IsRanked: true, IsPlayedOut: true };
        var write = new Write(change.Id, change.Statements)
        {
            Guard = GuardOf(change),
            Notices = database.IsShared ? NoticesOf(after, isRanked) : [],
        };
        if (!await writer.WriteAsync(write))
        {
            if (change.SignInId is { } signInId && await signIns.HasEndedAsync(signInId))
                throw new ProblemException(403, "Your sign-in has ended, so you have no seat in this game.");
            return null;
        }

        Publish(change, after);
        if (companion is not null)
            Publish(change.Companion!, companion);
        if (isRanked)
            topics.Announce(RankedTopic);
        foreach (var job in jobs)
            scheduler.Start(job);
        return after;
    }

    /// <summary>Stores new games in the transaction of another feature's write, so that all are made or none.</summary>
    /// <returns>Whether the write was made.</returns>
    public async Task<bool> TryStoreWithAsync(Write write, IReadOnlyList<GameChange> deals)
    {
        var games = deals.Select(deal => (Deal: deal, After: deal.After())).ToList();
        List<JobRow> jobs = [];
        foreach (var (deal, after) in games)
            followUps.Add(deal, after, jobs);
        Statement[] statements = [.. write.Statements, .. deals.SelectMany(deal => deal.Statements)];
        if (!await writer.WriteAsync(write with { Statements = statements }))
            return false;
        foreach (var (deal, after) in games)
            Publish(deal, after);
        jobs.ForEach(scheduler.Start);
        return true;
    }

    /// <summary>
    /// Decides a change on the game in memory, with no query: storing it checks the revision. Nothing would check a
    /// refusal, or the added words, so those need a fresh look.
    /// </summary>
    private GameChange? TryFromMemory(string id, Action<GameChange> decide)
    {
        if (reader.Recall(id) is not { } known || (database.IsShared && words.Added.Count > 0))
            return null;
        var change = new GameChange(known, clock.Now);
        try
        {
            decide(change);
        }
        catch (ProblemException)
        {
            return null;
        }
        bool failedWords = change.Match.Turns is [.., { Challenge.Upheld: true }];
        return change.Statements.Count == 0 || failedWords ? null : change;
    }

    private static Statement? GuardOf(GameChange change) =>
        change switch
        {
            { IsNew: true } => null,
            { SignInId: null } => new(NextRevision, change.Id, change.Before.Revision),
            _ => new(NextRevisionWhileSignedIn, change.Id, change.Before.Revision, change.SignInId),
        };

    private static string[] NoticesOf(StoredGame game, bool isRanked)
    {
        string changed = Topics.NoticeOf(game.Id, game.Revision);
        return isRanked ? [changed, Topics.NoticeOf(RankedTopic)] : [changed];
    }

    private void Publish(GameChange change, StoredGame after)
    {
        cache.Keep(after);
        topics.Announce(after.Id, after.Revision);
        metrics.Turns.Add(after.Match.Turns.Length - change.Before.Match.Turns.Length);
        if (change.IsNew)
            metrics.Games.Add(1, KeyValuePair.Create<string, object?>("mode", Api.NameOf(after.Match.Rules.Mode)));
    }
}
