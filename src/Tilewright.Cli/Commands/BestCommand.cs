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
            EngineOptions.Leaves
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
            Time = call.TimeLimit,
            Threads = call.ThreadCount,
            Seed = call.SeedOrRandom,
        };
        return position =>
        {
            var best = player.Choose(position);
            call.Terminal.Output.WriteLine(
                call.WantsJson
                    ? new JsonLine().Add("move", best.Move.ToString()).Add("score", best.Score).ToString()
                    : MoveText.Describe(best.Move, best.Score)
            );
        };
    }
}
