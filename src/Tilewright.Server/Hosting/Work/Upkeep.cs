using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting.Work;

/// <summary>
/// Something that every server does for itself again and again, and that loses nothing by failing once.
/// </summary>
internal interface IPeriodicTask
{
    TimeSpan Interval { get; }

    Task RunAsync();
}

/// <summary>Runs the periodic tasks, each by itself, so that none holds up another.</summary>
internal sealed partial class Upkeep(
    IEnumerable<IPeriodicTask> tasks,
    IHostApplicationLifetime lifetime,
    ILogger<Upkeep> log
) : BackgroundService
{
    private static readonly TimeSpan QuietAfterFault = TimeSpan.FromSeconds(30);

    private long quietUntilMs;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // A beat before the server listens would charge players for time in which they could not move.
        var listening = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using (lifetime.ApplicationStarted.Register(listening.SetResult))
            await listening.Task.WaitAsync(stoppingToken);
        await Task.WhenAll(tasks.Select(task => RepeatAsync(task, stoppingToken)));
    }

    private async Task RepeatAsync(IPeriodicTask task, CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(task.Interval);
        while (await timer.WaitForNextTickAsync(stopping))
        {
            try
            {
                await task.RunAsync();
            }
            catch (Exception failure) when (!stopping.IsCancellationRequested)
            {
                Report(task, failure);
            }
        }
    }

    private void Report(IPeriodicTask task, Exception failure)
    {
        if (Database.FaultIn(failure) is not { } fault)
        {
            LogFailure(failure, task.GetType().Name);
        }
        else if (Environment.TickCount64 >= quietUntilMs)
        {
            quietUntilMs = Environment.TickCount64 + (long)QuietAfterFault.TotalMilliseconds;
            log.DatabaseFailed(fault.Message);
        }
    }

    [LoggerMessage(LogLevel.Error, "{Task} failed, and will be tried again.")]
    private partial void LogFailure(Exception failure, string task);
}
