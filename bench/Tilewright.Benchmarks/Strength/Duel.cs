namespace Tilewright.Benchmarks;

/// <summary>
/// Gives two players the same turns from open games. Where they differ, both moves are played on with the same deals,
/// by a better player than any search can afford. That tells apart players whom a match of hours would not, but shares
/// the judgement's blind spots. The other rack is dealt at random, so it says nothing of inference.
/// </summary>
internal sealed class Duel(Lexicon lexicon, string first, string second)
{
    private const long FirstSeed = 8_000_000;
    private const double LeastChance = 0.15;
    private const int Deals = 100;
    private const int Plies = 6;

    // From here on a deal is played until the bag is empty, and its endgame is searched.
    private const int NearEnd = 21;
    private const int EndgameDepth = 2;
    private const int EndgameMargin = 20;

    public int Run(int turns, int fewestInBag, int mostInBag, TextWriter output)
    {
        int fullest = lexicon.TileSet.TotalTiles - (2 * Rack.FullSize);
        if (Math.Max(fewestInBag, 1) > Math.Min(mostInBag, fullest))
        {
            output.WriteLine($"No turn has {fewestInBag} to {mostInBag} in the bag: a duel's have 1 to {fullest}.");
            return 2;
        }
        var inRange = OpenTurns().Where(turn => turn.BagCount >= fewestInBag && turn.BagCount <= mostInBag);
        Position[] positions = [.. inRange.Take(turns)];
        double?[] gains = new double?[turns];
        Workers.Run(
            turns,
            Environment.ProcessorCount,
            () =>
                new Tools(
                    [Players.Read(first, lexicon), Players.Read(second, lexicon)],
                    new(lexicon, Layout.Standard, Leaves.For(lexicon), Judgement.For(lexicon), Parts.All, threads: 1),
                    new EndgameSolver(lexicon, threads: 1).SearchOf(0, Layout.Standard)
                ),
            (tools, turn) => gains[turn] = GainIn(positions[turn], tools, (ulong)turn),
            CancellationToken.None
        );
        output.WriteLine(
            $"{first} against {second}, {turns:N0} turns with {fewestInBag} to {mostInBag} in the bag: "
                + $"they differ in {gains.Count(gain => gain is not null):N0}, and the first gains "
                + $"{Mean.Of([.. gains.Select(gain => gain ?? 0)])} points of winning chance a turn"
        );
        return 0;
    }

    private static double? GainIn(Position position, Tools tools, ulong seed)
    {
        var moves = Array.ConvertAll(tools.Players, player => player.Choose(position));
        if (moves[0].Move == moves[1].Move)
            return null;
        var candidates = tools.Rollouts.Prepare(position, moves);
        double[] chances = Array.ConvertAll(candidates, move => ChanceAfter(move, position.BagCount, tools, seed));
        return 100 * (chances[0] - chances[1]);
    }

    private static double ChanceAfter(Candidate move, int bagCount, Tools tools, ulong seed)
    {
        var rollout = tools.Rollouts.For(0);
        rollout.StartFrom(move);
        tools.Endgame.Deadline = Deadline.Never;
        double sum = 0;
        for (int deal = 0; deal < Deals; deal++)
        {
            // The players' own searches deal from seed zero.
            rollout.Deal([], SplitMix.Derive(FirstSeed + seed, (ulong)deal));
            sum +=
                bagCount > NearEnd
                    ? rollout.Run(Plies, judgesMoves: true).WinChance
                    : Prospect
                        .OfResult(rollout.Solve(tools.Endgame, EndgameDepth, EndgameMargin).Value, exact: false)
                        .WinChance;
        }
        return sum / Deals;
    }

    private IEnumerable<Position> OpenTurns()
    {
        var strategist = new ComputerPlayer(lexicon, Level.Strategist);
        for (long seed = FirstSeed; ; seed++)
        {
            var game = Game.Start(new(lexicon), 2, Bag.Shuffled(seed, lexicon.TileSet));
            while (!game.IsOver && game.Bag.Count > 0)
            {
                var choice = strategist.Choose(game);
                if (choice.WinChance is > LeastChance and < 1 - LeastChance)
                    yield return game.Position.Following(null);
                game = game.Play(choice.Move).OrThrow();
            }
        }
    }

    private sealed record Tools(ComputerPlayer[] Players, Rollouts Rollouts, EndgameSearch Endgame);
}
