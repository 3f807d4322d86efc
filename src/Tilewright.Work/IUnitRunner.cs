namespace Tilewright.Work;

internal enum Urgency
{
    /// <summary>Someone is waiting for it, so it goes before all that is bulk.</summary>
    Urgent,
    Bulk,
}

/// <summary>Gets units done. It is safe to share.</summary>
internal interface IUnitRunner : IAsyncDisposable
{
    /// <summary>How many units one job should have under way to keep it busy.</summary>
    int Window { get; }

    /// <exception cref="WorkException">The queue has been away too long, or the unit was set aside.</exception>
    Task<TResult> RunAsync<TResult>(Unit<TResult> unit, Kit kit, Urgency urgency, CancellationToken cancellation);
}

/// <summary>Work could not be done. The message is for people.</summary>
internal sealed class WorkException(string message, Exception? cause = null) : Exception(message, cause);
