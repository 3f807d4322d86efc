using System.Diagnostics;

namespace Tilewright;

/// <summary>When a search must stop and give what it has.</summary>
internal readonly struct Deadline(TimeSpan limit, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public static Deadline Never => new(TimeSpan.MaxValue, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    public bool HasPassed => cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(start) >= limit;
}
