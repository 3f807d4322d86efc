using Microsoft.Extensions.Logging;
using Tilewright.Server.Features.Coach.Cards;
using Tilewright.Server.Features.Coach.Practice;
using Tilewright.Server.Features.Coach.Progress;
using Tilewright.Server.Features.Coach.Reviews;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Work;
using Tilewright.Work.Nats;

namespace Tilewright.Server.Features.Coach;

/// <summary>The coach's services and routes: reviews, and the practice, cards and progress that come of them.</summary>
internal static partial class CoachServices
{
    public static void AddCoach(this IServiceCollection services, ServerOptions options)
    {
        services.AddSingleton(provider => NewRunner(options, provider.GetRequiredService<ILogger<IUnitRunner>>()));
        services.AddSingleton<ReviewSources>().AddSingleton<ReviewStore>().AddSingleton<ReviewQueue>();
        services.AddSingleton<ReviewMaker>().AddSingleton<Uploads>();
        services.AddSingleton<Cardbox>().AddSingleton<CardQuestions>();
        services.AddSingleton<Exercises>().AddSingleton<PuzzleBook>().AddSingleton<PlayOn>();
        services.AddSingleton<IPlayerExport, CoachExport>();
        services.AddJob<ReviewOffers>("review_offer", FollowUps.PageGameEnded);
        services.AddJob<QueuedReviews>(ReviewQueue.Queued, ReviewQueue.Queued);
        services.AddJob<AwaitedReviews>(ReviewQueue.Awaited, ReviewQueue.Awaited);
        services.AddJob<Lessons>("lessons", ReviewStore.Ready);
        services.AddJob<OwnPuzzles>("own_puzzles", ReviewStore.Ready);
        services.AddJob<PuzzleStock>("puzzle_stock", PuzzleStock.RunningLow);
    }

    /// <summary>Connects to the queue now, so that trouble with it is logged before the first review waits.</summary>
    /// <exception cref="ServerStartException">A setting for the queue is wrong.</exception>
    public static void ConnectCoach(this IServiceProvider services)
    {
        try
        {
            if (services.GetRequiredService<ServerOptions>().WorkQueue is not null)
                services.GetRequiredService<IUnitRunner>();
        }
        catch (WorkException problem)
        {
            throw new ServerStartException(problem.Message, problem);
        }
    }

    public static void MapCoach(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        api.MapKeptReviews(pages);
        api.MapPractice(pages);
        api.MapCards(pages);
        api.MapProgress(pages);
    }

    // Half the cores are left to turns, and the rest give way to them.
    private static IUnitRunner NewRunner(ServerOptions options, ILogger log) =>
        options.WorkQueue is { } address
            ? new NatsRunner(address, message => LogQueue(log, message), timeout: null)
            : new LocalRunner(Math.Max(1, Environment.ProcessorCount / 2), inBackground: true);

    [LoggerMessage(LogLevel.Warning, "{Message}")]
    private static partial void LogQueue(ILogger log, string message);
}
