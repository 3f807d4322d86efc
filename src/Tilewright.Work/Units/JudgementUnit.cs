using System.Runtime.InteropServices;

namespace Tilewright.Work.Units;

/// <summary>
/// Plays some games of the round of training that follows its kit's judgement, and gives their samples.
/// </summary>
internal sealed record JudgementUnit(long Seed, int First, int Count) : Unit<byte[]>
{
    public override byte[] Run(Kit kit, CancellationToken cancellation)
    {
        var trainer = new JudgementTrainer(kit.Rules, kit.Leaves) { Seed = Seed, Threads = 1 };
        float[] samples = new JudgementRound(trainer, kit.Judgement, cancellation).Play(First, Count);
        return MemoryMarshal.AsBytes(samples.AsSpan()).ToArray();
    }
}

/// <summary>One round of training a judgement. Its games are units, and the learning from them is done here.</summary>
/// <param name="Trainer">The trainer.</param>
/// <param name="Rules">What it was made with.</param>
/// <param name="Leaves">The same.</param>
internal sealed record JudgementJob(JudgementTrainer Trainer, GameRules Rules, Leaves? Leaves)
{
    // A unit's samples must fit in one message, and they come to about 220 bytes for each tile of a game.
    private const int TilesPerUnit = 2000;

    /// <summary>What <see cref="JudgementTrainer.Improve"/> gives.</summary>
    public async Task<Judgement> RunAsync(
        Judgement? from,
        IUnitRunner runner,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        var round = new JudgementRound(Trainer, from, cancellation);
        var units = Batches
            .Ranges(Trainer.GamesPerRound, Math.Max(1, TilesPerUnit / Rules.TileSet.TotalTiles))
            .Select(range => new JudgementUnit(Trainer.Seed, range.First, range.Count));
        int done = 0;
        await runner.InAnyOrderAsync<JudgementUnit, byte[]>(
            units,
            new(Rules, Leaves) { Judgement = round.Start },
            Merge,
            cancellation
        );
        return round.Finish();

        void Merge(JudgementUnit unit, byte[] samples)
        {
            round.Add(unit.First, MemoryMarshal.Cast<byte, float>(samples).ToArray());
            progress((double)Interlocked.Add(ref done, unit.Count) / Trainer.GamesPerRound);
        }
    }
}
