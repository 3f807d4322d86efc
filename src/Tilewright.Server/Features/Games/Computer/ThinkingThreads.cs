using System.Collections.Concurrent;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>
/// A few threads for searches, and a bounded line for them. They are not the pool's, so thinking never holds up a
/// request.
/// </summary>
internal sealed class ThinkingThreads : IDisposable
{
    private readonly BlockingCollection<Action<Workbench>> waiting;
    private readonly Thread[] threads;

    public ThinkingThreads(int count, int maxWaiting)
    {
        waiting = new(maxWaiting);
        threads =
        [
            .. Enumerable.Range(0, count).Select(_ => new Thread(Work) { IsBackground = true, Name = "Thinking" }),
        ];
        foreach (var thread in threads)
            thread.Start();
    }

    public int Count => threads.Length;

    /// <summary>Whether more searches wait than there are threads.</summary>
    public bool IsCrowded => waiting.Count > threads.Length;

    /// <exception cref="ProblemException">The line is full.</exception>
    public Task<T> RunAsync<T>(Func<Workbench, T> search, CancellationToken cancellation)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        return waiting.TryAdd(Run)
            ? done.Task
            : throw new ProblemException(503, "The server is busy thinking. Try again in a moment.");

        void Run(Workbench bench)
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                done.SetResult(search(bench));
            }
            catch (Exception failure)
            {
                done.SetException(failure);
            }
        }
    }

    public void Dispose()
    {
        waiting.CompleteAdding();
        foreach (var thread in threads)
            thread.Join();
        waiting.Dispose();
    }

    private void Work()
    {
        var bench = new Workbench();
        foreach (var run in waiting.GetConsumingEnumerable())
            run(bench);
    }
}

/// <summary>One thread's players and analysers, which are costly to make and not safe to share.</summary>
internal sealed class Workbench
{
    private const int MaxKept = 12;

    private readonly Dictionary<object, object> tools = [];

    public T Get<T>(object key, Func<T> make)
        where T : class
    {
        if (tools.TryGetValue(key, out object? tool))
            return (T)tool;
        if (tools.Count == MaxKept)
            tools.Clear();
        return (T)(tools[key] = make());
    }
}
