using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Puzzles;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Pages;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

internal sealed record RoomStepRequest(
    [property: Description("The view's turn. With its status, it makes a repeat harmless.")] int? Turn = null,
    [property: Description("The view's status.")] string? Status = null
);

/// <summary>The API and the page of Duplicate for a room.</summary>
internal static class RoomRoutes
{
    public static void AddRooms(this IServiceCollection services)
    {
        services.AddSingleton<RoomDesk>().AddSingleton<RoomPlays>();
        services.AddSingleton<MyRooms>().AddSingleton<IPlayerExport, MyRooms>();
        services.AddPeriodicTask<RoomCache>();
        services.AddJob<RoomClock>("room_step", RoomClock.StepNear);
    }

    public static void MapRooms(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var all = api.MapGroup("/rooms").WithTags("Duplicate");
        all.MapPost("", Create)
            .WithSummary("Open a room for Duplicate, which you host")
            .Refuses(400)
            .RequireRateLimiting(ClientLimits.Costly);

        var one = all.MapGroup("/{id}");
        one.MapGet("", Show).WithSummary("See a room").Refuses(404);
        one.MapGet("/events", Follow).WithSummary("Follow a room by server-sent events").StreamsEvents().Refuses(404);
        one.MapGet("/invitation", Invite).WithSummary("Get the link to share, and its QR code").Refuses(404);
        one.MapGet("/results", ShowResults).WithSummary("See the whole ranking, and every closed turn").Refuses(404);
        one.MapPost("/players", Join).WithSummary("Join, at any turn").Refuses(400, 404, 409);
        one.MapDelete("/players/{player}", Remove).WithSummary("Leave, or send a player away").Refuses(401, 403, 404);
        one.MapPost("/steps", Step)
            .WithSummary("Deal the next rack now, or close the open turn")
            .Refuses(400, 401, 403, 404);
        one.MapPost("/end", End).WithSummary("End the game after the turns that have closed").Refuses(401, 403, 404);
        one.MapPost("/previews", Preview)
            .WithSummary("See what a play would score")
            .Refuses(400, 401, 403, 404, 409, 422);
        one.MapPost("/plays", TakePlay)
            .WithSummary("Make your play of the open turn, or change it")
            .Refuses(400, 401, 403, 404, 409)
            .Produces<MoveProblem>(422, Problem.ContentType);
        pages.MapGet("/rooms/{id}", ShowPage);
    }

    public static string PathOf(string id) => $"/rooms/{id}";

    private static async Task<Created<RoomView>> Create(
        NewRoomRequest request,
        HttpContext http,
        RoomDesk desk,
        ServiceClock clock
    )
    {
        var host = await Caller.AsPlayerAsync(http);
        var room = await desk.CreateAsync(request, host.RequirePlayer());
        return TypedResults.Created(Api.Prefix + PathOf(room.Id), RoomView.Of(room, host, clock.NowMs));
    }

    private static async Task<RoomView> Show(string id, Caller caller, RoomCache cache, ServiceClock clock) =>
        RoomView.Of(await cache.LoadAsync(id), caller, clock.NowMs);

    private static Task Follow(string id, Caller caller, HttpContext http, RoomCache cache, ServiceClock clock) =>
        cache.ServeAsync(http, id, room => RoomView.Of(room, caller, clock.NowMs));

    private static async Task<LinkView> Invite(string id, HttpRequest request, RoomCache cache, SiteAddress site) =>
        LinkView.Of(site.For(request), PathOf((await cache.LoadAsync(id)).Id));

    private static async Task<RoomResultsView> ShowResults(string id, Caller caller, RoomCache cache) =>
        RoomResultsView.Of(await cache.LoadAsync(id), caller);

    private static async Task<RoomView> Join(
        string id,
        RoomJoinRequest request,
        HttpContext http,
        RoomDesk desk,
        ServiceClock clock
    )
    {
        var player = await Caller.AsPlayerAsync(http);
        return RoomView.Of(await desk.JoinAsync(id, player, request), player, clock.NowMs);
    }

    private static async Task<RoomView> Remove(
        string id,
        string player,
        Caller caller,
        RoomDesk desk,
        ServiceClock clock
    ) => RoomView.Of(await desk.RemoveAsync(id, caller, player), caller, clock.NowMs);

    private static async Task<RoomView> Step(
        string id,
        RoomStepRequest request,
        Caller caller,
        RoomCache cache,
        RoomClock steps,
        ServiceClock clock
    )
    {
        var room = await cache.LoadAsync(id);

        // A room that has stopped for want of plays goes on for whoever is back first.
        if (room.Row is not { Status: RoomStatus.Between, DueMs: null } || room.PlaceOf(caller.PlayerId) is null)
            RequireHost(room, caller);
        if (request.Turn is not { } turn || Input.Choice<RoomStatus>("status", request.Status) is not { } status)
            throw new ProblemException(400, "Send the view's 'turn' and 'status'.");
        await steps.StepAsync(room, room.Row with { Turn = turn, Status = status });
        return await Show(id, caller, cache, clock);
    }

    private static async Task<RoomView> End(
        string id,
        Caller caller,
        RoomCache cache,
        RoomClock steps,
        ServiceClock clock
    )
    {
        var room = await cache.LoadAsync(id);
        RequireHost(room, caller);
        for (; room.Row.Status != RoomStatus.Finished; room = await cache.LoadAsync(id))
            await steps.EndAsync(room);
        return RoomView.Of(room, caller, clock.NowMs);
    }

    private static async Task<PreviewView> Preview(string id, TurnRequest request, Caller caller, RoomPlays plays) =>
        PuzzleAnswer.Preview((await plays.RequireOpenAsync(id, caller, request.Turn)).Open!, request);

    private static async Task<PuzzlePlayView> TakePlay(string id, TurnRequest request, Caller caller, RoomPlays plays)
    {
        var (move, score) = await plays.TakeAsync(id, caller, request);
        return PuzzlePlayView.Of(move, score);
    }

    private static void RequireHost(Room room, Caller caller)
    {
        if (caller.RequirePlayer() != room.Row.HostId)
            throw new ProblemException(403, "Only the room's host can do that.");
    }

    private static async Task<Page<RoomPage>> ShowPage(
        string id,
        HttpContext http,
        RoomCache cache,
        KnownNames names,
        ServiceClock clock
    )
    {
        var room = await cache.LoadAsync(id);
        var caller = await Caller.RememberAsync(http);
        var rules = room.Game.Rules;
        return new()
        {
            [nameof(RoomPage.ViewJson)] = Api.Serialize(RoomView.Of(room, caller, clock.NowMs)),
            [nameof(RoomPage.EquipmentJson)] = Api.Serialize(EquipmentView.Of(rules.Layout, rules.TileSet)),
            [nameof(RoomPage.KnownName)] = await names.LastUsedAsync(caller),
            [nameof(RoomPage.IsSignedIn)] = caller.Account is not null,
        };
    }
}
