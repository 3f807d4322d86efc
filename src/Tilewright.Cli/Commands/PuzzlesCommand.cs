using System.CommandLine;
using Tilewright.Work;
using Tilewright.Work.Units;

namespace Tilewright.Cli;

internal sealed class PuzzlesCommand : TilewrightCommand
{
    private const int DefaultCount = 4;

    private readonly Option<int?> count = NewOption.Number(
        "--count",
        $"How many puzzles to make [default: {DefaultCount}]",
        1,
        100_000
    );
    private readonly Option<string?> theme = NewOption.Choice(
        "--theme",
        "What to look for [default: each in turn]",
        ["bingo", "best", "block", "endgame"]
    );

    public PuzzlesCommand()
        : base(
            "puzzles",
            "Make puzzles from self-play, each with a best move that a search has proved",
            "puzzles --theme bingo",
            "puzzles --count 100 --theme endgame --seed 1 --json"
        )
    {
        this.AddOptions(
            count,
            theme,
            EngineOptions.Threads,
            EngineOptions.Seed,
            EngineOptions.Leaves,
            QueueOption.Nats,
            CommonOptions.Json
        );
        CommonOptions.AddListOptions(this, withLayout: true);
    }

    public override int Run(Invocation call)
    {
        var rules = call.OpenRules();
        var kit = new Kit(rules, call.OpenLeaves(rules.Lexicon));
        var themes = call.Get(theme) is { } name
            ? [Enum.Parse<PuzzleTheme>(name, ignoreCase: true)]
            : Enum.GetValues<PuzzleTheme>();
        long seed = call.SeedOrRandom;
        PuzzleJob[] jobs = [.. themes.Select(chosen => new PuzzleJob(kit, chosen, seed + (int)chosen))];
        return call.RunUnits(runner => PrintAsync(call, jobs, runner));
    }

    private static void Print(Invocation call, Exercise puzzle)
    {
        var output = call.Terminal.Output;
        string cgp = puzzle.Position.ToCgp()!;
        string name = puzzle.Theme.ToString().ToLowerInvariant();
        var answers = puzzle.Answers.Select(answer => answer.ToString());
        if (call.WantsJson)
            output.WriteLine(
                new JsonLine()
                    .Add("cgp", cgp)
                    .Add("theme", name)
                    .Add("answers", answers)
                    .Add("rating", puzzle.Difficulty)
            );
        else
            output.WriteLine($"{puzzle.Prompt}\n{cgp}\nAnswer: {string.Join(" or ", answers)}\n");
        output.Flush();
    }

    private async Task<int> PrintAsync(Invocation call, PuzzleJob[] jobs, IUnitRunner runner)
    {
        var sources = Array.ConvertAll(jobs, job =>
            job.RunAsync(runner, call.Terminal.Interrupted).GetAsyncEnumerator()
        );
        try
        {
            for (int made = 0; made < (call.Get(count) ?? DefaultCount); made++)
            {
                var source = sources[made % sources.Length];
                if (!await source.MoveNextAsync())
                    throw new CommandException(
                        $"{PuzzleJob.MaxBarrenGames} games with this word list gave no puzzle of the theme "
                            + $"{jobs[made % jobs.Length].Theme.ToString().ToLowerInvariant()}.",
                        ExitCode.Failed
                    );
                Print(call, source.Current);
            }
            return ExitCode.Success;
        }
        finally
        {
            foreach (var source in sources)
                await source.DisposeAsync();
        }
    }
}
