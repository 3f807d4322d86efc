using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>The API of signing up, in and out. A browser also gets its token as a cookie.</summary>
internal static class SignInRoutes
{
    public static void MapSignIns(this RouteGroupBuilder accounts)
    {
        var costly = accounts.MapGroup("").RequireRateLimiting(ClientLimits.Costly);
        costly.MapPost("/accounts", SignUp).WithSummary("Sign up").Refuses(400, 403, 409);
        costly.MapPost("/sign-ins", SignIn).WithSummary("Sign in").Refuses(400, 401, 403, 429);
        costly
            .MapPost("/recoveries", Recover)
            .WithSummary("Set a new password by the recovery code, and sign in")
            .Refuses(400, 401, 403);
        costly
            .MapPost("/passkeys/creation-options", AskToCreate)
            .WithSummary("Get the challenge for a new passkey")
            .Refuses(400, 401, 403, 409);
        costly.MapPost("/passkeys/request-options", AskToUse).WithSummary("Get a challenge for a passkey to answer");
        accounts.MapDelete("/sign-ins/current", SignOut).WithSummary("Sign out").Refuses(401);
        accounts.MapDelete("/sign-ins/{id}", End).WithSummary("End one of your sign-ins").Refuses(401, 404);
    }

    private static async Task<Created<NewSignInView>> SignUp(
        SignUpRequest request,
        Device device,
        HttpContext http,
        Doorkeeper door
    ) => Welcome(await door.SignUpAsync(request, device, http), http);

    private static async Task<Created<NewSignInView>> SignIn(
        SignInRequest request,
        Device device,
        HttpContext http,
        Doorkeeper door
    ) => Welcome(await door.SignInAsync(request, device, http), http);

    private static async Task<Created<NewSignInView>> Recover(
        RecoveryRequest request,
        Device device,
        HttpContext http,
        Doorkeeper door
    ) => Welcome(await door.RecoverAsync(request, device), http);

    private static async Task<PasskeyChallenge> AskToCreate(
        PasskeyCreationRequest request,
        Caller caller,
        HttpContext http,
        Doorkeeper door,
        Passkeys passkeys
    )
    {
        if (request.Name is not null)
            return await passkeys.AskToCreateAsync(
                PublicId.New(),
                (await door.ReadNewNameAsync(request.Name)).Text,
                http
            );
        var account = caller.RequireAccount();
        return await passkeys.AskToCreateAsync(account.AccountId, account.Name, http);
    }

    private static async Task<PasskeyChallenge> AskToUse(
        Caller caller,
        HttpContext http,
        AccountStore accounts,
        Passkeys passkeys
    )
    {
        var account = caller.Account is { } signedIn ? await accounts.FindByIdAsync(signedIn.AccountId) : null;
        return await passkeys.AskToUseAsync(account, http);
    }

    private static Task<NoContent> SignOut(Caller caller, HttpContext http, OwnAccount own) =>
        End(caller.RequireAccount().SignInId, caller, http, own);

    private static async Task<NoContent> End(string id, Caller caller, HttpContext http, OwnAccount own)
    {
        var account = caller.RequireAccount();
        await own.EndSignInAsync(account, id);
        if (id == account.SignInId && caller.TokenHash is null)
            Credentials.ForgetSignIn(http);
        return TypedResults.NoContent();
    }

    private static Created<NewSignInView> Welcome(NewSignInView signIn, HttpContext http)
    {
        Credentials.KeepSignIn(http, signIn.Token);
        return TypedResults.Created($"{Api.Prefix}/accounts/me", signIn);
    }
}
