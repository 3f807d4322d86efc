using Tilewright.Work.Units;

namespace Tilewright.Cli;

/// <summary>What <c>train --judgement</c> does: rounds of self-play, each saved as it ends.</summary>
internal sealed class JudgementTraining(Invocation call, string path)
{
    public const int DefaultRounds = 20;

    public void Run(int rounds)
    {
        var rules = call.OpenRules();
        var judgement = File.Exists(path) ? EngineOptions.LoadJudgement(path, rules.Lexicon) : null;
        if (judgement?.Layout.Equals(rules.Layout) == false)
            throw new CommandException($"'{path}' was trained on another board: name a new file with -o.");
        var leaves = call.OpenLeaves(rules.Lexicon);
        var trainer = new JudgementTrainer(rules, leaves)
        {
            Threads = call.ThreadCount,
            Seed = call.Get(EngineOptions.Seed) ?? 0,
        };
        if (judgement?.Rounds < rounds)
            call.Terminal.Error.WriteLine($"Resuming after round {judgement.Rounds}.");
        while (judgement is null || judgement.Rounds < rounds)
        {
            judgement = Improve(
                new(trainer, rules, leaves),
                judgement,
                $"Round {(judgement?.Rounds ?? 0) + 1} of {rounds}"
            );
            judgement.Save(path);
            call.Terminal.Error.WriteLine($"Saved round {judgement.Rounds} of {rounds}.");
        }
        call.Terminal.Output.WriteLine(
            call.WantsJson
                ? new JsonLine().Add("file", path).Add("rounds", judgement.Rounds).ToString()
                : $"{Printable.Escape(path)} has had {Printable.Count(judgement.Rounds, "round")} of training. "
                    + "Try it with 'autoplay --level strategist --versus expert'."
        );
    }

    private Judgement Improve(JudgementJob job, Judgement? from, string label)
    {
        var stop = call.Terminal.Interrupted;
        return ProgressBar.Run(call.Terminal, label, report =>
            call.Get(QueueOption.Nats) is null
                ? job.Trainer.Improve(from, report, stop)
                : call.RunUnits(runner => job.RunAsync(from, runner, report, stop))
        );
    }
}
