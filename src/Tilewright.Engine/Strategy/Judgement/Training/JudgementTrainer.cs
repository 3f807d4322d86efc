namespace Tilewright;

/// <summary>
/// Learns a <see cref="Judgement"/> by self-play. A round plays new games and fits the network to them, with smaller
/// steps as the rounds go by. It depends on nothing but the judgement before it, so training can stop after any round.
/// </summary>
/// <param name="rules">The word list, tiles and board to train for.</param>
/// <param name="leaves">The leave values that it will be used with; by default <see cref="Leaves.For"/>.</param>
public sealed class JudgementTrainer(GameRules rules, Leaves? leaves = null)
{
    private const int GamesToFindScales = 500;
    private const int Epochs = 2;
    private const float FirstRate = 0.0015f;
    private const float RoundsToHalveRate = 5;

    // Adam starts each round knowing nothing of the gradients' sizes.
    private const float WarmUpSteps = 30;

    /// <summary>How many threads play the games. The result doesn't depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The same seed gives the same judgement, on any processor.</summary>
    public long Seed { get; init; }

    /// <summary>How many games a round plays.</summary>
    public int GamesPerRound { get; init; } = 10_000;

    private Leaves Leaves => field ??= leaves ?? Leaves.For(rules.Lexicon);

    /// <summary>Runs one round.</summary>
    /// <param name="from">The result of the last round, or null to start afresh.</param>
    /// <param name="progress">Told how much of the round is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Abandons the round.</param>
    /// <exception cref="NotSupportedException">The tile set has too few tiles for a game.</exception>
    /// <exception cref="ArgumentException">
    /// The judgement or the leave values are for other tiles or another board.
    /// </exception>
    public Judgement Improve(Judgement? from, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        var start = StartFrom(from, cancellation);
        return Learn(start, PlayRound(start, firstGame: 0, GamesPerRound, progress, cancellation), cancellation);
    }

    /// <summary>The judgement that a round's games are played with.</summary>
    internal Judgement StartFrom(Judgement? from, CancellationToken cancellation)
    {
        if (rules.TileSet.TotalTiles <= 3 * Rack.FullSize)
            throw new NotSupportedException($"Training needs a set of more than {3 * Rack.FullSize} tiles.");
        rules.TileSet.RequireSame(Leaves.TileSet);
        from ??= Untrained(cancellation);
        rules.TileSet.RequireSame(from.TileSet);
        return from.Layout.Equals(rules.Layout)
            ? from
            : throw new ArgumentException("The judgement is for another board.", nameof(from));
    }

    internal Sample[] PlayRound(
        Judgement from,
        int firstGame,
        int games,
        Action<double>? progress,
        CancellationToken cancellation
    ) => Play(from, firstGame, games, RandomAfter(from).Next(), progress, cancellation);

    internal Judgement Learn(Judgement from, Sample[] samples, CancellationToken cancellation)
    {
        // The round's first number is its games' seed.
        var random = RandomAfter(from);
        random.Next();
        var learner = new Learner(from.Weights.All);
        float rate = FirstRate / (1 + from.Rounds / RoundsToHalveRate);
        int batches = samples.Length / Learner.BatchSize;
        for (int step = 0; step < Epochs * batches; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (step % batches == 0)
                random.Shuffle(samples.AsSpan());
            var batch = samples.AsSpan(step % batches * Learner.BatchSize, Learner.BatchSize);
            float left = 1 - (float)step / (Epochs * batches);
            learner.Learn(batch, rate * Math.Min(left, (step + 1) / WarmUpSteps));
        }
        return Quantised(from.Shapes.Counts, from.Scales, learner.Weights.All, from.Rounds + 1);
    }

    private SplitMix RandomAfter(Judgement from) => new(SplitMix.Derive((ulong)Seed, (ulong)from.Rounds + 1));

    private Judgement Untrained(CancellationToken cancellation)
    {
        var random = new SplitMix(SplitMix.Derive((ulong)Seed, 0));
        int[] shapeCounts = WordShapes.Count(rules.Lexicon);
        float[] weights = Learner.FirstWeights(new(random.Next()));
        var unscaled = Quantised(shapeCounts, InputScales.None, weights, rounds: 0);
        var samples = Play(
            unscaled,
            firstGame: 0,
            Math.Min(GamesPerRound, GamesToFindScales),
            random.Next(),
            null,
            cancellation
        );
        return Quantised(shapeCounts, InputScales.Of([.. samples.Select(sample => sample.Inputs)]), weights, rounds: 0);
    }

    private Judgement Quantised(int[] shapeCounts, InputScales scales, ReadOnlySpan<float> weights, int rounds)
    {
        short[] steps = new short[weights.Length];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = short.CreateSaturating(MathF.Round(weights[i] / Judgement.WeightStep));
        return new(rules.TileSet, rules.Layout, shapeCounts, scales, steps, rounds);
    }

    private Sample[] Play(
        Judgement judgement,
        int firstGame,
        int games,
        ulong seed,
        Action<double>? progress,
        CancellationToken cancellation
    )
    {
        var samples = new List<Sample>[games];
        var values = Leaves;
        int done = 0;
        Workers.Run(
            games,
            Threads,
            () => new PracticeGame(rules, values, judgement),
            (practice, game) =>
            {
                samples[game] = practice.Play(SplitMix.Derive(seed, (ulong)(firstGame + game)));
                progress?.Invoke((double)Interlocked.Increment(ref done) / games);
            },
            cancellation
        );
        return [.. samples.SelectMany(ofGame => ofGame)];
    }
}
