using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>The API of a game's seats.</summary>
internal static class SeatRoutes
{
    public static void MapSeats(this RouteGroupBuilder games)
    {
        games.MapGet("/{id}/invitation", Invite).WithSummary("Get the link to share, and its QR code").Refuses(404);
        games
            .MapPost("/{id}/seats", Sit)
            .WithSummary("Sit down, or seat a computer")
            .Refuses(400, 401, 403, 404, 409, 422);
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

    private static async Task<LinkView> Invite(string id, HttpRequest request, GameReader games, SiteAddress site) =>
        LinkView.Of(site.For(request), GamePages.PathOf((await games.LoadAsync(id)).Id));

    private static async Task<Created<GameView>> Sit(
        string id,
        SeatRequest request,
        [FromHeader(Name = RequestKey.Header)] string? key,
        Caller caller,
        HttpContext http,
        SeatKeeper seats,
        GameViews views
    )
    {
        string path = GameRoutes.PathOf(id);
        var requestKey = RequestKey.Of(key, http.Request, request, caller.Account);
        if (Input.Choice<Level>("level", request.Level) is { } level)
            return TypedResults.Created(
                path,
                views.For(caller, await seats.SeatComputerAsync(id, caller, level, requestKey))
            );
        var newcomer = await Newcomer.OfAsync(http);
        var game = await seats.SitAsync(id, request.Name, newcomer, requestKey);
        return TypedResults.Created(path, views.For(newcomer, game));
    }

    private static async Task<GameView> Arrive(string id, Caller caller, SeatKeeper seats, GameViews views) =>
        views.For(caller, await seats.ArriveAsync(id, caller));

    private static async Task<GameView> Rename(
        string id,
        RenameRequest request,
        Caller caller,
        SeatKeeper seats,
        GameViews views
    ) => views.For(caller, await seats.RenameAsync(id, caller, request.Name));

    // The secret is in the fragment, which a browser sends to no server, so it reaches no log.
    private static async Task<LinkView> MakeLink(
        string id,
        Caller caller,
        HttpRequest request,
        SeatKeeper seats,
        SiteAddress site
    ) => LinkView.Of(site.For(request), $"{GamePages.PathOf(id)}#seat={await seats.MakeLinkAsync(id, caller)}");

    private static async Task<GameView> Admit(
        string id,
        Caller caller,
        HttpContext http,
        SeatKeeper seats,
        GameViews views
    ) => views.For(caller, await seats.AdmitAsync(id, caller, Caller.RememberBrowser(http)));
}
