using Microsoft.AspNetCore.Components;

namespace Tilewright.Server.Features.League.Pages;

/// <summary>A part of the league's pages, whose links keep the season and the scoring of the address.</summary>
public abstract class LeagueComponent : ComponentBase
{
    [CascadingParameter]
    public HttpContext Http { get; set; } = null!;

    private protected LeagueChoice Choice => LeagueChoice.Of(Http.Request);
}
