using System.Text.Json;

namespace Tilewright.Server.Tests;

/// <summary>A seat in a game, played over HTTP.</summary>
internal sealed record Player(TestServer Server, Answer Opening)
{
    public string Id => Opening["id"].GetString()!;

    public string Path => $"/api/v1/games/{Id}";

    public (string, string) Token => ("Authorization", $"Bearer {Opening["token"]}");

    public (string, string) Cookie => ("Cookie", Opening.Headers["Set-Cookie"].Split(';')[0]);

    public static Task<Player> Start(
        TestServer server,
        string mode = "daily",
        string? name = "Ann",
        params (string, string)[] headers
    ) => Seat(server, "/api/v1/games", new { mode, name }, headers);

    /// <summary>Makes a game from these fields, with <see cref="Deals.Fixed"/> or another deal.</summary>
    public static async Task<Player> Host(TestServer server, object request, string? deal = null)
    {
        var host = await Seat(server, "/api/v1/games", request);
        await server.FixDeal(host.Id, deal);
        return host;
    }

    /// <summary>Ann and Bob in a game that has begun. By default she holds CATSQI?, and he DOGEEIO.</summary>
    public static async Task<(Player Ann, Player Bob)> Pair(
        TestServer server,
        string challenges = "none",
        int? minutes = null,
        string? deal = null,
        TestServer? bobs = null
    )
    {
        var ann = await Host(
            server,
            new
            {
                mode = "friends",
                name = "Ann",
                challenges,
                clock_minutes = minutes,
            },
            deal
        );
        return (ann, await ann.Invite("Bob", bobs));
    }

    public Task<Player> Invite(string name, TestServer? through = null) =>
        Seat(through ?? Server, $"{Path}/seats", new { name });

    public Task<EventReader> Follow() => EventReader.Open(Server, $"{Path}/events", Token);

    /// <summary>Makes a move that must be accepted, whatever the turn is.</summary>
    public async Task<Answer> Move(string move)
    {
        var view = await Send((await View())["turn"].GetInt32(), move);
        Assert.True(view.Status == 200, view.Text);
        return view;
    }

    /// <summary>Waits until the game has had this many turns or more, and gives that view.</summary>
    public async Task<JsonElement> ViewAtTurn(int turn)
    {
        using var events = await Follow();
        return await events.StateWhere(view => view.GetProperty("turn").GetInt32() >= turn);
    }

    public Task<Answer> View() => Server.Get(Path, Token);

    public Task<Answer> Send(int turn, string move) => Server.Post($"{Path}/turns", new { turn, move }, Token);

    /// <summary>Makes moves that must be accepted, from the first turn on, and gives the last view.</summary>
    public async Task<Answer> Play(params string[] moves)
    {
        var view = Opening;
        foreach (var (turn, move) in moves.Index())
        {
            view = await Send(turn, move);
            Assert.True(view.Status == 200, view.Text);
        }
        return view;
    }

    private static async Task<Player> Seat(
        TestServer server,
        string path,
        object request,
        params (string, string)[] headers
    )
    {
        var opening = await server.Post(path, request, headers);
        Assert.True(opening.Status == 201, opening.Text);
        return new(server, opening);
    }
}
