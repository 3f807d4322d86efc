using System.Runtime.InteropServices;

namespace Tilewright.Work;

/// <summary>Runs units on threads of its own, the urgent ones first.</summary>
internal sealed class LocalRunner : IUnitRunner
{
    private const int BackgroundNiceness = 5;

    private readonly PriorityQueue<Action, (Urgency, long)> waiting = new();
    private readonly Task[] threads;
    private long arrivals;
    private bool isClosed;

    /// <param name="threadCount">How many units run at once.</param>
    /// <param name="inBackground">Whether its threads give way to the process's others.</param>
    public LocalRunner(int threadCount, bool inBackground = false) =>
        threads = [
            .. Enumerable
                .Range(0, threadCount)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () => Work(inBackground),
                        default,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                ),
        ];

    // Results are taken in order, so the threads need more to do behind a slow one.
    public int Window => 2 * threads.Length;

    public Task<TResult> RunAsync<TResult>(Unit<TResult> unit, Kit kit, Urgency urgency, CancellationToken cancellation)
    {
        var done = new TaskCompletionSource<TResult>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (waiting)
        {
            ObjectDisposedException.ThrowIf(isClosed, this);
            waiting.Enqueue(Run, (urgency, arrivals++));
            Monitor.Pulse(waiting);
        }
        return done.Task;

        void Run()
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                done.SetResult(unit.Run(kit, cancellation));
            }
            catch (OperationCanceledException)
            {
                done.SetCanceled(cancellation);
            }
            catch (Exception failure)
            {
                done.SetException(failure);
            }
        }
    }

    /// <summary>Waits for the units that it has been given and that are not cancelled.</summary>
    public async ValueTask DisposeAsync()
    {
        lock (waiting)
        {
            isClosed = true;
            Monitor.PulseAll(waiting);
        }
        await Task.WhenAll(threads);
    }

    // On Linux .NET's thread priorities do nothing, and niceness belongs to a thread.
    private static void GiveWay()
    {
        if (OperatingSystem.IsLinux())
            _ = Nice(BackgroundNiceness);
        else
            Thread.CurrentThread.Priority = ThreadPriority.BelowNormal;
    }

    [DllImport("libc", EntryPoint = "nice")]
    private static extern int Nice(int increment);

    private void Work(bool inBackground)
    {
        if (inBackground)
            GiveWay();
        while (Next() is { } run)
            run();
    }

    private Action? Next()
    {
        lock (waiting)
        {
            while (waiting.Count == 0 && !isClosed)
                Monitor.Wait(waiting);
            return waiting.Count > 0 ? waiting.Dequeue() : null;
        }
    }
}
