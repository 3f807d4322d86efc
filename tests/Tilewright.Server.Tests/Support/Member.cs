using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

/// <summary>A player who is known to the server, by an account's token or a guest's cookie.</summary>
internal sealed record Member(TestServer Server, string Name, (string, string) Header)
{
    public const string Password = "seven tiles in a row";

    public string RecoveryCode { get; private init; } = "";

    /// <summary>A server whose password hashes cost next to nothing.</summary>
    public static Task<TestServer> StartServer(
        Store store = Store.Sqlite,
        Func<ServerOptions, ServerOptions>? configure = null
    ) =>
        TestServer.Start(store, options =>
            (configure?.Invoke(options) ?? options) with
            {
                AddServices = services =>
                    services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = 1),
            }
        );

    public static Member Guest(TestServer server, string name = "Gus") =>
        new(server, name, ("Cookie", $"tilewright_browser={Secret.New()}"));

    public static async Task<Member> SignUp(TestServer server, string name, params (string, string)[] headers) =>
        Of(server, await server.Post("/api/v1/accounts", new { name, password = Password }, headers));

    public static Member Of(TestServer server, Answer signIn)
    {
        Assert.True(signIn.Status == 201, signIn.Text);
        return new(server, signIn.Pick("name"), ("Authorization", $"Bearer {signIn["token"]}"))
        {
            RecoveryCode = signIn.Json.TryGetProperty("recovery_code", out var code) ? code.GetString()! : "",
        };
    }

    public async Task<Member> SignInAgain(params (string, string)[] headers) =>
        Of(Server, await Server.Post("/api/v1/sign-ins", new { name = Name, password = Password }, headers));

    public Task<Answer> Get(string path) => Send("GET", path);

    public Task<Answer> Post(string path, object? body = null) => Send("POST", path, body ?? new { });

    public Task<Answer> Send(string method, string path, object? body = null) =>
        Server.Send(method, $"/api/v1{path}", body, Header);

    /// <summary>Makes a game with the fixed deal, and gives its path.</summary>
    public async Task<string> Host(object request)
    {
        var made = await Post("/games", request);
        Assert.True(made.Status == 201, made.Text);
        await Server.FixDeal(made.Pick("id"));
        return $"/games/{made["id"]}";
    }

    public async Task<string> Play(Member other, bool rated = false, bool listed = false)
    {
        string game = await Host(
            new
            {
                mode = "friends",
                name = Name,
                rated,
                listed,
            }
        );
        Assert.Equal(201, (await other.Post($"{game}/seats", new { name = other.Name })).Status);
        return game;
    }

    public async Task Move(string game, string move)
    {
        var made = await Post($"{game}/turns", new { turn = (await Get(game))["turn"].GetInt32(), move });
        Assert.True(made.Status == 200, made.Text);
    }

    /// <summary>Both pass once, so that the game counts, and the other resigns.</summary>
    public async Task Beat(Member other, string game)
    {
        var view = await Get(game);
        Member[] inTurn = view.Pick("seat") == view.Pick("to_move") ? [this, other] : [other, this];
        foreach (var player in inTurn)
            await player.Move(game, "-");
        await other.Move(game, "resign");
    }

    public Task<EventReader> Follow(string path) => EventReader.Open(Server, $"/api/v1{path}/events", Header);
}
