using Tilewright.Club.Matches;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>The events that a game writes to the outbox, with its id as their subject.</summary>
internal sealed class FollowUps(Scheduler scheduler)
{
    /// <summary>A computer is to move.</summary>
    public const string ComputerToMove = "computer_to_move";

    /// <summary>A player's time may be up. It comes no later than the deadline, and often earlier.</summary>
    public const string DeadlineNear = "deadline_near";

    /// <summary>The game has been played to its end, and its result is stored.</summary>
    public const string GameEnded = "game_ended";

    /// <summary>
    /// Adds the work that a change calls for to its statements, and to the jobs to start once it is stored.
    /// </summary>
    public void Add(GameChange change, StoredGame after, List<JobRow> jobs)
    {
        var was = change.Before.Match;
        var match = after.Match;
        if (was.Status == match.Status && was.Turns.Length == match.Turns.Length)
            return;

        if (match.ComputerToMove is not null)
            Tell(ComputerToMove);

        // A job that comes early puts itself off, so a turn that moves the deadline later need not touch it.
        var left = match.TimeToDeadline(change.Now);
        if (left is not null && !(was.TimeToDeadline(change.Now) <= left))
            Tell(DeadlineNear, left);

        if (!match.IsPlayedOut)
            return;
        Tell(GameEnded);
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
