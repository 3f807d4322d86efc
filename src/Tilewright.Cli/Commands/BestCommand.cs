namespace Tilewright.Cli;

internal sealed class BestCommand : PositionCommand
{
    public BestCommand()
        : base(
            "best",
            "Give the move that a computer player would make",
            $"best {Sample}",
            $"best {Sample} --level master --time 2"
        )
    {
        this.AddOptions(
            EngineOptions.Level,
            EngineOptions.Time,
            EngineOptions.Threads,
            EngineOptions.Seed,
            EngineOptions.Leaves,
            EngineOptions.Judgement
        );
    }

    protected override Action<Position> Prepare(Invocation call, Lexicon lexicon)
    {
        var player = new ComputerPlayer(
            lexicon,
            call.LevelOf(EngineOptions.Level) ?? Level.Expert,
            call.OpenLeaves(lexicon)
        )
        {
            Judgement = call.OpenJudgement(lexicon),
            Time = call.TimeLimit,
            Threads = call.ThreadCount,
            Seed = call.SeedOrRandom,
        };
        return position =>
        {
            var best = player.Choose(position);
            call.Terminal.Output.WriteLine(call.WantsJson ? AsJson(best) : AsText(best));
        };
    }

    private static string AsJson(RatedMove best)
    {
        var line = new JsonLine().Add("move", best.Move.ToString()).Add("score", best.Score);
        return (best.IsExact ? line.Add("win_chance", best.WinChance!.Value, 4).Add("exact", true) : line).ToString();
    }

    private static string AsText(RatedMove best) =>
        MoveText.Describe(best.Move, best.Score)
        + (best.IsExact ? $", which wins exactly {100 * best.WinChance:0.#}% of the time" : "");
}
