using System.Text.Json.Serialization;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>A new sign-in. Its secrets are told only this once.</summary>
internal sealed record NewSignInView(
    string Name,
    string Token,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? RecoveryCode = null
);

internal sealed record SignInView(string Id, string Device, DateTime MadeAt, bool Current);

internal sealed record PasskeyView(string Id, string Device, DateTime MadeAt);

internal sealed record AccountView(
    string Name,
    DateTime CreatedAt,
    bool HasPassword,
    bool Silenced,
    IReadOnlyList<PasskeyView> Passkeys,
    IReadOnlyList<SignInView> SignIns
);
