using System.CommandLine;
using Tilewright.Work.Units;

namespace Tilewright.Cli;

internal sealed class TrainCommand : TilewrightCommand
{
    private const int DefaultPasses = 8;

    private readonly Option<int?> passes = NewOption.Number(
        "--passes",
        $"How many passes the values should have in all [default: {DefaultPasses}]",
        1,
        1000
    );
    private readonly Option<bool> judgement = NewOption.Flag(
        "--judgement",
        "Learn to judge boards, for the strategist and the master, in place of leave values"
    );
    private readonly Option<int?> rounds = NewOption.Number(
        "--rounds",
        $"With --judgement, how many rounds of 10,000 games in all [default: {JudgementTraining.DefaultRounds}]",
        1,
        100_000
    );
    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "Where to keep the values [default: in the data folder, where the other commands find them]",
        HelpName = "FILE",
    };

    public TrainCommand()
        : base(
            "train",
            "Learn leave values for a word list by self-play; run it again to resume",
            "train --lexicon my-words.txt",
            "train --passes 12 -o english.leaves",
            "train --judgement --lexicon french"
        )
    {
        this.AddOptions(
            passes,
            judgement,
            rounds,
            output,
            EngineOptions.Threads,
            EngineOptions.Seed,
            QueueOption.Nats,
            CommonOptions.Json
        );
        CommonOptions.AddListOptions(this, withLayout: true);
    }

    public override int Run(Invocation call)
    {
        if (call.Get(call.Get(judgement) ? passes : rounds) is not null)
            throw new CommandException("Leave values are trained by --passes, and a --judgement by --rounds.");
        try
        {
            if (call.Get(judgement))
                TrainJudgement(call);
            else
                TrainLeaves(call);
            return ExitCode.Success;
        }
        catch (NotSupportedException problem)
        {
            throw new CommandException(problem.Message);
        }
    }

    private void TrainJudgement(Invocation call)
    {
        string path = Path.GetFullPath(
            call.Get(output) is { Length: > 0 } given ? given : call.Lists.Catalog.JudgementPathOf(call.OpenLexicon())
        );
        RequireWritable(path);
        new JudgementTraining(call, path).Run(call.Get(rounds) ?? JudgementTraining.DefaultRounds);
    }

    private void TrainLeaves(Invocation call)
    {
        var lexicon = call.OpenLexicon();
        var wanted = call.Get(passes) ?? DefaultPasses;
        string path = Path.GetFullPath(
            call.Get(output) is { Length: > 0 } given ? given : call.Lists.Catalog.LeavesPathOf(lexicon)
        );
        string? saved = string.IsNullOrEmpty(call.Get(output)) ? call.Lists.Catalog.FindLeaves(lexicon) : path;
        var leaves = File.Exists(saved) ? EngineOptions.LoadLeaves(saved, lexicon) : Leaves.Estimate(lexicon.TileSet);
        var trainer = new LeaveTrainer(call.OpenRules())
        {
            Threads = call.ThreadCount,
            Seed = call.Get(EngineOptions.Seed) ?? 0,
        };
        RequireWritable(path);
        if (leaves.Passes > 0 && leaves.Passes < wanted)
            call.Terminal.Error.WriteLine($"Resuming after pass {leaves.Passes}.");
        while (leaves.Passes < wanted)
        {
            leaves = Improve(call, trainer, leaves, $"Pass {leaves.Passes + 1} of {wanted}");
            leaves.Save(path);
            call.Terminal.Error.WriteLine($"Saved pass {leaves.Passes} of {wanted}.");
        }
        Report(call, leaves, File.Exists(path) ? path : saved!);
    }

    // Finding this out after a pass would waste it.
    private static void RequireWritable(string path)
    {
        if (Directory.Exists(path))
            throw new CommandException($"'{path}' is a folder: give a file's name.");
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.Create($"{path}.{Path.GetRandomFileName()}", 1, FileOptions.DeleteOnClose).Dispose();
    }

    private static Leaves Improve(Invocation call, LeaveTrainer trainer, Leaves leaves, string label)
    {
        var stop = call.Terminal.Interrupted;
        return ProgressBar.Run(call.Terminal, label, report =>
            call.Get(QueueOption.Nats) is null
                ? trainer.Improve(leaves, report, stop)
                : call.RunUnits(runner =>
                    new TrainingJob(call.OpenRules(), leaves, trainer.Seed).RunAsync(runner, report, stop)
                )
        );
    }

    private static void Report(Invocation call, Leaves leaves, string path)
    {
        Tile[] tiles = [.. Rack.AllOf(leaves.TileSet).Distinct().OrderByDescending(tile => leaves[[tile]])];
        call.Terminal.Output.WriteLine(
            call.WantsJson
                ? new JsonLine()
                    .Add("file", path)
                    .Add("passes", leaves.Passes)
                    .Add("tiles", tiles, tile =>
                        new JsonLine().Add("tile", tile.ToString()).Add("value", leaves[[tile]], 2)
                    )
                    .ToString()
                : $"{Printable.Escape(path)} has had {leaves.Passes} of training's passes. Kept alone, "
                    + $"each tile is worth:{Environment.NewLine}"
                    + string.Join("  ", tiles.Select(tile => $"{tile} {leaves[[tile]]:+0.0;-0.0;0.0}"))
        );
    }
}
