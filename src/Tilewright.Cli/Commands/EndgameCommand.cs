namespace Tilewright.Cli;

internal sealed class EndgameCommand : PositionCommand
{
    public EndgameCommand()
        : base("endgame", "Solve a position in which the bag is empty", "endgame - --time 30 < endgames.txt")
    {
        Add(EngineOptions.Time);
        Add(EngineOptions.Threads);
    }

    protected override Action<Position> Prepare(Invocation call, Lexicon lexicon)
    {
        var analyser = new Analyser(lexicon) { Threads = call.ThreadCount };
        return position =>
        {
            Require(position.WhyNoEndgame());
            var (value, exact, line) = analyser.SolveEndgame(position, call.TimeLimit);
            var output = call.Terminal.Output;
            if (call.WantsJson)
            {
                output.WriteLine(
                    new JsonLine()
                        .Add("value", value)
                        .Add("exact", exact)
                        .Add("line", line.Select(step => step.Move.ToString()))
                );
                return;
            }
            int spread = position.Scores[0] - position.Scores[1] + value;
            string result = spread == 0 ? "ties" : $"{(spread > 0 ? "wins" : "loses")} by {Math.Abs(spread)}";
            output.WriteLine(
                $"{(exact ? "With best play" : "Out of time. By the best line so far")}, "
                    + $"the player to move gains {value} and {result}."
            );
            for (int ply = 0; ply < line.Count; ply++)
                output.WriteLine($"{ply + 1, 3}. {MoveText.Describe(line[ply].Move, line[ply].Score)}");
        };
    }
}
