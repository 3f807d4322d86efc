using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Looks every few seconds for what nobody announced: changes made while a connection was down, and a dead server's
/// work.
/// </summary>
internal sealed partial class Upkeep(
    GameStore store,
    ServerWords vocabulary,
    ComputerTurns computers,
    ILogger<Upkeep> log
) : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(3);

    private readonly Channel<bool> calls = Channel.CreateBounded<bool>(1);
    private volatile bool databaseAnswers = true;

    /// <summary>Whether the database answered when it was last asked, for a load balancer.</summary>
    public IResult Health =>
        databaseAnswers ? Results.Text("ok") : Results.Text("The database does not answer.", statusCode: 503);

    public void RunNow() => calls.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await using var timer = new Timer(_ => RunNow(), null, TimeSpan.Zero, Pause);
        bool justStarted = true;
        await foreach (bool _ in calls.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                await store.AnnounceWatchedAsync();
                await vocabulary.CatchUpAsync();
                databaseAnswers = true;
                await computers.ResumeAsync(evenIfTaken: justStarted);
                justStarted = false;
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                var fault = Database.FaultIn(failure);
                if (fault is null)
                    LogFailure(failure);
                else if (databaseAnswers)
                    log.DatabaseFailed(fault.Message);
                databaseAnswers = fault is null;
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "The server's upkeep failed, and will be tried again.")]
    private partial void LogFailure(Exception failure);
}
