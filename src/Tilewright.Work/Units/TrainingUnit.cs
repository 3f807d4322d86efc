using System.Runtime.InteropServices;

namespace Tilewright.Work.Units;

/// <summary>
/// Plays some games of the pass of training that follows its kit's leave values. It gives each rack's worth.
/// </summary>
internal sealed record TrainingUnit(long Seed, int First, int Count) : Unit<byte[]>
{
    public override byte[] Run(Kit kit, CancellationToken cancellation) =>
        MemoryMarshal.AsBytes(kit.TrainingPassFor(Seed).Play(First, Count, cancellation).AsSpan()).ToArray();
}

/// <summary>One pass of training, as units of a few games each.</summary>
internal sealed record TrainingJob(GameRules Rules, Leaves From, long Seed)
{
    private const int GamesPerUnit = 4;

    /// <summary>What <see cref="LeaveTrainer.Improve"/> gives.</summary>
    /// <inheritdoc cref="LeaveTrainer.Improve" path="/exception"/>
    public async Task<Leaves> RunAsync(IUnitRunner runner, Action<double> progress, CancellationToken cancellation)
    {
        var kit = new Kit(Rules, From);
        var pass = kit.TrainingPassFor(Seed);
        var units = Batches
            .Ranges(pass.Games, GamesPerUnit)
            .Select(range => new TrainingUnit(Seed, range.First, range.Count));
        int done = 0;
        await runner.InAnyOrderAsync<TrainingUnit, byte[]>(units, kit, Merge, cancellation);
        return pass.Finish();

        void Merge(TrainingUnit unit, byte[] results)
        {
            pass.Add(unit.First, MemoryMarshal.Cast<byte, float>(results));
            progress((double)Interlocked.Add(ref done, unit.Count) / pass.Games);
        }
    }
}
