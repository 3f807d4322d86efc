using System.Collections.Concurrent;

namespace Tilewright.Work.Tests;

/// <summary>A NATS server, a runner that sends to it, and workers that start with nothing.</summary>
internal sealed class Farm(params string[] options) : IAsyncDisposable
{
    private readonly TempFolder cache = new();
    private readonly CancellationTokenSource stop = new();
    private readonly List<(Worker Worker, Task Running)> workers = [];
    private NatsRunner? runner;

    public static GameRules Rules { get; } = new(Lexicon.From(Lexicon.English.Where(word => word.Length <= 6)));

    public static CancellationToken Stopped => TestContext.Current.CancellationToken;

    public NatsServer Server { get; } = new(options);

    public QueueAddress Address
    {
        get => field ??= QueueAddress.Read(Server.Url)!;
        set;
    }

    public ConcurrentQueue<string> Warnings { get; } = [];

    public NatsRunner Runner => runner ??= new(Address, Warnings.Enqueue, timeout: null);

    public static Farm Start(params string[] options)
    {
        var farm = new Farm(options);
        farm.Server.Start();
        return farm;
    }

    public static SelfPlayUnit Games(int first, int count = 1) =>
        new(Level.Expert, null, Seed: 3, TimeSpan.Zero, first, count, KeepsGames: false);

    public Task<SelfPlayResult> Send(SelfPlayUnit unit, Urgency urgency = Urgency.Bulk) =>
        Runner.RunAsync(unit, new(Rules, null), urgency, Stopped).WaitAsync(TimeSpan.FromMinutes(3), Stopped);

    public Worker AddWorker(int threads = 1, QueueAddress? address = null)
    {
        var worker = new Worker(address ?? Address, new(cache.Path), Warnings.Enqueue);
        workers.Add((worker, worker.RunAsync(threads, stop.Token)));
        return worker;
    }

    public Task UntilWarned(string text) =>
        Until(() => Task.FromResult(Warnings.Any(warning => warning.Contains(text, StringComparison.Ordinal))));

    public Task UntilHolds(string stream, long messages) => Until(async () => await CountIn(stream) == messages);

    public async Task<long> CountIn(string stream)
    {
        await using var queue = new WorkQueue(Address);
        await queue.OpenAsync(Stopped);
        return (await queue.JetStream.GetStreamAsync(stream, cancellationToken: Stopped)).Info.State.Messages;
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        foreach (var (worker, running) in workers)
        {
            await running;
            await worker.DisposeAsync();
        }
        if (runner is not null)
            await runner.DisposeAsync();
        Server.Dispose();
        cache.Dispose();
        stop.Dispose();
    }

    // The limit only keeps a failing test from hanging.
    private static async Task Until(Func<Task<bool>> holds)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!await holds())
            await Task.Delay(100, timeout.Token);
    }
}
