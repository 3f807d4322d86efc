using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Notifications;

/// <summary>What a browser subscribes with.</summary>
/// <param name="PublicKey">The applicationServerKey, in base64url.</param>
internal sealed record PushKeyView(string PublicKey);

/// <summary>The API of Web Push, for guests and accounts alike.</summary>
internal static class NotificationRoutes
{
    public static void AddNotifications(this IServiceCollection services)
    {
        services.AddSingleton<PushServices>().AddSingleton<VapidKeys>().AddSingleton<PushSender>();
        services.AddSingleton<Subscriptions>().AddSingleton<IPlayerExport, Subscriptions>();
        services.AddJob<TurnNotices>("turn_notice", FollowUps.AbsentPlayerAwaited);
        services.AddJob<DeadlineWarnings>("deadline_warning", FollowUps.WarningNear);
    }

    public static void MapNotifications(this RouteGroupBuilder api)
    {
        var push = api.MapGroup("/push").WithTags("Notifications");
        push.MapGet("/key", ShowKey).WithSummary("Get the key to subscribe with");
        push.MapPut("/subscription", Subscribe)
            .WithSummary("Be told by Web Push when it is your turn")
            .Refuses(400, 401)
            .RequireRateLimiting(ClientLimits.Costly);
        push.MapDelete("/subscription", Unsubscribe).WithSummary("Stop that for one browser").Refuses(400, 401);
    }

    private static async Task<PushKeyView> ShowKey(VapidKeys keys) => new((await keys.GetAsync()).PublicKey);

    private static async Task<NoContent> Subscribe(SubscriptionRequest request, Caller caller, Subscriptions all)
    {
        await all.AddAsync(request, caller);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> Unsubscribe(
        [FromBody] SubscriptionRequest request,
        Caller caller,
        Subscriptions all
    )
    {
        await all.RemoveAsync(caller.RequirePlayer(), request.Endpoint);
        return TypedResults.NoContent();
    }
}
