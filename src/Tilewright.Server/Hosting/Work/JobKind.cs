using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Hosting.Work;

/// <summary>Does one kind of job. It may be given the same job twice, so its effect must apply only once.</summary>
internal interface IJobHandler
{
    /// <summary>How long it may take before another server does the job too.</summary>
    TimeSpan Lease => TimeSpan.FromSeconds(5);

    /// <summary>How many of its jobs one server takes at once.</summary>
    int MaxAtOnce => 200;

    /// <returns>How long until the job is due again, or null if it is done.</returns>
    Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping);
}

/// <summary>A kind of job, which an event calls for. Whoever tells of the event knows nothing of its readers.</summary>
/// <param name="Name">What the kind is stored as.</param>
/// <param name="Event">The event's name.</param>
/// <param name="Handler">The type of its <see cref="IJobHandler"/>.</param>
internal sealed record JobKind(string Name, string Event, Type Handler);
