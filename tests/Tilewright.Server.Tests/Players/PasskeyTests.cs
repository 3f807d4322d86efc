namespace Tilewright.Server.Tests;

public sealed class PasskeyTests : IDisposable
{
    private readonly Authenticator phone = new();

    public void Dispose() => phone.Dispose();

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_passkey_signs_in_with_no_name_once_for_each_challenge_and_only_from_our_own_site(Store store)
    {
        await using var server = await Start(store);
        await SignUp(server);
        var anyone = Member.Guest(server);

        var request = new { passkey = await Proof(anyone) };
        Assert.Equal("Ann", (await anyone.Post("/sign-ins", request)).Pick("name"));
        (await anyone.Post("/sign-ins", request)).ShouldRefuse(401, "opens no account");

        var late = new { passkey = await Proof(anyone) };
        server.Clock.Advance(TimeSpan.FromMinutes(5));
        Assert.Equal(401, (await anyone.Post("/sign-ins", late)).Status);

        // A counter that goes back gives a copy of the key away.
        phone.Counter = 0;
        Assert.Equal(401, (await anyone.Post("/sign-ins", new { passkey = await Proof(anyone) })).Status);

        phone.Counter = 50;
        phone.Origin = "https://words.example.org.example.net";
        Assert.Equal(401, (await anyone.Post("/sign-ins", new { passkey = await Proof(anyone) })).Status);
    }

    [Fact]
    public async Task A_passkey_stands_in_for_the_password_of_its_own_account_only()
    {
        await using var server = await Start(Store.Sqlite);
        var ann = await SignUp(server);
        var bob = await Member.SignUp(server, "Bob");
        async Task<Answer> AsOwner(Member member, string method, string path) =>
            await member.Send(
                method,
                $"/accounts/me{path}",
                new { passkey = await Proof(Member.Guest(server)), new_password = Member.Password }
            );

        (await AsOwner(bob, "DELETE", "")).ShouldRefuse(403, "That passkey is wrong");
        (await ann.Send("DELETE", "/accounts/me", new { password = "" })).ShouldRefuse(403, "That password is wrong");
        (await AsOwner(ann, "DELETE", $"/passkeys/{phone.Id}")).ShouldRefuse(409, "your only way in");
        Assert.Equal(204, (await AsOwner(ann, "PUT", "/password")).Status);
        Assert.Equal(204, (await AsOwner(ann, "DELETE", $"/passkeys/{phone.Id}")).Status);
        Assert.Equal("true []", (await ann.Get("/accounts/me")).Pick("has_password", "passkeys"));

        var adding = new
        {
            password = Member.Password,
            new_passkey = phone.Create(await bob.Post("/passkeys/creation-options")),
        };
        Assert.Equal(204, (await bob.Post("/accounts/me/passkeys", adding)).Status);
        Assert.Equal(204, (await AsOwner(bob, "DELETE", "")).Status);
    }

    [Fact]
    public async Task An_answer_that_is_no_credential_is_refused_by_name()
    {
        await using var server = await Start(Store.Sqlite);
        var guest = Member.Guest(server);
        string ceremony = (await guest.Post("/passkeys/creation-options", new { name = "Ann" })).Pick("ceremony");

        (await guest.Post("/accounts", new { name = "Ann", passkey = new { ceremony, credential = 7 } })).ShouldRefuse(
            400,
            "That passkey can't be used"
        );
        (await guest.Post("/accounts", new { name = "Ann", passkey = new { } })).ShouldRefuse(
            400,
            "used or is too old"
        );
    }

    private Task<TestServer> Start(Store store) =>
        Member.StartServer(store, options => options with { PublicUrl = new(phone.Origin) });

    private async Task<Member> SignUp(TestServer server)
    {
        var challenge = await server.Post("/api/v1/passkeys/creation-options", new { name = "Ann" });
        return Member.Of(
            server,
            await server.Post("/api/v1/accounts", new { name = "Ann", passkey = phone.Create(challenge) })
        );
    }

    private async Task<object> Proof(Member asking) => phone.Sign(await asking.Post("/passkeys/request-options"));
}
