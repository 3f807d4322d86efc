using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

internal sealed class NhlHistoryCommand : TilewrightCommand
{
    private const int DefaultSeasons = 5;

    private readonly Option<string?> from = new("--from")
    {
        Description = "The first season [default: the fifth from last]",
        HelpName = "SEASON",
    };

    private readonly Option<string?> to = new("--to")
    {
        Description = "The last season [default: the latest]",
        HelpName = "SEASON",
    };
    private readonly OutputOptions output;
    private readonly FilterOptions filters;
    private readonly ScoringOptions scoring;
    private readonly ServiceOptions service;

    public NhlHistoryCommand()
        : base(
            "history",
            "Follow teams across a range of seasons",
            "nhl history --teams TOR,MTL",
            "nhl history --from 2015-16 --to 2022-23 -o history.html"
        )
    {
        Add(from);
        Add(to);
        output = new(this);
        filters = new(this, byPlayer: false);
        scoring = new(this);
        service = new(this);
    }

    public override int Run(Invocation call)
    {
        var first = ServiceOptions.ReadSeason(call, from);
        var last = ServiceOptions.ReadSeason(call, to);
        if (first > last)
            throw new CommandException($"--from {first} comes after --to {last}.");
        var destination = output.Read(call);
        var filter = filters.Read(call);
        var values = scoring.Read(call);

        var rosters = service.Fetch(call, Look.First, (client, progress, stop) =>
            FetchAsync(client, first, last, progress, stop)
        );
        Standings[] seasons = [.. rosters.Select(season => new Standings(season, values))];
        FilterOptions.Check(filter, seasons);
        destination.Write(Report.History(seasons, filter));
        return ExitCode.Success;
    }

    private static async Task<List<Rosters>> FetchAsync(
        NhlClient client,
        Season? first,
        Season? last,
        Action<double> progress,
        CancellationToken stop
    )
    {
        var known = await client.GetSeasonsAsync(stop);
        Season[] wanted =
        [
            .. known
                .Where(season => !(season < first || season > last))
                .TakeLast(first is null ? DefaultSeasons : known.Count),
        ];
        if (wanted.Length == 0)
        {
            string range = known is [var oldest, .., var latest] ? $" They run from {oldest} to {latest}." : "";
            throw new CommandException($"There is no season in that range.{range}");
        }

        // A season that fails, such as one whose standings have not begun, is no reason to lose the others.
        var fetched = new List<Rosters>();
        var failures = new List<NhlException>();
        foreach (var (index, season) in wanted.Index())
        {
            try
            {
                fetched.Add(
                    await client.GetRostersAsync(season, done => progress((index + done) / wanted.Length), stop)
                );
            }
            catch (NhlException problem)
            {
                failures.Add(problem);
            }
        }
        if (fetched.Count == 0)
            throw failures[0];
        fetched[^1] = fetched[^1] with
        {
            Warnings =
            [
                .. fetched[^1].Warnings,
                .. failures.Select(failure => $"Another season is left out. {failure.Message}"),
            ],
        };
        return fetched;
    }
}
