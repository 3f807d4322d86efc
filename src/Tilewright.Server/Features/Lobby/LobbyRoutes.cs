using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Lobby;

/// <summary>The front page, and the list of the caller's games.</summary>
internal static class LobbyRoutes
{
    public static void MapLobby(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        api.MapGet("/games", List).WithTags("Games").WithSummary("List your games, with those that wait for you first");
        pages.MapGet("/", ShowFrontPage);
    }

    private static Task<IReadOnlyList<GameSummary>> List(Caller caller, MyGames games) => games.ListAsync(caller);

    private static Page<FrontPage> ShowFrontPage(HttpContext http) =>
        new() { [nameof(FrontPage.BrowserHash)] = Caller.RememberBrowser(http) };
}
