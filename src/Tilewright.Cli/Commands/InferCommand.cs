namespace Tilewright.Cli;

internal sealed class InferCommand : PositionCommand
{
    public InferCommand()
        : base(
            "infer",
            "Say what the other player probably holds, from the last move that a position gives with lm",
            "infer \"15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEINRS?/ 0/10 0 lm 8H CAT;\""
        )
    {
        this.AddOptions(EngineOptions.Time, EngineOptions.Seed, EngineOptions.Leaves);
    }

    protected override Action<Position> Prepare(Invocation call, Lexicon lexicon)
    {
        var analyser = new Analyser(lexicon, call.OpenLeaves(lexicon)) { Seed = call.Get(EngineOptions.Seed) ?? 0 };
        return position =>
        {
            Require(position.WhyNoLookAhead());
            var guesses = analyser.Infer(position, call.TimeLimit);
            if (call.WantsJson)
                call.Terminal.Output.WriteLine(new JsonLine().Add("tiles", guesses, Describe));
            else
                Print(call.Terminal.Output, position, guesses);
        };
    }

    private static JsonLine Describe(TileGuess guess) =>
        new JsonLine()
            .Add("tile", guess.Tile.ToString())
            .Add("expected", guess.Expected, 4)
            .Add("prior", guess.Prior, 4);

    private static void Print(TextWriter output, Position position, IReadOnlyList<TileGuess> guesses)
    {
        output.WriteLine(
            position.WhyNoInference() is { } reason
                ? $"{reason} This is how many of each tile the other rack holds on average."
                : $"How many of each tile the other rack probably holds, after {position.LastMoveText()}."
        );
        output.WriteLine("Tile  Expected  By chance");
        foreach (var (tile, expected, prior) in guesses.OrderByDescending(guess => guess.Expected - guess.Prior))
            output.WriteLine($"{tile, -4}  {expected, 8:F2}  {prior, 9:F2}");
    }
}
