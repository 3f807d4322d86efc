using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>The API of the caller's own account. What could lock its owner out asks for their proof again.</summary>
internal static class AccountRoutes
{
    public static void MapOwnAccount(this RouteGroupBuilder accounts)
    {
        var own = accounts.MapGroup("/accounts/me");
        own.MapGet("", Show).WithSummary("See your account, with its passkeys and sign-ins").Refuses(401);

        var costly = own.MapGroup("").RequireRateLimiting(ClientLimits.Costly);
        costly.MapGet("/export", Export).WithSummary("Take all your data").Refuses(401);
        costly.MapDelete("", Erase).WithSummary("Delete your account").Refuses(400, 401, 403, 429);
        costly
            .MapPut("/password", SetPassword)
            .WithSummary("Set your password, which ends your other sign-ins")
            .Refuses(400, 401, 403, 429);
        costly.MapPost("/passkeys", AddPasskey).WithSummary("Add a passkey").Refuses(400, 401, 403, 409, 429);
        costly
            .MapDelete("/passkeys/{id}", RemovePasskey)
            .WithSummary("Remove a passkey")
            .Refuses(400, 401, 403, 404, 409, 429);
    }

    private static Task<AccountView> Show(Caller caller, OwnAccount own) => own.ShowAsync(caller.RequireAccount());

    private static async Task<Dictionary<string, object>> Export(Caller caller, HttpResponse response, OwnAccount own)
    {
        var data = await own.ExportAsync(caller.RequireAccount());
        response.Headers.ContentDisposition = "attachment; filename=tilewright-account.json";
        return data;
    }

    private static async Task<NoContent> Erase([FromBody] Proof? proof, [AsParameters] Owner owner, OwnAccount own)
    {
        await own.EraseAsync(await owner.ConfirmAsync(proof));
        Credentials.ForgetSignIn(owner.Http);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> SetPassword(
        NewPasswordRequest request,
        [AsParameters] Owner owner,
        OwnAccount own
    )
    {
        var signedIn = owner.Caller.RequireAccount();
        string password = Passwords.Read(request.NewPassword);
        await own.SetPasswordAsync(await owner.ConfirmAsync(request), signedIn, password);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> AddPasskey(
        NewPasskeyRequest request,
        [AsParameters] Owner owner,
        OwnAccount own,
        Passkeys passkeys
    )
    {
        var account = await owner.ConfirmAsync(request);
        var passkey = await passkeys.ReadNewAsync(request.NewPasskey ?? new(), owner.Device, owner.Http);
        await own.AddPasskeyAsync(account, passkey);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> RemovePasskey(
        string id,
        [FromBody] Proof? proof,
        [AsParameters] Owner owner,
        OwnAccount own
    )
    {
        await own.RemovePasskeyAsync(await owner.ConfirmAsync(proof), id);
        return TypedResults.NoContent();
    }

    /// <summary>What it takes to check a caller's proof.</summary>
    internal sealed record Owner(Caller Caller, Device Device, HttpContext Http, Doorkeeper Door)
    {
        public Task<AccountRow> ConfirmAsync(Proof? proof) => Door.ConfirmAsync(Caller, proof, Device, Http);
    }
}
