using System.Text.Json;
using Microsoft.Playwright;

namespace Tilewright.Server.Tests;

/// <summary>Chromium's own stand-in for a device's passkeys, which says yes to whatever it is asked.</summary>
internal sealed class VirtualPasskeys(ICDPSession session, string id)
{
    public static async Task<VirtualPasskeys> AddTo(IPage page)
    {
        var session = await page.Context.NewCDPSessionAsync(page);
        await session.SendAsync("WebAuthn.enable");
        var options = new Dictionary<string, object>
        {
            ["protocol"] = "ctap2",
            ["transport"] = "internal",
            ["hasResidentKey"] = true,
            ["hasUserVerification"] = true,
            ["isUserVerified"] = true,
        };
        var added = await session.SendAsync("WebAuthn.addVirtualAuthenticator", new() { ["options"] = options });
        return new(session, added!.Value.GetProperty("authenticatorId").GetString()!);
    }

    /// <summary>Gives another device this one's passkeys, as a password manager does.</summary>
    public async Task SyncTo(VirtualPasskeys other)
    {
        var held = await session.SendAsync("WebAuthn.getCredentials", new() { ["authenticatorId"] = id });
        foreach (var credential in held!.Value.GetProperty("credentials").EnumerateArray())
            await other.Add(credential);
    }

    private Task<JsonElement?> Add(JsonElement credential) =>
        session.SendAsync("WebAuthn.addCredential", new() { ["authenticatorId"] = id, ["credential"] = credential });
}
