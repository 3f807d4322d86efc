using System.Globalization;
using Tilewright.League;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.League.Pages;

internal static class LeaguePages
{
    public static void MapLeaguePages(this RouteGroupBuilder pages)
    {
        var league = pages.MapGroup("/league");
        league
            .MapGet("", (string? find, HttpRequest request) => Show(request, standings => Overview(standings, find)))
            .Compressed();
        league.MapGet("/report", (HttpRequest request) => Show(request, WholeReport)).Compressed();
        league
            .MapGet("/teams/{team}", (string team, HttpRequest request) =>
                Show(request, standings => Team(standings, team))
            )
            .Compressed();
        league
            .MapGet("/players/{id}", (string id, HttpRequest request) =>
                Show(request, standings => Player(standings, id))
            )
            .Compressed();
        league
            .MapGet("/compare", (string? a, string? b, HttpRequest request) =>
                Show(request, standings => Compare(standings, a, b))
            )
            .Compressed();
        league.MapGet("/name", (string? name) =>
            new Page<NamePage> { [nameof(NamePage.Name)] = LeagueRoutes.ReadName(name) }
        );
        league.MapGet("/progress", (HttpRequest request, LeagueReader reader) =>
            reader.ProgressOf(LeagueChoice.Of(request)) is { } done
                ? new LeagueProgressView(done, Finished: false)
                : new(1, Finished: true)
        );
    }

    /// <summary>A page of the standings, or else one that waits for them or says why there are none.</summary>
    private static async Task<IResult> Show(HttpRequest request, Func<Standings, IResult> pageOf)
    {
        var http = request.HttpContext;
        var reader = http.RequestServices.GetRequiredService<LeagueReader>();
        var choice = LeagueChoice.Of(request);
        try
        {
            return await reader.RankAsync(choice, http.Response) is { } standings
                ? pageOf(standings)
                : new Page<WaitPage> { [nameof(WaitPage.Progress)] = reader.ProgressOf(choice) ?? 1 };
        }
        catch (ProblemException refusal) when (refusal.Problem.Status != StatusCodes.Status400BadRequest)
        {
            http.Response.StatusCode = refusal.Problem.Status;
            return new Page<WaitPage> { [nameof(WaitPage.Failure)] = refusal.Message };
        }
    }

    private static Page<OverviewPage> Overview(Standings standings, string? find) =>
        new()
        {
            [nameof(OverviewPage.Standings)] = standings,
            [nameof(OverviewPage.Query)] = LeagueRoutes.ReadName(find),
        };

    private static Page<ReportPage> WholeReport(Standings standings) =>
        new() { [nameof(ReportPage.Article)] = HtmlFormat.Article(Report.Of(standings)).ToString() };

    private static Page<TeamPage> Team(Standings standings, string name) =>
        new() { [nameof(TeamPage.Standings)] = standings, [nameof(TeamPage.Team)] = TeamNamed(standings, name) };

    private static Page<PlayerPage> Player(Standings standings, string id) =>
        new()
        {
            [nameof(PlayerPage.Standings)] = standings,
            [nameof(PlayerPage.Ranked)] = standings.Players.FirstOrDefault(ranked =>
                ranked.Player.Id.ToString(CultureInfo.InvariantCulture) == id
            ) ?? throw new ProblemException(404, $"That player is on no roster of {standings.Rosters.Season}."),
        };

    private static Page<ComparePage> Compare(Standings standings, string? a, string? b)
    {
        var one = string.IsNullOrEmpty(a) ? standings.Teams[0] : TeamNamed(standings, a);
        var other = string.IsNullOrEmpty(b)
            ? standings.Teams.FirstOrDefault(team => team != one, one)
            : TeamNamed(standings, b);
        return new()
        {
            [nameof(ComparePage.Standings)] = standings,
            [nameof(ComparePage.Teams)] = new[] { one, other },
        };
    }

    private static RankedTeam TeamNamed(Standings standings, string name) =>
        standings.Teams.FirstOrDefault(new LeagueFilter { Teams = [name] }.Admits)
        ?? throw new ProblemException(
            404,
            $"There is no roster of {Printable.Quote(name)} for {standings.Rosters.Season}."
        );
}
