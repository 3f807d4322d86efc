using Microsoft.Extensions.DependencyInjection.Extensions;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting.Work;

/// <summary>Registers what runs with no request.</summary>
internal static class WorkServices
{
    public static void AddWork(this IServiceCollection services)
    {
        services.AddSingleton<Outbox>();
        services.AddPeriodicTask<ServiceClock>();
        services.AddPeriodicTask<Scheduler>();
        services.AddHostedService(provider => provider.GetRequiredService<Scheduler>());
        services.AddHostedService<Upkeep>();
    }

    public static void AddPeriodicTask<TTask>(this IServiceCollection services)
        where TTask : class, IPeriodicTask
    {
        services.TryAddSingleton<TTask>();
        services.AddSingleton<IPeriodicTask>(provider => provider.GetRequiredService<TTask>());
    }

    /// <param name="services">The server's services.</param>
    /// <param name="name">What the jobs are stored as, which must never change.</param>
    /// <param name="onEvent">The event that calls for one.</param>
    public static void AddJob<THandler>(this IServiceCollection services, string name, string onEvent)
        where THandler : class, IJobHandler
    {
        services.TryAddSingleton<THandler>();
        services.AddSingleton(new JobKind(name, onEvent, typeof(THandler)));
    }

    /// <summary>Counts the time that the service was down, and takes up the jobs that were broken off then.</summary>
    public static async Task ResumeWorkAsync(this IServiceProvider services)
    {
        await services.GetRequiredService<ServiceClock>().RunAsync();

        // Where servers share the database, a job that is taken may be another's.
        if (!services.GetRequiredService<Database>().IsShared)
            await services.GetRequiredService<Outbox>().EndLeasesAsync();
    }
}
