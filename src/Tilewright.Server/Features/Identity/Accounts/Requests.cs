using System.ComponentModel;

namespace Tilewright.Server.Features.Identity.Accounts;

internal sealed record SignUpRequest(
    [property: Description("2 to 40 letters, digits, spaces, hyphens, underscores, dots or apostrophes.")]
        string? Name = null,
    [property: Description("8 characters or more.")] string? Password = null,
    [property: Description("In place of password: the answer to /passkeys/creation-options.")]
        PasskeyAnswer? Passkey = null
);

/// <summary>What shows that the caller is an account's owner.</summary>
internal record Proof(
    string? Password = null,
    [property: Description("In place of password: the answer to /passkeys/request-options.")]
        PasskeyAnswer? Passkey = null
);

internal sealed record SignInRequest([property: Description("In any case. A passkey needs none.")] string? Name = null)
    : Proof;

internal sealed record RecoveryRequest(
    string? Name = null,
    string? RecoveryCode = null,
    [property: Description("8 characters or more.")] string? NewPassword = null
);

internal sealed record NewPasswordRequest([property: Description("8 characters or more.")] string? NewPassword = null)
    : Proof;

internal sealed record NewPasskeyRequest(
    [property: Description("The answer to /passkeys/creation-options.")] PasskeyAnswer? NewPasskey = null
) : Proof;

internal sealed record PasskeyCreationRequest(
    [property: Description("The name to sign up with. Without it, the passkey is for the caller's account.")]
        string? Name = null
);
