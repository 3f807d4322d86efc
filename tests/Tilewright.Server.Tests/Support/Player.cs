namespace Tilewright.Server.Tests;

/// <summary>A seat in a game, played over HTTP.</summary>
internal sealed record Player(TestServer Server, Answer Opening)
{
    public string Id => Opening["id"].GetString()!;

    public string Path => $"/api/v1/games/{Id}";

    public (string, string) Token => ("Authorization", $"Bearer {Opening["token"]}");

    public (string, string) Cookie => ("Cookie", Opening.Headers["Set-Cookie"].Split(';')[0]);

    public static async Task<Player> Start(TestServer server, string mode = "daily", string? name = "Ann", params (string, string)[] headers)
    {
        var opening = await server.Post("/api/v1/games", new { mode, name }, headers);
        Assert.Equal(201, opening.Status);
        return new(server, opening);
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
}
