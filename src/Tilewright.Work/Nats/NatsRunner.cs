using System.Collections.Concurrent;
using System.Diagnostics;
using NATS.Client.JetStream;

namespace Tilewright.Work.Nats;

/// <summary>
/// Leaves units to workers. JetStream keeps each unit and each result until it is taken, so only a queue that has lost
/// its storage is sent anything twice.
/// </summary>
internal sealed class NatsRunner : IUnitRunner
{
    /// <summary>How long a command goes on waiting for a queue that has gone away.</summary>
    public static readonly TimeSpan CommandTimeout = TimeSpan.FromMinutes(1);

    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MaxSilence = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan TimeToTidy = TimeSpan.FromSeconds(2);

    private readonly string sender = Guid.NewGuid().ToString("N");
    private readonly ConcurrentDictionary<long, TaskCompletionSource<Delivery>> pending = [];
    private readonly CancellationTokenSource closing = new();
    private readonly WorkQueue queue;
    private readonly Action<string> warn;
    private readonly TimeSpan? timeout;
    private readonly Task listening;
    private volatile TaskCompletionSource<Inbox> inbox = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private string? lastWarning;
    private long lastNumber;

    /// <param name="address">The queue.</param>
    /// <param name="warn">Told when the queue is away, or no worker takes the units.</param>
    /// <param name="timeout">
    /// How long the queue may be away before units fail; it must then be there at the start too. Null waits for ever.
    /// </param>
    public NatsRunner(QueueAddress address, Action<string> warn, TimeSpan? timeout)
    {
        queue = new(address);
        this.warn = warn;
        this.timeout = timeout;
        listening = Task.Run(ListenAsync);
    }

    public int Window => 512;

    public async Task<TResult> RunAsync<TResult>(
        Unit<TResult> unit,
        Kit kit,
        Urgency urgency,
        CancellationToken cancellation
    )
    {
        var order = new Order(sender, Number: 0, KitName.Of(kit), unit.GetType().Name, Wire.Write(unit, kit));
        Delivery? delivery = null;
        while (delivery is null)
            delivery = await TryRunAsync(order, kit, urgency, cancellation);
        return delivery.Failure is { } failure
            ? throw new WorkException($"A unit was set aside in the stream {WorkQueue.Failed}. {failure}")
            : Wire.ReadResult<TResult>(delivery, kit);
    }

    /// <summary>Takes back the units that no worker has begun.</summary>
    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await listening;
        using var soon = new CancellationTokenSource(TimeToTidy);
        try
        {
            if (inbox.Task.IsCompletedSuccessfully)
            {
                await queue.JetStream.PurgeStreamAsync(
                    WorkQueue.Units,
                    new() { Filter = queue.UnitSubject(null, sender) },
                    soon.Token
                );
                await queue.JetStream.DeleteConsumerAsync(WorkQueue.Results, sender, soon.Token);
            }
        }
        catch (Exception failure) when (WorkQueue.IsTrouble(failure))
        {
            // What is left expires.
        }
        await queue.DisposeAsync();
        closing.Dispose();
    }

    // A unit that no worker took in all that time has expired, and is sent again.
    private static async Task WaitAsync(Task news, CancellationToken cancellation)
    {
        await news.WaitAsync(WorkQueue.MaxWait, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Each try has a number of its own, so that an earlier one's late failure is not taken for its.</summary>
    /// <returns>Null if the unit must be sent again.</returns>
    private async Task<Delivery?> TryRunAsync(Order order, Kit kit, Urgency urgency, CancellationToken cancellation)
    {
        var current = await inbox.Task.WaitAsync(cancellation);
        long number = Interlocked.Increment(ref lastNumber);
        var answer = pending[number] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            if (await TrySendAsync(order with { Number = number }, kit, urgency, current, cancellation))
                await WaitAsync(Task.WhenAny(answer.Task, current.Lost.Task), cancellation);
            else
                await Task.Delay(RetryDelay, cancellation);
        }
        finally
        {
            pending.TryRemove(number, out _);
        }
        var delivery = answer.Task.IsCompleted ? await answer.Task : null;

        // A queue that lost its storage lost the kit too, so a failure there says nothing of the unit.
        return delivery?.Failure is not null && current.Lost.Task.IsCompleted ? null : delivery;
    }

    /// <returns>False if the queue is away or full.</returns>
    private async Task<bool> TrySendAsync(
        Order order,
        Kit kit,
        Urgency urgency,
        Inbox current,
        CancellationToken cancellation
    )
    {
        try
        {
            await current.Kits.SendAsync(kit).WaitAsync(cancellation);
            var ack = await queue.JetStream.PublishAsync(
                queue.UnitSubject(urgency, sender),
                Wire.Pack(order),
                cancellationToken: cancellation
            );
            ack.EnsureSuccess();
            return true;
        }
        catch (Exception failure) when (WorkQueue.IsTrouble(failure) && !cancellation.IsCancellationRequested)
        {
            WarnOnce($"The queue at {queue.Address} takes no more units for now, so they wait.");
            return false;
        }
    }

    private async Task ListenAsync()
    {
        long? lastSeen = null;
        while (!closing.IsCancellationRequested)
        {
            try
            {
                var open = await queue.OpenAsync(closing.Token).WaitAsync(MaxSilence);
                var results = await OpenInboxAsync(open).WaitAsync(MaxSilence);
                while (true)
                {
                    lastSeen = Stopwatch.GetTimestamp();
                    await ListenOnceAsync(open, results);
                }
            }
            catch (Exception) when (closing.IsCancellationRequested)
            {
                return;
            }
            catch (Exception failure)
            {
                var trouble = queue.Unreachable(failure);
                if (timeout is not null && (lastSeen is null || Stopwatch.GetElapsedTime(lastSeen.Value) > timeout))
                {
                    Replace(next => next.SetException(trouble));
                    return;
                }
                WarnOnce($"{trouble.Message} Its units wait.");
                await Task.Delay(RetryDelay, closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    // While it reconnects, the client waits without end.
    private async Task ListenOnceAsync(OpenQueue open, INatsJSConsumer results)
    {
        using var round = CancellationTokenSource.CreateLinkedTokenSource(closing.Token);
        round.CancelAfter(MaxSilence);
        if (await ReceiveAsync(results, round.Token) == 0 && !pending.IsEmpty)
            await CheckForWorkersAsync(open, round.Token);
        await results.RefreshAsync(round.Token);
    }

    // A consumer that had to be made again means that the queue has forgotten us, and our units too.
    private async Task<INatsJSConsumer> OpenInboxAsync(OpenQueue open)
    {
        var results = await queue.JetStream.CreateOrUpdateConsumerAsync(
            WorkQueue.Results,
            new(sender) { FilterSubject = WorkQueue.ResultSubject(sender), InactiveThreshold = TimeSpan.FromHours(1) },
            closing.Token
        );
        if (!inbox.Task.IsCompletedSuccessfully || (await inbox.Task).Created != results.Info.Created)
            Replace(next => next.SetResult(new(results.Info.Created, new(open.Kits))));
        return results;
    }

    private void Replace(Action<TaskCompletionSource<Inbox>> complete)
    {
        var lost = inbox.Task.IsCompletedSuccessfully ? inbox.Task.Result.Lost : null;
        if (lost is not null)
            inbox = new(TaskCreationOptions.RunContinuationsAsynchronously);
        complete(inbox);
        lost?.SetResult();
    }

    /// <returns>How many results came before the next check was due.</returns>
    private async Task<int> ReceiveAsync(INatsJSConsumer results, CancellationToken cancellation)
    {
        int count = 0;
        var batch = new NatsJSFetchOpts { MaxMsgs = Window, Expires = CheckInterval };
        await foreach (var message in results.FetchAsync<byte[]>(batch, cancellationToken: cancellation))
        {
            // A unit that was done twice has a second result, which nobody waits for.
            if (Wire.Unpack<Delivery>(message.Data) is { } delivery)
                pending.GetValueOrDefault(delivery.Number)?.TrySetResult(delivery);
            await message.AckAsync(cancellationToken: cancellation);
            lastWarning = null;
            count++;
        }
        return count;
    }

    private async Task CheckForWorkersAsync(OpenQueue open, CancellationToken cancellation)
    {
        await open.Urgent.RefreshAsync(cancellation);
        await open.Bulk.RefreshAsync(cancellation);
        if (open.Urgent.Info.NumAckPending + open.Bulk.Info.NumAckPending + open.Bulk.Info.NumWaiting == 0)
            WarnOnce($"Waiting for a worker of engine version {queue.Address.EngineVersion} at {queue.Address}.");
    }

    private void WarnOnce(string message)
    {
        if (Interlocked.Exchange(ref lastWarning, message) != message)
            warn(message);
    }

    /// <summary>The queue for as long as it remembers this runner.</summary>
    private sealed record Inbox(DateTimeOffset Created, KitSender Kits)
    {
        public TaskCompletionSource Lost { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
