using System.ComponentModel;
using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>What a browser needs to make or use a passkey.</summary>
/// <param name="Ceremony">To send back with its answer.</param>
/// <param name="Options">WebAuthn's options, in their JSON form.</param>
internal sealed record PasskeyChallenge(string Ceremony, JsonElement Options);

/// <summary>A browser's answer to a <see cref="PasskeyChallenge"/>.</summary>
internal sealed record PasskeyAnswer(
    [property: Description("As the challenge gave it.")] string? Ceremony = null,
    [property: Description("The PublicKeyCredential, in its JSON form.")] JsonElement? Credential = null
);

/// <summary>The two WebAuthn ceremonies, which ASP.NET Core Identity verifies.</summary>
internal sealed class Passkeys(
    IPasskeyHandler<AccountRow> handler,
    PasskeyStore store,
    Ceremonies ceremonies,
    TimeProvider time
)
{
    public static void Configure(IdentityPasskeyOptions passkeys, ServerOptions options)
    {
        passkeys.AuthenticatorTimeout = Ceremonies.Lifetime;
        // Signing in asks for no name, so the authenticator must keep it.
        passkeys.ResidentKeyRequirement = "required";
        passkeys.UserVerificationRequirement = "required";
        passkeys.ServerDomain = options.PublicUrl?.IdnHost;
        passkeys.ValidateOrigin = signed =>
            new(
                !signed.CrossOrigin
                    && Uri.TryCreate(signed.Origin, UriKind.Absolute, out var origin)
                    && (
                        options.PublicUrl is { } site
                            ? origin == site
                            : origin.Authority == signed.HttpContext.Request.Host.Value
                    )
            );
    }

    public async Task<PasskeyChallenge> AskToCreateAsync(string accountId, string name, HttpContext http)
    {
        var user = new PasskeyUserEntity
        {
            Id = accountId,
            Name = name,
            DisplayName = name,
        };
        var made = await handler.MakeCreationOptionsAsync(user, http);
        return new(await ceremonies.BeginAsync(made.AttestationState), JsonElement.Parse(made.CreationOptionsJson));
    }

    /// <param name="account">Whose passkeys may answer, or null for anyone's.</param>
    /// <param name="http">The request.</param>
    public async Task<PasskeyChallenge> AskToUseAsync(AccountRow? account, HttpContext http)
    {
        var made = await handler.MakeRequestOptionsAsync(account, http);
        return new(await ceremonies.BeginAsync(made.AssertionState), JsonElement.Parse(made.RequestOptionsJson));
    }

    /// <summary>A new passkey, not yet stored, for the account that its challenge was made for.</summary>
    /// <exception cref="ProblemException">The answer is not right.</exception>
    public async Task<PasskeyRow> ReadNewAsync(PasskeyAnswer answer, Device device, HttpContext http)
    {
        string state = await ceremonies.EndAsync(answer.Ceremony)
            ?? throw new ProblemException(400, "That passkey's challenge has been used or is too old. Try again.");
        var result = await handler.PerformAttestationAsync(
            new()
            {
                HttpContext = http,
                AttestationState = state,
                CredentialJson = answer.Credential?.GetRawText() ?? "null",
            }
        );
        if (!result.Succeeded)
            throw new ProblemException(400, $"That passkey can't be used: {Printable.Escape(result.Failure.Message)}");
        return PasskeyStore.RowOf(result.Passkey, result.UserEntity.Id, device, time.UtcNow);
    }

    /// <returns>The account whose passkey gave the answer, or null if it is not right.</returns>
    public async Task<AccountRow?> OwnerOfAsync(PasskeyAnswer answer, HttpContext http)
    {
        if (await ceremonies.EndAsync(answer.Ceremony) is not { } state)
            return null;
        var result = await handler.PerformAssertionAsync(
            new()
            {
                HttpContext = http,
                AssertionState = state,
                CredentialJson = answer.Credential?.GetRawText() ?? "null",
            }
        );
        if (!result.Succeeded)
            return null;
        await store.AddOrUpdatePasskeyAsync(result.User, result.Passkey, default);
        return result.User;
    }
}
