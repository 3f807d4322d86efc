using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

/// <summary>The API of a game's seats.</summary>
internal static class SeatRoutes
{
    public static void MapSeats(this RouteGroupBuilder games)
    {
        games.MapGet("/{id}/invitation", Invite).WithSummary("Get the link to share, and its QR code").Refuses(404);
        games.MapPost("/{id}/seats", Sit).WithSummary("Sit down, or seat a computer").Refuses(400, 401, 403, 404, 409);
        games
            .MapPut("/{id}/seats/mine", Arrive)
            .WithSummary("Take the seat that a rematch keeps for you")
            .Refuses(401, 403, 404);
        games.MapPatch("/{id}/seats/mine", Rename).WithSummary("Change your name").Refuses(400, 401, 403, 404);
        games
            .MapPost("/{id}/seats/mine/link", MakeLink)
            .WithSummary("Make a private link to your seat")
            .Refuses(401, 403, 404);
        games
            .MapPost("/{id}/seats/mine/browsers", Admit)
            .WithSummary("Open your seat to the browser that asks")
            .Refuses(401, 403, 404, 409);
    }

    private static async Task<LinkView> Invite(string id, HttpRequest request, GameStore store, SiteAddress site) =>
        LinkView.Of(site.For(request), GamePages.PathOf((await store.LoadAsync(id)).Id));

    private static async Task<Created<GameView>> Sit(
        string id,
        SeatRequest request,
        Caller caller,
        HttpContext http,
        Seating seating,
        TimeProvider time
    )
    {
        if (Input.Choice<Level>("level", request.Level) is { } level)
            return TypedResults.Created(
                GameRoutes.PathOf(id),
                GameView.Of(await seating.SeatComputerAsync(id, caller, level), caller, time)
            );
        var keys = NewKeys.For(http);
        return TypedResults.Created(
            GameRoutes.PathOf(id),
            keys.ViewOf(await seating.SitAsync(id, request.Name, keys), time)
        );
    }

    private static async Task<GameView> Arrive(string id, Caller caller, Seating seating, TimeProvider time) =>
        GameView.Of(await seating.ArriveAsync(id, caller), caller, time);

    private static async Task<GameView> Rename(
        string id,
        RenameRequest request,
        Caller caller,
        Seating seating,
        TimeProvider time
    ) => GameView.Of(await seating.RenameAsync(id, caller, request.Name), caller, time);

    // The secret is in the fragment, which a browser sends to no server, so it reaches no log.
    private static async Task<LinkView> MakeLink(
        string id,
        Caller caller,
        HttpRequest request,
        Seating seating,
        SiteAddress site
    ) => LinkView.Of(site.For(request), $"{GamePages.PathOf(id)}#seat={await seating.MakeLinkAsync(id, caller)}");

    private static async Task<GameView> Admit(
        string id,
        Caller caller,
        HttpContext http,
        Seating seating,
        TimeProvider time
    ) => GameView.Of(await seating.AdmitAsync(id, caller, Caller.RememberBrowser(http)), caller, time);
}
