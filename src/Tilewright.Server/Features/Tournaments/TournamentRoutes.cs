using System.Text;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Club.Tournaments.Files;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Tournaments.Pages;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Features.Tournaments.Views;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>The API that makes and shows tournaments. <see cref="ChangeRoutes"/> has what changes one.</summary>
internal static class TournamentRoutes
{
    public static void AddTournaments(this IServiceCollection services)
    {
        services.AddSingleton<TournamentStore>().AddSingleton<TableDealer>().AddSingleton<TournamentSetup>();
        services.AddSingleton<MyTournaments>().AddSingleton<IPlayerExport, MyTournaments>();
        services.AddPeriodicTask<TournamentCache>();
        services.AddJob<RoundStarts>("tournament_round", TournamentStore.RoundDue);
        services.AddJob<TableSettlement>("tournament_table", FollowUps.TournamentGameDue);
    }

    public static void MapTournaments(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var all = api.MapGroup("/tournaments").WithTags("Tournaments");
        all.MapGet("", ListMine).WithSummary("List the tournaments that you direct or have entered").Refuses(401);
        all.MapPost("", Create)
            .WithSummary("Make a tournament, which you direct")
            .Refuses(400)
            .RequireRateLimiting(ClientLimits.Costly);
        all.MapPost("/imports", Import)
            .WithSummary("Make a tournament over the board from a tsh file")
            .Accepts<string>("text/plain", "application/octet-stream", "*/*")
            .Refuses(400, 413)
            .RequireRateLimiting(ClientLimits.Costly);

        var one = all.MapGroup("/{id}");
        one.MapGet("", Show).WithSummary("See a tournament's standings and its current round").Refuses(404);
        one.MapGet("/events", Follow)
            .WithSummary("Follow a tournament by server-sent events")
            .StreamsEvents()
            .Refuses(404);
        one.MapGet("/invitation", Invite).WithSummary("Get the link to share, and its QR code").Refuses(404);
        one.MapGet("/rounds/{round}", ShowRound).WithSummary("See a round").Refuses(404);
        one.MapGet("/record", ShowRecord)
            .WithSummary("List the director's changes, withdrawals and late entries")
            .Refuses(404);
        one.MapGet("/tsh", DownloadTsh).WithSummary("Get the tournament as a tsh file").Refuses(404);
        one.MapGet("/csv", DownloadCsv).WithSummary("Get the standings as CSV").Refuses(404);
        one.MapChanges();
        pages.MapTournamentPages();
    }

    private static Task<List<TournamentSummary>> ListMine(Caller caller, MyTournaments mine) =>
        mine.ListAsync(caller.RequirePlayer());

    private static async Task<Created<TournamentView>> Create(
        NewTournamentRequest request,
        HttpContext http,
        TournamentSetup setup,
        ServiceClock clock
    )
    {
        var caller = await Caller.AsPlayerAsync(http);
        return Created(await setup.CreateAsync(request, caller.RequirePlayer()), caller, clock);
    }

    private static async Task<Created<TournamentView>> Import(
        string? name,
        string? system,
        string? lexicon,
        HttpContext http,
        TournamentSetup setup,
        ServiceClock clock
    )
    {
        var caller = await Caller.AsPlayerAsync(http);
        byte[] file = await Upload.ReadAsync(http, TournamentSetup.MaxFileBytes, "The file");
        var request = new NewTournamentRequest(name, System: system, Lexicon: lexicon);
        return Created(await setup.ImportAsync(request, file, caller.RequirePlayer()), caller, clock);
    }

    private static Created<TournamentView> Created(StoredTournament made, Caller caller, ServiceClock clock) =>
        TypedResults.Created($"{Api.Prefix}/tournaments/{made.Id}", TournamentView.Of(made, caller, clock.Now));

    private static async Task<TournamentView> Show(
        string id,
        Caller caller,
        TournamentCache cache,
        ServiceClock clock
    ) => TournamentView.Of(await cache.LoadAsync(id), caller, clock.Now);

    private static Task Follow(string id, Caller caller, HttpContext http, TournamentCache cache, ServiceClock clock) =>
        cache.ServeAsync(http, id, stored => TournamentView.Of(stored, caller, clock.Now));

    private static async Task<LinkView> Invite(
        string id,
        HttpRequest request,
        TournamentCache cache,
        SiteAddress site
    ) => LinkView.Of(site.For(request), TournamentPages.PathOf((await cache.LoadAsync(id)).Id));

    private static async Task<RoundView> ShowRound(string id, int round, TournamentCache cache, ServiceClock clock)
    {
        var stored = await cache.LoadAsync(id);
        if (round < 1 || round > stored.Tournament.Rounds.Length)
            throw new ProblemException(404, $"Round {round} is not paired.");
        return RoundView.Of(stored, round, clock.Now);
    }

    private static async Task<List<TournamentNoteView>> ShowRecord(string id, TournamentCache cache, Database database)
    {
        const string UpToRevision = """WHERE "TournamentId" = $1 AND "Revision" <= $2 ORDER BY "Revision" """;
        var stored = await cache.LoadAsync(id);
        var notes = await database.RowsAsync<TournamentNoteRow>(UpToRevision, id, stored.Revision);
        return notes.ConvertAll(note => new TournamentNoteView(
            note.MadeAt,
            Record.WithNames(note.Text, stored.Tournament)
        ));
    }

    private static async Task<FileContentHttpResult> DownloadTsh(string id, TournamentCache cache, Database database)
    {
        var stored = await cache.LoadAsync(id);
        var imported = await database.RowsAsync<TournamentFileRow>("""WHERE "TournamentId" = $1""", id);
        var file = imported is [var source] ? TshFile.Read(source.Content) : TshFile.Blank;
        return TypedResults.File(file.Write(stored.Tournament), "application/octet-stream", "a.t");
    }

    // Without the byte-order mark, Excel misreads accents.
    private static async Task<FileContentHttpResult> DownloadCsv(string id, TournamentCache cache)
    {
        string csv = StandingsCsv.Of((await cache.LoadAsync(id)).Tournament);
        return TypedResults.File(Encoding.UTF8.GetBytes($"\uFEFF{csv}"), "text/csv; charset=utf-8", "standings.csv");
    }
}
