using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>The events that a game writes to the outbox, with its id as their subject.</summary>
internal sealed class FollowUps(Scheduler scheduler, Presence presence)
{
    /// <summary>A computer is to move.</summary>
    public const string ComputerToMove = "computer_to_move";

    /// <summary>A player's time may be up. It comes no later than the deadline, and often earlier.</summary>
    public const string DeadlineNear = "deadline_near";

    /// <summary>The game has been played to its end, and its result is stored.</summary>
    public const string GameEnded = "game_ended";

    /// <summary>The same, for a game that moves its players' ratings.</summary>
    public const string RatedGameEnded = "rated_game_ended";

    /// <summary>The same, for a game that was played from the pages.</summary>
    public const string PageGameEnded = "page_game_ended";

    /// <summary>A tournament's game has ended, or is to: its players have not come, or its table is decided.</summary>
    public const string TournamentGameDue = "tournament_game_due";

    /// <summary>Others wait for a person who has no stream open: to move, or to take a seat that is kept.</summary>
    public const string AbsentPlayerAwaited = "absent_player_awaited";

    /// <summary>A player's time may be running low. It comes no later than the warning is due.</summary>
    public const string WarningNear = "warning_near";

    /// <summary>
    /// Adds the work that a change calls for to its statements, and to the jobs to start once it is stored.
    /// </summary>
    public void Add(GameChange change, StoredGame after, List<JobRow> jobs)
    {
        var was = change.Before.Match;
        var match = after.Match;
        if (
            was.Status == match.Status
            && was.Turns.Length == match.Turns.Length
            && was.AwaitedSeat == match.AwaitedSeat
        )
            return;

        if (match.ComputerToMove is not null)
            Tell(ComputerToMove);
        if (match.AwaitedSeat is { } seat && !presence.IsThere(after.Id, seat))
            Tell(AbsentPlayerAwaited);

        // A job that comes early puts itself off, so a turn that moves the deadline later need not touch it.
        var left = match.TimeToDeadline(change.Now);
        var wasLeft = was.TimeToDeadline(change.Now);
        bool isSooner = left is not null && !(wasLeft <= left);
        if (isSooner)
            Tell(DeadlineNear, left);
        if (left is not null && match.Rules.Time.Warning is { } warning && (isSooner || wasLeft <= warning))
            Tell(WarningNear, left - warning);
        if (!match.IsPlayedOut)
            return;

        Tell(GameEnded);
        if (after.Header.FromPages)
            Tell(PageGameEnded);
        if (match.CountsForRatings)
            Tell(RatedGameEnded);
        if (match.Rules.TournamentId is not null)
            Tell(TournamentGameDue);
        if (match.Rules.Time.CanBeLostOnTime)
            change.Statements.AddRange(scheduler.Cancel(DeadlineNear, after.Id));

        void Tell(string eventName, TimeSpan? delay = null)
        {
            foreach (var job in scheduler.JobsFor(eventName, after.Id, after.Revision, delay))
            {
                change.Statements.Add(Outbox.Add(job));
                jobs.Add(job);
            }
        }
    }
}
