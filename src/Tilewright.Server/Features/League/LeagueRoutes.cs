using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Tilewright.League;
using Tilewright.Server.Features.League.Pages;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.League;

/// <summary>The name league's API, in the JSON of its commands.</summary>
internal static class LeagueRoutes
{
    private const string Choices =
        "A season is 20222023 or 2022-23, and by default today's rosters. The scoring is scrabble, uniform or wordle. "
        + "A filter takes comma-separated names. The Age header gives the age of the data.";
    private const int MaxSheetBytes = 1 << 20;
    private const int MaxUnpackedSheetBytes = 4 << 20;
    private const int MaxSheetPlayers = 5000;

    public static void AddLeague(this IServiceCollection services) =>
        services.AddSingleton<LeagueFeed>().AddSingleton<LeagueReader>();

    public static void MapLeague(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var league = api.MapGroup("/league").WithTags("The name league");
        Describe<LeagueView>(league.MapGet("", Analyze), "Rank the NHL by its players' names, as 'nhl analyze' does");
        Describe<LeagueSearchView>(league.MapGet("/players", Search), "Find players, as 'nhl search' does");
        Describe<LeagueHistoryView>(
            league.MapGet("/history", History),
            "Follow teams over five seasons, as 'nhl history' does"
        );
        Describe<PlayerHistoryView>(
            league.MapGet("/players/{id}/history", PlayerHistory),
            "Follow a player over five seasons"
        );
        league.MapGet("/names", ScoreName).WithSummary("Score any name, and see where it would rank").Refuses(400);
        league
            .MapPost("/sheets", RankSheet)
            .WithSummary("Rank a roster sheet of your own, of which nothing is kept")
            .Accepts<string>("text/csv", "application/octet-stream", "*/*")
            .Produces<LeagueView>()
            .Refuses(400, 413)
            .RequireRateLimiting(ClientLimits.Costly);
        pages.MapLeaguePages();
    }

    /// <exception cref="ProblemException">It is too long.</exception>
    public static string ReadName(string? typed) =>
        typed?.Length > RosterSheet.MaxNameLength
            ? throw new ProblemException(400, $"A name has at most {RosterSheet.MaxNameLength} characters.")
            : NameText.Tidy(typed ?? "");

    private static void Describe<TView>(RouteHandlerBuilder route, string summary) =>
        route
            .WithSummary(summary)
            .WithDescription(Choices)
            .Produces<TView>()
            .Produces<LeagueProgressView>(202)
            .Refuses(400, 404, 503)
            .Compressed();

    private static async Task<IResult> Analyze(
        [AsParameters] LeagueChoice choice,
        [AsParameters] FilterFields fields,
        LeagueReader reader,
        HttpResponse response
    ) =>
        await reader.RankAsync(choice, response) is { } standings
            ? JsonOf(Report.Of(standings, new() { Filter = fields.Read(standings) }))
            : Pending(reader, choice, response);

    private static async Task<IResult> Search(
        [Description("Any part of a name, or a whole one with * and ?.")] string? name,
        [Description("true to find near spellings too.")] string? fuzzy,
        [Description("20 by default.")] string? limit,
        [AsParameters] LeagueChoice choice,
        [AsParameters] FilterFields fields,
        LeagueReader reader,
        HttpResponse response
    )
    {
        string query = ReadName(name ?? "*");
        bool isFuzzy = Input.Flag("fuzzy", fuzzy);
        int most = Input.Count("limit", limit) ?? 20;
        return await reader.RankAsync(choice, response) is { } standings
            ? JsonOf(Report.Search(standings, query, isFuzzy, fields.Read(standings), most))
            : Pending(reader, choice, response);
    }

    private static async Task<IResult> History(
        string? teams,
        [AsParameters] LeagueChoice choice,
        LeagueReader reader,
        HttpResponse response
    ) =>
        await reader.HistoryAsync(choice, response) is { } seasons
            ? JsonOf(Report.History(seasons, new FilterFields(teams).Read([.. seasons])))
            : Pending(reader, choice, response);

    private static async Task<IResult> PlayerHistory(
        long id,
        [AsParameters] LeagueChoice choice,
        LeagueReader reader,
        HttpResponse response
    ) =>
        await reader.HistoryAsync(choice, response) is { } seasons
            ? TypedResults.Ok(PlayerHistoryView.Of(id, seasons))
            : Pending(reader, choice, response);

    // A name has its score whether or not the NHL answers.
    private static async Task<ScoredNameView> ScoreName(
        string? name,
        [AsParameters] LeagueChoice choice,
        LeagueReader reader,
        HttpResponse response
    )
    {
        string tidy = ReadName(name);
        try
        {
            var standings = await reader.RankAsync(choice, response);
            return ScoredNameView.Of(tidy, choice.ReadScoring(), standings, isPending: standings is null);
        }
        catch (ProblemException away) when (away.Problem.Status == StatusCodes.Status503ServiceUnavailable)
        {
            return ScoredNameView.Of(tidy, choice.ReadScoring(), standings: null, isPending: false);
        }
    }

    private static async Task<IResult> RankSheet(string? scoring, HttpContext http)
    {
        var values = new LeagueChoice(SeasonText: null, scoring).ReadScoring();
        byte[] content = await Upload.ReadAsync(http, MaxSheetBytes, "The sheet");
        try
        {
            var rosters = RosterSheet.Read("Your league", content, MaxUnpackedSheetBytes);
            if (rosters.Teams.Sum(team => team.Players.Count) > MaxSheetPlayers)
                throw new InvalidDataException(
                    $"lists more than the limit of {MaxSheetPlayers:N0} players. "
                        + "'tilewright nhl analyze --roster' takes more"
                );
            return JsonOf(Report.Of(new(rosters, values)));
        }
        catch (InvalidDataException problem)
        {
            throw new ProblemException(400, $"The sheet {problem.Message}.");
        }
    }

    private static IResult JsonOf(Report report) =>
        Results.Text(report.ToString(ReportFormat.Json), "application/json; charset=utf-8");

    private static IResult Pending(LeagueReader reader, LeagueChoice choice, HttpResponse response)
    {
        response.Headers.RetryAfter = "1";
        response.Headers.Age = default;
        return Results.Accepted(value: new LeagueProgressView(reader.ProgressOf(choice) ?? 0, Finished: false));
    }

    /// <summary>The filters of the commands.</summary>
    private sealed record FilterFields(
        [FromQuery(Name = "teams")] string? Teams = null,
        [FromQuery(Name = "divisions")] string? Divisions = null,
        [FromQuery(Name = "conferences")] string? Conferences = null,
        [FromQuery(Name = "positions")] string? Positions = null,
        [FromQuery(Name = "countries")] string? Countries = null
    )
    {
        public LeagueFilter Read(params Standings[] seasons)
        {
            var filter = new LeagueFilter
            {
                Teams = Split(Teams),
                Divisions = Split(Divisions),
                Conferences = Split(Conferences),
                Positions = Split(Positions),
                Countries = Split(Countries),
            };
            return filter.FindMistake(seasons) is { } mistake ? throw new ProblemException(400, mistake) : filter;
        }

        private static string[] Split(string? names) =>
            names
                ?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Distinct()
                .ToArray()
            ?? [];
    }
}
