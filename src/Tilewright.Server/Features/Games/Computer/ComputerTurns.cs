using System.Diagnostics;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>
/// Makes the computers' turns. Should two servers think about the same one, only the first to store it succeeds.
/// </summary>
internal sealed class ComputerTurns(
    GameReader reader,
    GameStore store,
    ComputerMoves moves,
    Metrics metrics,
    ServerOptions options
) : IJobHandler
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    public TimeSpan Lease => options.ThinkingTime + Grace;

    public int MaxAtOnce => ComputerMoves.MaxWaiting;

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        var match = (await reader.LoadAsync(job.Subject, job.Version)).Match;
        if (match.ComputerToMove is not { } level)
            return null;

        long began = Stopwatch.GetTimestamp();
        var move = await moves.ChooseAsync(match, level, stopping);
        var tag = KeyValuePair.Create<string, object?>("level", Api.NameOf(level));
        metrics.ComputerTime.Record(Stopwatch.GetElapsedTime(began).TotalSeconds, tag);

        // Any turn made meanwhile has stored a job of its own, if a computer is to move after it.
        var turn = new TakeTurn(match.Game.ToMove, match.Turns.Length, new WrittenMove(move));
        await store.ChangeAsync(job.Subject, change =>
        {
            if (change.Match.Turns.Length == turn.Number)
                change.Apply(turn);
        });
        return null;
    }
}
