using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// When a search must stop and give what it has: after a time, or after an effort, which is repeatable.
/// </summary>
internal readonly struct Deadline(TimeSpan limit, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public static Deadline Never => new(TimeSpan.MaxValue, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    /// <summary>How much of the time or the effort is gone, from 0 to 1 and beyond.</summary>
    public double Progress => Spent is null ? TimeUsed : (double)Spent.Value / Effort;

    public bool HasPassed => cancellation.IsCancellationRequested || Progress >= Share;

    /// <summary>How many more rollouts the effort allows.</summary>
    public long EffortLeft => Spent is null ? long.MaxValue : (long)(Share * Effort) - Spent.Value;

    private double TimeUsed => limit > TimeSpan.Zero ? Stopwatch.GetElapsedTime(start) / limit : 1;

    private double Share { get; init; } = 1;

    private long Effort { get; init; }

    private StrongBox<long>? Spent { get; init; }

    /// <summary>Passes once so many rollouts, or other work of that cost, have been spent.</summary>
    public static Deadline AfterEffort(long rollouts, CancellationToken cancellation = default) =>
        new(TimeSpan.MaxValue, cancellation) { Effort = Math.Max(1, rollouts), Spent = new() };

    /// <summary>Passes when this one's <see cref="Progress"/> reaches a share.</summary>
    public Deadline At(double share) => this with { Share = Math.Min(share, Share) };

    public void Spend(long rollouts)
    {
        if (Spent is not null)
            Interlocked.Add(ref Spent.Value, rollouts);
    }
}
