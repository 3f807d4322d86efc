namespace Tilewright.Work;

/// <summary>What the units of one job share: the word list, the board, the leave values and the judgement.</summary>
/// <param name="rules">The list and the board.</param>
/// <param name="leaves">The leave values, or null for the engine's choice.</param>
internal sealed class Kit(GameRules rules, Leaves? leaves)
{
    private readonly Lock gate = new();
    private (long Seed, TrainingPass Pass)? training;

    public GameRules Rules => rules;

    public Leaves? Leaves => leaves;

    /// <summary>What judges boards, or null for the engine's choice.</summary>
    public Judgement? Judgement { get; init; }

    /// <summary>
    /// The pass that follows these leave values. Listing its racks takes longer than a unit, so it is kept.
    /// </summary>
    public TrainingPass TrainingPassFor(long seed)
    {
        lock (gate)
        {
            if (training?.Seed != seed)
                training = (seed, new(rules, leaves ?? Leaves.Estimate(rules.TileSet), seed));
            return training.Value.Pass;
        }
    }
}
