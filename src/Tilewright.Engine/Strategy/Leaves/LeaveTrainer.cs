namespace Tilewright;

/// <summary>
/// Learns leave values by self-play. In a pass, every possible rack is tried on a board from a game played with the
/// values so far, likely racks on several, and its best equity noted. A leave is then worth the mean over all that
/// could be drawn to it. The first passes replace the values, which converge; later ones are averaged in, which takes
/// out the luck of the boards.
/// </summary>
/// <param name="rules">The word list, tiles and board to train for.</param>
public sealed class LeaveTrainer(GameRules rules)
{
    internal const int RacksPerGame = RacksPerBoard * BoardsPerGame;

    private const int SettlingPasses = 3;
    private const int RacksPerBoard = 256;
    private const int BoardsPerGame = 20;
    private const double MaxValue = 1000;

    /// <summary>How many threads to use. The values don't depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The same seed gives the same values.</summary>
    public long Seed { get; init; }

    /// <summary>Runs one pass, which for English is some five million searches.</summary>
    /// <param name="from">The result of the last pass, or values to start from.</param>
    /// <param name="progress">Told how much of the pass is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Abandons the pass.</param>
    /// <exception cref="NotSupportedException">
    /// The tile set has more than 39 letters, or too few tiles for a game.
    /// </exception>
    public Leaves Improve(Leaves from, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        var trials = TrialsAfter(from);
        int games = GamesFor(trials);
        int done = 0;
        Workers.Run(
            games,
            Threads,
            () => new StaticPlayer(rules.Lexicon, from) { InBulk = true },
            (player, game) =>
            {
                TryGame(player, trials, from.Passes, game);
                progress?.Invoke((double)Interlocked.Increment(ref done) / games);
            },
            cancellation
        );
        return Blend(from, trials.MeanByLeave());
    }

    /// <summary>The racks of the pass that follows these values, with no results yet.</summary>
    internal RackTrials TrialsAfter(Leaves from)
    {
        rules.TileSet.RequireSame(from.TileSet);
        if (rules.TileSet.Count >= LeaveIndex.MaxKinds || rules.TileSet.TotalTiles <= 3 * Rack.FullSize)
            throw new NotSupportedException(
                $"Training needs a tile set of at most {LeaveIndex.MaxKinds - 1} letters and more than "
                    + $"{3 * Rack.FullSize} tiles."
            );
        return new(from.Index, SplitMix.Derive((ulong)Seed, (ulong)from.Passes));
    }

    internal static int GamesFor(RackTrials trials) => (trials.Count + RacksPerGame - 1) / RacksPerGame;

    /// <summary>Fills in the results of one game's share of the racks.</summary>
    internal void TryGame(StaticPlayer player, RackTrials trials, int pass, int game)
    {
        ulong seed = SplitMix.Derive(SplitMix.Derive((ulong)Seed, (ulong)pass), (ulong)game);
        TryRacks(player, trials, game * RacksPerGame, Math.Min(trials.Count, (game + 1) * RacksPerGame), new(seed));
    }

    internal static Leaves Blend(Leaves from, float[] fresh)
    {
        double share = 1.0 / Math.Max(1, from.Passes + 2 - SettlingPasses);
        var values = new short[fresh.Length];
        for (int i = 1; i < values.Length; i++)
        {
            // A leave that the set can't supply repeats its neighbour, which costs the file nothing.
            double value = Math.Clamp(
                share * (fresh[i] - fresh[0]) + (1 - share) * from.Values[i],
                -MaxValue * Equity.PerPoint,
                MaxValue * Equity.PerPoint
            );
            values[i] = float.IsNaN(fresh[i])
                ? values[i - 1]
                : (short)(Math.Round(value / LeaveFile.Step) * LeaveFile.Step);
        }
        return new(from.Index, values, from.Passes + 1);
    }

    private void TryRacks(StaticPlayer player, RackTrials trials, int next, int end, SplitMix random)
    {
        Span<byte> rack = stackalloc byte[Rack.FullSize];
        for (Game? game = null; next < end; )
        {
            if (game is null or { IsOver: true } or { Bag.Count: 0 })
                game = Game.Start(rules, 2, Bag.Shuffled((long)random.Next(), rules.TileSet));
            game = game.Play(player.Choose(game.Position, game.CanExchange).Move).OrThrow();
            if (game.Bag.Count == 0)
                continue;
            var search = player.Generator.SetUp(game.Board, []);
            var results = trials.Results.AsSpan(next, Math.Min(RacksPerBoard, end - next));
            float total = 0;
            foreach (ref float result in results)
            {
                trials.CopyRack(next++, rack);
                search.Rack.Hold(rack);
                total += result = player.Decide(search, new(game.Bag.Count, game.CanExchange, 0)).Equity;
            }

            // Racks are compared on the same board, so that an open or a closed one favours none.
            foreach (ref float result in results)
                result -= total / results.Length;
        }
    }
}
