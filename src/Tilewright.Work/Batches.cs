using System.Runtime.CompilerServices;

namespace Tilewright.Work;

/// <summary>Ways to run a job's units with only a window of them under way.</summary>
internal static class Batches
{
    /// <summary>Starts each item's work ahead of time, and gives the results in the items' order.</summary>
    public static async IAsyncEnumerable<TResult> InOrderAsync<TItem, TResult>(
        IEnumerable<TItem> items,
        int window,
        Func<TItem, CancellationToken, Task<TResult>> start,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var underWay = new Queue<Task<TResult>>();
        try
        {
            foreach (var item in items)
            {
                underWay.Enqueue(start(item, stop.Token));
                if (underWay.Count == window)
                    yield return await underWay.Dequeue();
            }
            while (underWay.Count > 0)
                yield return await underWay.Dequeue();
        }
        finally
        {
            await stop.CancelAsync();
        }
    }

    /// <summary>Hands on each result as it comes, on any thread, so that one slow unit holds up no other.</summary>
    public static Task InAnyOrderAsync<TUnit, TResult>(
        this IUnitRunner runner,
        IEnumerable<TUnit> units,
        Kit kit,
        Action<TUnit, TResult> merge,
        CancellationToken cancellation
    )
        where TUnit : Unit<TResult> =>
        Parallel.ForEachAsync(
            units,
            new ParallelOptions { MaxDegreeOfParallelism = runner.Window, CancellationToken = cancellation },
            async (unit, stop) => merge(unit, await runner.RunAsync(unit, kit, Urgency.Bulk, stop))
        );

    /// <summary>Cuts a count into ranges of one size, and a last that may be shorter.</summary>
    public static IEnumerable<(int First, int Count)> Ranges(int total, int size)
    {
        for (long first = 0; first < total; first += size)
            yield return ((int)first, (int)Math.Min(size, total - first));
    }
}
