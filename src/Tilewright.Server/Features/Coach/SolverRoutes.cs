using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Coach;

/// <summary>The board solver. A position comes whole in each request, and no route takes a game's id.</summary>
internal static class SolverRoutes
{
    private const int DefaultLimit = 20;
    private const int MaxLimit = 1000;
    private const int MovesSimulated = 10;

    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(3);

    private enum PlayOrder
    {
        Score,
        Equity,
    }

    public static void MapSolver(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var analysis = api.MapGroup("/analysis").WithTags("Analysis").Compressed();
        analysis.MapPost("/plays", Plays).WithSummary("List a position's plays by score or equity").Refuses(400, 503);
        analysis
            .MapPost("/simulation", Simulate)
            .WithSummary("Order the best moves by their chance of winning")
            .Refuses(400, 503);
        analysis.MapPost("/endgame", Solve).WithSummary("Solve a position in which the bag is empty").Refuses(400, 503);
        analysis
            .MapPost("/inference", Infer)
            .WithSummary("Say what the other player probably holds, from the position's last move")
            .Refuses(400, 503);
        pages.MapGet("/solver", () => new Page<SolverPage>());
    }

    private static Task<PlaysView> Plays(PlaysRequest request, HttpContext http, ListPicker lists, AnalysisGate gate)
    {
        var order = Input.Choice<PlayOrder>("sort", request.Sort) ?? PlayOrder.Score;
        int limit = request.Limit is null or (>= 0 and <= MaxLimit)
            ? request.Limit ?? DefaultLimit
            : throw new ProblemException(400, $"'limit' is a whole number from 0 to {MaxLimit}.");
        return gate.LookUpAsync(http, () =>
        {
            var (list, position, analyser) = Read(request.Position, request.Lexicon, lists);
            RatedMove[] moves =
            [
                .. analyser
                    .Rank(position)
                    .Where(rated => rated.Move is Play || (order == PlayOrder.Equity && rated.Move is Exchange)),
            ];
            var listed =
                order == PlayOrder.Score ? moves.OrderByDescending(rated => rated.Score) : moves.AsEnumerable();
            return new PlaysView(
                PositionView.Of(position),
                list.Name,
                ListPicker.Substitution(list, Positions.NamingOf(request.Position ?? "")),
                moves.Count(rated => rated.Move is Play),
                [.. listed.Take(limit).Select(MoveView.Of)],
                EquipmentView.Of(position.Board.Layout, position.TileSet)
            );
        });
    }

    private static Task<SimulationView> Simulate(
        SearchRequest request,
        HttpContext http,
        ListPicker lists,
        AnalysisGate gate
    )
    {
        var time = AnalysisGate.ReadTime(request.Time, DefaultTime);
        return gate.SearchAsync(http, time, stop =>
        {
            var (_, position, analyser) = Read(request.Position, request.Lexicon, lists);
            Require(position.WhyNoLookAhead());
            return new SimulationView([.. analyser.Simulate(position, MovesSimulated, time, stop).Select(MoveView.Of)]);
        });
    }

    private static Task<EndgameView> Solve(SearchRequest request, HttpContext http, ListPicker lists, AnalysisGate gate)
    {
        var time = AnalysisGate.ReadTime(request.Time, DefaultTime);
        return gate.SearchAsync(http, time, stop =>
        {
            var (_, position, analyser) = Read(request.Position, request.Lexicon, lists);
            Require(position.WhyNoEndgame());
            var (value, exact, line) = analyser.SolveEndgame(position, time, stop);
            return new EndgameView(
                value,
                exact,
                position.Scores[0] - position.Scores[1] + value,
                [.. line.Select(MoveView.Of)]
            );
        });
    }

    private static Task<InferenceView> Infer(
        SearchRequest request,
        HttpContext http,
        ListPicker lists,
        AnalysisGate gate
    )
    {
        var time = AnalysisGate.ReadTime(request.Time, DefaultTime);
        return gate.SearchAsync(http, time, stop =>
        {
            var (_, position, analyser) = Read(request.Position, request.Lexicon, lists);
            Require(position.WhyNoLookAhead());
            return new InferenceView(
                [.. analyser.Infer(position, time, stop).Select(TileGuessView.Of)],
                position.WhyNoInference()
            );
        });
    }

    private static (PickedList, Position, Analyser) Read(string? text, string? lexicon, ListPicker lists)
    {
        var list = lists.Pick(lexicon, Positions.NamingOf(text ?? ""));
        var rules = list.Rules;
        var position = string.IsNullOrWhiteSpace(text)
            ? new(new(rules.TileSet, rules.Layout), new Rack[2], [0, 0])
            : Position.Read(text, rules.TileSet, rules.Layout).OrRefuse();
        var analyser = new Analyser(rules.Lexicon, lists.LeavesFor(rules.Lexicon))
        {
            Judgement = lists.JudgementFor(rules.Lexicon),
            Threads = AnalysisGate.Threads,
        };
        return (list, position, analyser);
    }

    private static void Require(string? fault)
    {
        if (fault is not null)
            throw new ProblemException(400, fault);
    }
}
