using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games;

/// <summary>Takes a player whose time is up out of the game, with no request from anyone.</summary>
internal sealed class Deadlines(GameStore store, ServiceClock clock) : IJobHandler
{
    public int MaxAtOnce => 2000;

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        var game = await store.ChangeAsync(job.Subject, change => change.Apply(new CheckTime()));
        return game.Match.TimeToDeadline(clock.Now);
    }
}
