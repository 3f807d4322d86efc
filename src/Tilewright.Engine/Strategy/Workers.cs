using System.Runtime.ExceptionServices;

namespace Tilewright;

/// <summary>Shares numbered jobs among threads that each have their own tools.</summary>
internal static class Workers
{
    public static void Run<TTools>(
        int jobs,
        int threads,
        Func<TTools> makeTools,
        Action<TTools, int> work,
        CancellationToken cancellation
    ) => Run(jobs, threads, _ => makeTools(), work, cancellation);

    /// <summary>
    /// Runs jobs in rising order of number. The calling thread is worker 0. A failure stops the rest and is thrown as
    /// it was.
    /// </summary>
    public static void Run<TTools>(
        int jobs,
        int threads,
        Func<int, TTools> toolsOf,
        Action<TTools, int> work,
        CancellationToken cancellation
    )
    {
        int taken = -1;
        ExceptionDispatchInfo? failure = null;
        void Work(int worker)
        {
            try
            {
                var tools = toolsOf(worker);
                for (
                    int job;
                    failure is null
                        && !cancellation.IsCancellationRequested
                        && (job = Interlocked.Increment(ref taken)) < jobs;

                )
                    work(tools, job);
            }
            catch (Exception problem)
            {
                failure ??= ExceptionDispatchInfo.Capture(problem);
            }
        }

        // Threads of our own: a search must not starve the pool that a server answers requests on.
        var helpers = new Thread[Math.Max(0, Math.Min(threads, jobs) - 1)];
        for (int i = 0; i < helpers.Length; i++)
            (helpers[i] = new(worker => Work((int)worker!)) { IsBackground = true }).Start(i + 1);
        Work(0);
        foreach (var helper in helpers)
            helper.Join();
        failure?.Throw();
        cancellation.ThrowIfCancellationRequested();
    }
}
