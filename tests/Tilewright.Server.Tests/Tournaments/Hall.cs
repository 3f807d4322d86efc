using System.Text.Json;

namespace Tilewright.Server.Tests;

/// <summary>A tournament, run over HTTP by a guest who directs it. Player 1 is the first to have entered.</summary>
internal sealed record Hall(Member Director, string Path, Member[] Players)
{
    public static async Task<Hall> Open(TestServer server, object request, params string[] names)
    {
        var director = Member.Guest(server, "Director");
        var made = await director.Post("/tournaments", request);
        Assert.True(made.Status == 201, made.Text);
        var hall = new Hall(
            director,
            $"/tournaments/{made["id"]}",
            [.. names.Select(name => Member.Guest(server, name))]
        );
        foreach (var player in hall.Players)
            await hall.Ask(player, "POST", "/players", new { name = player.Name });
        return hall;
    }

    /// <summary>Asks for a change that must be made.</summary>
    public async Task<Answer> Ask(Member caller, string method, string route, object? body = null)
    {
        var view = await caller.Send(method, Path + route, body ?? new { });
        Assert.True(view.Status == 200, view.Text);
        return view;
    }

    public Task<Answer> Direct(string method, string route, object? body = null) => Ask(Director, method, route, body);

    public Task<Answer> View() => Director.Get(Path);

    public async Task<JsonElement> ViewWhere(Func<JsonElement, bool> holds)
    {
        using var events = await Director.Follow(Path);
        return await events.StateWhere(holds);
    }

    public async Task<string[]> Tables(params string[] keys) =>
        (await View())["round"].GetProperty("tables").PickEach(keys);

    public async Task<string[]> Standings() => (await View())["standings"].PickEach("name", "wins", "losses", "spread");

    public async Task<string[]> Record() => (await Director.Get($"{Path}/record")).Json.PickEach("text");

    /// <summary>Seats both players of a table, and gives its game's path.</summary>
    public async Task<string> Begin(int table)
    {
        string[] parts = (await Tables("game", "first", "second"))[table - 1].Split();
        foreach (string number in parts[1..])
            Assert.Equal(
                200,
                (await Players[int.Parse(number, null) - 1].Send("PUT", $"/games/{parts[0]}/seats/mine")).Status
            );
        return $"/games/{parts[0]}";
    }
}
