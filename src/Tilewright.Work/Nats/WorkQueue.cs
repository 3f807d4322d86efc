using NATS.Client.Core;
using NATS.Client.JetStream;
using NATS.Client.JetStream.Models;
using NATS.Client.ObjectStore;

namespace Tilewright.Work.Nats;

/// <summary>A connection, and the streams that whoever comes first sets up on it.</summary>
internal sealed class WorkQueue : IAsyncDisposable
{
    public const string Units = "TILEWRIGHT_UNITS";
    public const string Results = "TILEWRIGHT_RESULTS";
    public const string Failed = "TILEWRIGHT_FAILED";

    /// <summary>How long a unit or a result waits to be taken.</summary>
    public static readonly TimeSpan MaxWait = TimeSpan.FromDays(1);

    /// <summary>How long a worker may be silent before its unit goes to another.</summary>
    public static readonly TimeSpan AckWait = TimeSpan.FromSeconds(10);

    /// <summary>How long a word list or leave values are kept after they were last sent.</summary>
    public static readonly TimeSpan KitLife = TimeSpan.FromDays(7);

    private const string KitBucket = "tilewright";
    private const int MaxUnitsWaiting = 20_000;
    private const int MaxUnitsUnderWay = 20_000;
    private const int MaxFailedKept = 1000;
    private const int NotFound = 404;

    private readonly NatsConnection connection;

    // A subject or a consumer's name can't hold a dot.
    private readonly string version;

    public WorkQueue(QueueAddress address)
    {
        Address = address;
        connection = new(address.ToOptions());
        JetStream = new(connection);
        version = string.Concat(
            address.EngineVersion.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_')
        );
    }

    public QueueAddress Address { get; }

    public NatsJSContext JetStream { get; }

    /// <summary>Whether a failure is the queue's, or the way to it.</summary>
    public static bool IsTrouble(Exception failure) =>
        failure is NatsException or TimeoutException or IOException or OperationCanceledException;

    public static string ResultSubject(string sender) => $"tilewright.results.{sender}";

    public string UnitSubject(Urgency? urgency, string sender) =>
        $"tilewright.units.{version}.{urgency?.ToString().ToLowerInvariant() ?? "*"}.{sender}";

    public string FailedSubject() => $"tilewright.failed.{version}";

    /// <summary>Connects, and makes whatever is missing. An operator's changes to a stream are left alone.</summary>
    public async Task<OpenQueue> OpenAsync(CancellationToken cancellation)
    {
        await connection.ConnectAsync().AsTask().WaitAsync(cancellation);
        if (connection.ServerInfo is { JetStreamAvailable: false })
            throw new NatsException("It has JetStream turned off: start nats-server with -js.");
        await EnsureAsync(
            new(Units, ["tilewright.units.>"])
            {
                Retention = StreamConfigRetention.Workqueue,
                MaxAge = MaxWait,
                MaxMsgs = MaxUnitsWaiting,
                Discard = StreamConfigDiscard.New,
            },
            cancellation
        );
        await EnsureAsync(
            new(Results, ["tilewright.results.>"]) { Retention = StreamConfigRetention.Workqueue, MaxAge = MaxWait },
            cancellation
        );
        await EnsureAsync(new(Failed, ["tilewright.failed.>"]) { MaxMsgs = MaxFailedKept }, cancellation);
        return new(
            await LaneAsync(Urgency.Urgent, cancellation),
            await LaneAsync(Urgency.Bulk, cancellation),
            await KitStoreAsync(cancellation)
        );
    }

    public WorkException Unreachable(Exception failure)
    {
        string cause = failure is OperationCanceledException or TimeoutException
            ? "It does not answer"
            : failure.GetBaseException().Message.TrimEnd('.');
        return new($"The queue at {Address} can't be used: {cause}.", failure);
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private async Task EnsureAsync(StreamConfig stream, CancellationToken cancellation)
    {
        try
        {
            await JetStream.GetStreamAsync(stream.Name!, cancellationToken: cancellation);
        }
        catch (NatsJSApiException missing) when (missing.Error.Code == NotFound)
        {
            await JetStream.CreateStreamAsync(stream, cancellation);
        }
    }

    private async Task<INatsObjStore> KitStoreAsync(CancellationToken cancellation)
    {
        var objects = new NatsObjContext(JetStream);
        try
        {
            return await objects.GetObjectStoreAsync(KitBucket, cancellation);
        }
        catch (NatsJSApiException missing) when (missing.Error.Code == NotFound)
        {
            return await objects.CreateObjectStoreAsync(
                new NatsObjConfig(KitBucket) { MaxAge = KitLife },
                cancellation
            );
        }
    }

    // A consumer of NATS 2.9 has one filter, so each urgency has its own.
    private ValueTask<INatsJSConsumer> LaneAsync(Urgency urgency, CancellationToken cancellation) =>
        JetStream.CreateOrUpdateConsumerAsync(
            Units,
            new($"{version}-{urgency}")
            {
                FilterSubject = UnitSubject(urgency, "*"),
                AckWait = AckWait,
                MaxAckPending = MaxUnitsUnderWay,
                MaxWaiting = MaxUnitsUnderWay,
            },
            cancellation
        );
}

/// <summary>The consumers that all workers of one engine version share, and the store of kits.</summary>
internal sealed record OpenQueue(INatsJSConsumer Urgent, INatsJSConsumer Bulk, INatsObjStore Kits);
