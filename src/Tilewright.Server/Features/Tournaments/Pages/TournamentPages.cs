using Microsoft.AspNetCore.Components;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Features.Tournaments.Views;
using Tilewright.Server.Hosting.Pages;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Tournaments.Pages;

internal static class TournamentPages
{
    public static void MapTournamentPages(this RouteGroupBuilder pages)
    {
        pages.MapGet("/club", () => new Page<ClubPage>());
        pages.MapGet("/tournaments/{id}", Show<TournamentPage>);
        pages.MapGet("/tournaments/{id}/screen", Show<ScreenPage>);
    }

    public static string PathOf(string id) => $"/tournaments/{id}";

    private static async Task<Page<TPage>> Show<TPage>(
        string id,
        HttpContext http,
        TournamentCache cache,
        ServiceClock clock
    )
        where TPage : IComponent
    {
        var view = TournamentView.Of(await cache.LoadAsync(id), await Caller.RememberAsync(http), clock.Now);
        return new() { [nameof(TournamentPage.View)] = view };
    }
}
