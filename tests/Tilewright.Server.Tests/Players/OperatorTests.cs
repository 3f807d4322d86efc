namespace Tilewright.Server.Tests;

public sealed class OperatorTests
{
    private const string Accounts = "/api/v1/accounts";
    private const string SignIns = "/api/v1/sign-ins";

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task The_operator_renames_silences_bans_and_resets_while_the_server_runs(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = await Member.SignUp(server, "Ann");
        var bob = await Member.SignUp(server, "Bob");
        string game = await ann.Play(bob);
        await ann.Host(new { mode = "friends", listed = true });
        using var tools = await OperatorTools.OpenAsync(server.Options.DataFolder, server.Options.Database);

        await Assert.ThrowsAsync<Hosting.ProblemException>(() => tools.Accounts.RenameAsync("ann", "B0b"));
        await tools.Accounts.RenameAsync("ann", "Anna");
        Assert.Equal(["Anna", "Bob"], (await bob.Get(game))["players"].PickEach("name"));

        await tools.Accounts.SilenceAsync("Anna", true);
        (await ann.Post($"{game}/messages", new { text = "hi" })).ShouldRefuse(403, "turned off your chat");
        await ann.Move(game, "-");

        await tools.Accounts.BanAsync("Anna", true);
        Assert.Equal(("null", "[]"), ((await ann.Get(game)).Pick("seat"), (await bob.Get("/open-games")).Text));
        (await server.Post(SignIns, new { name = "Anna", password = Member.Password })).ShouldRefuse(403, "banned");

        await tools.Accounts.BanAsync("Anna", false);
        await tools.Accounts.ResetAsync("Anna", "NEW-CODE");
        Assert.Equal(401, (await server.Post(SignIns, new { name = "Anna", password = Member.Password })).Status);
        var request = new
        {
            name = "Anna",
            recovery_code = "NEW-CODE",
            new_password = "a better one",
        };
        Assert.Equal(
            "0",
            (await Member.Of(server, await server.Post("/api/v1/recoveries", request)).Get(game)).Pick("seat")
        );
    }

    [Fact]
    public async Task With_sign_up_closed_accounts_and_guests_go_on()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        await server.Restart(options => options with { AllowsSignUp = false });

        (await server.Post(Accounts, new { name = "Bob", password = Member.Password })).ShouldRefuse(
            403,
            "no new accounts"
        );
        await (await ann.SignInAgain()).Play(Member.Guest(server));
        Assert.Equal("false", (await server.Get("/api/v1/me")).Pick("can_sign_up"));
    }
}
