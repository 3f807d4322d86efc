using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Talk;

internal sealed record MessageRequest([property: Description("Up to 500 characters.")] string? Text = null);

internal sealed record MuteView([property: Description("Whether the others' messages are left out.")] bool Muted);

internal record OtherSeatRequest([property: Description("Another person's seat.")] int? Seat = null);

internal sealed record ReportRequest([property: Description("Up to 500 characters.")] string? Reason = null)
    : OtherSeatRequest;

/// <summary>The API of a game's chat, and of what a player can do about another's.</summary>
internal static class TalkRoutes
{
    public static void MapTalk(this RouteGroupBuilder games)
    {
        games.MapGet("/{id}/messages", Read).WithSummary("Read the players' chat").Refuses(401, 403, 404);
        games
            .MapPost("/{id}/messages", Say)
            .WithSummary("Say something to the others")
            .Refuses(400, 401, 403, 404, 409);
        games.MapGet("/{id}/mute", ShowMute).WithSummary("See whether you have muted the chat").Refuses(401, 403, 404);
        games.MapPut("/{id}/mute", Mute).WithSummary("Mute the others, or hear them again").Refuses(400, 401, 403, 404);
        games.MapPost("/{id}/blocks", Block).WithSummary("Block another player").Refuses(400, 401, 403, 404, 409);
        games
            .MapPost("/{id}/reports", Report)
            .WithSummary("Report another player to the operator, with the chat")
            .Refuses(400, 401, 403, 404)
            .RequireRateLimiting(ClientLimits.Costly);
    }

    private static Task<List<MessageView>> Read(string id, Caller caller, Chat chat) => chat.ReadAsync(id, caller);

    private static async Task<Created<MessageView>> Say(string id, MessageRequest request, Caller caller, Chat chat) =>
        TypedResults.Created($"{GameRoutes.PathOf(id)}/messages", await chat.SayAsync(id, caller, request.Text));

    private static async Task<MuteView> ShowMute(string id, Caller caller, GameReader games, Chat chat) =>
        new(await chat.HasMutedAsync(id, (await games.LoadAsync(id)).RequireSeat(caller)));

    private static async Task<MuteView> Mute(string id, MuteView request, Caller caller, GameReader games, Chat chat)
    {
        await chat.MuteAsync(id, (await games.LoadAsync(id)).RequireSeat(caller), request.Muted);
        return request;
    }

    private static async Task<NoContent> Block(
        string id,
        OtherSeatRequest request,
        Caller caller,
        GameReader games,
        Blocks blocks
    )
    {
        var game = await games.LoadAsync(id);
        int own = game.RequireSeat(caller);
        var other = game.Match.Seats[ReadOtherSeat(request, game.Match, own)];
        await blocks.AddAsync(game.Match.Seats[own].PlayerId!, other.PlayerId!, other.Name);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> Report(
        string id,
        ReportRequest request,
        Caller caller,
        GameReader games,
        Chat chat,
        Reports reports,
        TimeProvider time
    )
    {
        var game = await games.LoadAsync(id);
        int own = game.RequireSeat(caller);
        int other = ReadOtherSeat(request, game.Match, own);
        string reason = Chat.ReadText("reason", request.Reason);
        var lines = (await chat.AllOfAsync(id)).Select(line => $"{game.Match.Seats[line.Seat].Name}: {line.Text}");
        await reports.AddAsync(new(id, own, other, reason, string.Join('\n', lines), time.UtcNow));
        return TypedResults.NoContent();
    }

    private static int ReadOtherSeat(OtherSeatRequest request, Match match, int own) =>
        request.Seat is { } seat && seat != own && match.Seats.ElementAtOrDefault(seat)?.PlayerId is not null
            ? seat
            : throw new ProblemException(400, "'seat' is the seat of another person in this game.");
}
