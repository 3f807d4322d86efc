using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>When a search must stop and give what it has.</summary>
internal readonly struct Deadline(TimeSpan limit, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public static Deadline Never => new(TimeSpan.MaxValue, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    public bool HasPassed =>
        cancellation.IsCancellationRequested
        || (ChecksLeft is { } left ? --left.Value < 0 : Stopwatch.GetElapsedTime(start) >= limit);

    private StrongBox<long>? ChecksLeft { get; init; }

    /// <summary>
    /// One that passes once it has been checked so often, which ends a search on one thread at the same place on any
    /// machine.
    /// </summary>
    public static Deadline AfterChecks(long checks, CancellationToken cancellation) =>
        new(TimeSpan.MaxValue, cancellation) { ChecksLeft = new(checks) };
}
