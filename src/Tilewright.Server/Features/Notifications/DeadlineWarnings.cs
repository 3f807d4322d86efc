using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Notifications;

/// <summary>Reminds a player who is not looking that their time is running out, once in a turn.</summary>
internal sealed class DeadlineWarnings(
    GameReader games,
    Presence presence,
    PushSender sender,
    Writer writer,
    ServiceClock clock
) : IJobHandler
{
    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        var game = await games.LoadAsync(job.Subject);
        var match = game.Match;
        if (match.TimeToDeadline(clock.Now) is not { } left || left <= TimeSpan.Zero)
            return null;
        if (left > match.Rules.Time.Warning)
            return left - match.Rules.Time.Warning;

        // The job is taken off the table first: a reminder is better lost in a crash than sent twice.
        int seat = match.OnTheClock!.Value;
        if (presence.IsThere(game.Id, seat) || !await writer.WriteAsync(new(game.Id) { Guard = Outbox.Complete(job) }))
            return null;
        string body = $"You have {InWords(left)} to move against {TurnNotices.OthersAt(match, seat)}.";
        var notice = new Notice("Your time is running out", body, GamePages.PathOf(game.Id), game.Id);
        await sender.SendAsync(match.Seats[seat].PlayerId!, notice, left, stopping);
        return null;
    }

    private static string InWords(TimeSpan left) =>
        left.TotalHours >= 1.5
            ? Printable.Count((long)Math.Round(left.TotalHours), "hour")
            : Printable.Count((long)Math.Ceiling(left.TotalMinutes), "minute");
}
