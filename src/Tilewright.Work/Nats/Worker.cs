using NATS.Client.Core;
using NATS.Client.JetStream;

namespace Tilewright.Work.Nats;

/// <summary>
/// Does the queue's units for its own engine version. It acknowledges one only once the result is stored, so JetStream
/// gives a dead worker's unit to another.
/// </summary>
/// <param name="address">The queue.</param>
/// <param name="cache">Where it keeps compiled word lists.</param>
/// <param name="warn">Told of units that fail, and when the queue is away.</param>
internal sealed class Worker(QueueAddress address, LexiconCache cache, Action<string> warn) : IAsyncDisposable
{
    /// <summary>How often a unit is begun before it is set aside, whether it failed or its worker died.</summary>
    public const int MaxAttempts = 5;

    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(1);

    // An idle thread waits for bulk units, and looks for urgent ones this often. The client allows no less.
    private static readonly NatsJSNextOpts IdleWait = new() { Expires = TimeSpan.FromSeconds(1) };
    private static readonly NatsJSFetchOpts OneIfAny = new() { MaxMsgs = 1, Expires = TimeSpan.FromSeconds(5) };

    // A failed unit returns in the middle of that wait. At its very end, the server may count a delivery to nobody.
    private static readonly AckOpts TryAgainSoon = new() { NakDelay = TimeSpan.FromSeconds(0.5) };

    private readonly WorkQueue queue = new(address);
    private readonly KitShelf shelf = new(cache);
    private string? lastTrouble;
    private long unitsDone;

    public long UnitsDone => Interlocked.Read(ref unitsDone);

    /// <exception cref="WorkException">The queue can't be reached.</exception>
    public async Task ConnectAsync(CancellationToken cancellation)
    {
        try
        {
            await queue.OpenAsync(cancellation);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            throw queue.Unreachable(failure);
        }
    }

    /// <summary>Works until it is stopped, and then gives back the units that it had begun.</summary>
    public Task RunAsync(int threads, CancellationToken stopping) =>
        Task.WhenAll(
            Enumerable.Range(0, threads).Select(_ => Task.Run(() => WorkAsync(stopping), CancellationToken.None))
        );

    public ValueTask DisposeAsync()
    {
        shelf.Dispose();
        return queue.DisposeAsync();
    }

    private static async Task<INatsJSMsg<byte[]>?> NextAsync(OpenQueue open, CancellationToken stopping)
    {
        await foreach (var urgent in open.Urgent.FetchNoWaitAsync<byte[]>(OneIfAny, cancellationToken: stopping))
            return urgent;
        if (await open.Bulk.NextAsync<byte[]>(opts: IdleWait, cancellationToken: stopping) is { } bulk)
            return bulk;

        // A queue that has lost its storage is as silent as an empty one, until it is asked.
        await open.Bulk.RefreshAsync(stopping);
        return null;
    }

    /// <summary>Tells the queue that a unit is still under way, until it is not.</summary>
    private static async Task KeepAliveAsync(INatsJSMsg<byte[]> message, Task work)
    {
        while (true)
        {
            await work.WaitAsync(WorkQueue.AckWait / 4).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (work.IsCompleted)
                return;

            // If the queue is away, the unit goes on all the same.
            await message.AckProgressAsync().AsTask().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task WorkAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                var open = await queue.OpenAsync(stopping);
                lastTrouble = null;
                while (!stopping.IsCancellationRequested)
                {
                    if (await NextAsync(open, stopping) is { } message)
                        await HandleAsync(message, open, stopping);
                }
            }
            catch (Exception failure) when (WorkQueue.IsTrouble(failure))
            {
                string trouble = $"{queue.Unreachable(failure).Message} Trying again.";
                if (!stopping.IsCancellationRequested && Interlocked.Exchange(ref lastTrouble, trouble) != trouble)
                    warn(trouble);
                await Task.Delay(RetryDelay, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task HandleAsync(INatsJSMsg<byte[]> message, OpenQueue open, CancellationToken stopping)
    {
        ulong attempt = message.Metadata!.Value.NumDelivered;
        var order = Wire.Unpack<Order>(message.Data);
        if (order is null || attempt > MaxAttempts)
        {
            string why = order is null ? "It can't be read." : $"Its worker stopped or died {MaxAttempts} times.";
            await SetAsideAsync(message, order, why, stopping);
            return;
        }

        var work = Task.Run(() => DoAsync(order, open, stopping), CancellationToken.None);
        await KeepAliveAsync(message, work);
        if (work.IsCompletedSuccessfully)
        {
            await message.AckAsync(cancellationToken: CancellationToken.None);
            Interlocked.Increment(ref unitsDone);
        }
        else if (stopping.IsCancellationRequested)
        {
            await message.NakAsync(cancellationToken: CancellationToken.None);
        }
        else
        {
            string cause = work.Exception?.GetBaseException().Message ?? "It was cancelled.";
            warn($"A {order.Kind} failed on attempt {attempt} of {MaxAttempts}: {cause}");
            if (attempt < MaxAttempts)
                await message.NakAsync(TryAgainSoon, stopping);
            else
                await SetAsideAsync(message, order, $"It failed {MaxAttempts} times: {cause}", stopping);
        }
    }

    private async Task DoAsync(Order order, OpenQueue open, CancellationToken stopping)
    {
        var kit = await shelf.GetAsync(order.Kit, open.Kits, stopping);
        var unit = Wire.ReadUnit(order, kit);

        // Not on the pool, which must stay free to tell the queue that the unit is under way.
        object? result = await Task.Factory.StartNew(
            () => unit.RunUntyped(kit, stopping),
            stopping,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        await DeliverAsync(order, new(order.Number, Wire.Write(result, kit), null), stopping);
    }

    private async Task DeliverAsync(Order order, Delivery delivery, CancellationToken stopping)
    {
        string subject = WorkQueue.ResultSubject(order.Sender);
        (await queue.JetStream.PublishAsync(subject, Wire.Pack(delivery), cancellationToken: stopping)).EnsureSuccess();
    }

    private async Task SetAsideAsync(INatsJSMsg<byte[]> message, Order? order, string why, CancellationToken stopping)
    {
        var headers = new NatsHeaders { ["Tilewright-Failure"] = Uri.EscapeDataString(why) };
        var ack = await queue.JetStream.PublishAsync(
            queue.FailedSubject(),
            message.Data,
            headers: headers,
            cancellationToken: stopping
        );
        ack.EnsureSuccess();
        if (order is not null)
            await DeliverAsync(order, new(order.Number, null, why), stopping);
        await message.AckAsync(cancellationToken: stopping);
        warn($"Set a unit aside in the stream {WorkQueue.Failed}. {why}");
    }
}
