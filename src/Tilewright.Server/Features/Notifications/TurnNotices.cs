using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Notifications;

/// <summary>Tells a player that a game waits for them, unless they have come to look by now.</summary>
internal sealed class TurnNotices(GameReader games, Presence presence, PushSender sender, ServiceClock clock)
    : IJobHandler
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan MaxAge = TimeSpan.FromHours(1);
    private static readonly TimeSpan Worth = TimeSpan.FromDays(3);

    public TimeSpan Lease => 2 * PushSender.Timeout;

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        var game = await games.LoadAsync(job.Subject);
        var match = game.Match;
        if (match.AwaitedSeat is not { } seat || presence.IsThere(game.Id, seat))
            return null;

        var now = clock.Now;
        var notice = new Notice(
            match.HasBegun ? "Your turn" : "A game awaits you",
            NewsFor(seat, match),
            GamePages.PathOf(game.Id),
            game.Id
        );
        if (await sender.SendAsync(match.Seats[seat].PlayerId!, notice, match.TimeToDeadline(now) ?? Worth, stopping))
            return null;

        // Each pause is as long as all the waiting so far.
        var waited = now.Utc - (match.Clocks?.Since.Utc ?? game.Header.StartedAt);
        return waited < MaxAge ? waited + RetryPause : null;
    }

    public static string OthersAt(Match match, int seat) =>
        Printable.List([.. match.Seats.Where((_, other) => other != seat).Select(other => other.Name)]);

    private static string NewsFor(int seat, Match match)
    {
        if (!match.HasBegun)
            return $"{OthersAt(match, seat)} would like to play.";
        if (match.Turns is not [.., var last])
            return $"Your game with {OthersAt(match, seat)} has begun.";
        string name = match.Seats[last.Seat].Name;
        return last.Move switch
        {
            Play =>
                $"{name} played {last.MainWord?.Text.ToUpperInvariant()} for {Printable.Count(last.Score, "point")}.",
            Exchange => $"{name} exchanged {Printable.Count(last.Move.Tiles.Count, "tile")}.",
            Pass => $"{name} passed.",
            Challenge => $"{name} challenged.",
            _ => $"{name} has left the game.",
        };
    }
}
