using System.Collections.Concurrent;

namespace Tilewright.League.Tests;

/// <summary>
/// A clock that skips short waits and notes how long they were. Long ones, the time-outs, run on the real clock.
/// </summary>
internal sealed class HurriedClock : TimeProvider
{
    public static readonly TimeSpan Timeout = TimeSpan.FromMinutes(1);

    public DateTimeOffset Now { get; set; } = new(2026, 1, 10, 12, 0, 0, TimeSpan.Zero);

    public ConcurrentQueue<double> Waits { get; } = [];

    /// <summary>How long <see cref="Timeout"/> really takes.</summary>
    public TimeSpan RealTimeout { get; set; } = Timeout;

    public override DateTimeOffset GetUtcNow() => Now;

    public override long GetTimestamp() => 0;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        new HurriedTimer(base.CreateTimer(callback, state, Hurry(dueTime), period), this);

    private TimeSpan Hurry(TimeSpan wait)
    {
        if (wait == Timeout)
            return RealTimeout;
        if (wait < TimeSpan.Zero)
            return wait;
        Waits.Enqueue(wait.TotalSeconds);
        return TimeSpan.FromMilliseconds(1);
    }

    private sealed class HurriedTimer(ITimer real, HurriedClock clock) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) => real.Change(clock.Hurry(dueTime), period);

        public void Dispose() => real.Dispose();

        public ValueTask DisposeAsync() => real.DisposeAsync();
    }
}
