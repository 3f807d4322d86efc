namespace Tilewright;

/// <summary>
/// The parts of the strongest levels, which a benchmark turns off one at a time to see what each adds.
/// </summary>
[Flags]
internal enum Parts
{
    None = 0,

    /// <summary>The judgement picks the candidates, and its view of each counts beside the rollouts.</summary>
    JudgedMoves = 1,

    /// <summary>The judgement rates the position that a rollout ends in, and makes the replies near the end.</summary>
    JudgedRollouts = 2,

    Inference = 4,

    /// <summary>Moves that stay close are played further on.</summary>
    Depth = 8,

    /// <summary>With up to seven tiles in the bag, the endgames that may follow are searched.</summary>
    PreEndgame = 16,

    /// <summary>The strategist's short search once the bag is empty.</summary>
    QuickEndgame = 32,

    All = 63,
}
