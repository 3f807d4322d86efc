using System.Threading.Tasks.Sources;

namespace Tilewright.Server.Hosting.Live;

/// <summary>
/// One stream's wait for its topic. It is used again for every wait, so that a wake-up allocates nothing.
/// </summary>
internal sealed class Watcher : IValueTaskSource<bool>, IDisposable
{
    private readonly Lock state = new();
    private readonly Action<Watcher> leave;
    private readonly CancellationTokenRegistration onLeaving;
    private readonly CancellationTokenRegistration onStopping;
    private ManualResetValueTaskSourceCore<bool> signal;
    private bool isWaiting;
    private bool isWoken = true;
    private volatile bool isEnded;
    private int quietSeconds;

    public Watcher(Topic topic, Action<Watcher> leave, CancellationToken clientLeft, CancellationToken stopping)
    {
        Topic = topic;
        this.leave = leave;
        onLeaving = clientLeft.UnsafeRegister(_ => End(), null);
        onStopping = stopping.UnsafeRegister(_ => End(), null);
    }

    public Topic Topic { get; }

    /// <summary>Whether the stream has been silent for as long as it may be.</summary>
    public bool NeedsHeartbeat => Volatile.Read(ref quietSeconds) >= Topics.HeartbeatSeconds;

    /// <summary>Returns at once the first time, and then after each wake-up.</summary>
    /// <returns>False once the stream is to end.</returns>
    public ValueTask<bool> WaitAsync()
    {
        lock (state)
        {
            if (isWoken || isEnded)
            {
                isWoken = false;
                return new(!isEnded);
            }
            signal.Reset();
            isWaiting = true;
            return new(this, signal.Version);
        }
    }

    /// <param name="onThisThread">Whether the stream sends its news before this returns. No lock may be held.</param>
    public void Wake(bool onThisThread = false)
    {
        lock (state)
        {
            isWoken = !isWaiting;
            if (isWoken)
                return;
            isWaiting = false;
        }
        signal.RunContinuationsAsynchronously = !onThisThread;
        signal.SetResult(!isEnded);
    }

    public void NoteSent() => Volatile.Write(ref quietSeconds, 0);

    public void Tick()
    {
        if (Interlocked.Increment(ref quietSeconds) >= Topics.HeartbeatSeconds)
            Wake();
    }

    public void Dispose()
    {
        onLeaving.Dispose();
        onStopping.Dispose();
        leave(this);
    }

    bool IValueTaskSource<bool>.GetResult(short token) => signal.GetResult(token);

    ValueTaskSourceStatus IValueTaskSource<bool>.GetStatus(short token) => signal.GetStatus(token);

    void IValueTaskSource<bool>.OnCompleted(
        Action<object?> continuation,
        object? state,
        short token,
        ValueTaskSourceOnCompletedFlags flags
    ) => signal.OnCompleted(continuation, state, token, flags);

    private void End()
    {
        isEnded = true;
        Wake();
    }
}
