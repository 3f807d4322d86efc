using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Profiles.Pages;

/// <summary>The pages of a player's games and figures, and the ladder.</summary>
internal static class ProfilePages
{
    public static void MapProfilePages(this RouteGroupBuilder pages)
    {
        pages.MapGet("/me", (Delegate)ShowOwn);
        pages.MapGet("/players/{name}", Show);
        pages.MapGet("/ladder", (string? lexicon) =>
            new Page<LadderPage> { [nameof(LadderPage.WordListId)] = Input.ListId("lexicon", lexicon) }
        );
    }

    public static string PathOf(string name) => $"/players/{Uri.EscapeDataString(name)}";

    private static async Task<Page<ProfilePage>> ShowOwn(HttpContext http) =>
        PageOf((await Caller.RememberAsync(http)).Account?.Name, isOwn: true);

    private static async Task<Page<ProfilePage>> Show(string name, HttpContext http, AccountStore accounts)
    {
        var account = await accounts.RequireByNameAsync(name);
        var caller = await Caller.RememberAsync(http);
        return PageOf(account.Name, isOwn: caller.Account?.AccountId == account.Id);
    }

    private static Page<ProfilePage> PageOf(string? name, bool isOwn) =>
        new() { [nameof(ProfilePage.Name)] = name, [nameof(ProfilePage.IsOwn)] = isOwn };
}
