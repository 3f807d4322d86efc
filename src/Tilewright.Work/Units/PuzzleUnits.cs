using System.Runtime.CompilerServices;

namespace Tilewright.Work.Units;

/// <summary>Finds whether a position from a player's game makes a puzzle.</summary>
internal sealed record PositionPuzzleUnit(Position Position) : Unit<Exercise?>
{
    public override Exercise? Run(Kit kit, CancellationToken cancellation) =>
        Coaching.PuzzleIn(Position, kit.Rules, kit.Leaves, cancellation);
}

/// <summary>Looks for a puzzle in one game of self-play.</summary>
internal sealed record SelfPlayPuzzleUnit(PuzzleTheme Theme, long Seed, int Game) : Unit<Exercise?>
{
    public override Exercise? Run(Kit kit, CancellationToken cancellation) =>
        Coaching.PuzzleInSelfPlay(Theme, Seed, Game, kit.Rules, kit.Leaves, cancellation);
}

/// <summary>A search for puzzles of one theme, as a unit for each game of self-play.</summary>
internal sealed record PuzzleJob(Kit Kit, PuzzleTheme Theme, long Seed)
{
    /// <summary>After this many games in a row without one, the word list is taken to have no more.</summary>
    public const int MaxBarrenGames = 300;

    // Units beyond the last puzzle that is wanted are wasted.
    private const int MaxWindow = 32;

    public Urgency Urgency { get; init; }

    /// <summary>The puzzles in an order that depends only on the seed, for as long as they are asked for.</summary>
    public async IAsyncEnumerable<Exercise> RunAsync(
        IUnitRunner runner,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var games = Batches.InOrderAsync(
            Enumerable.Range(0, int.MaxValue),
            Math.Min(runner.Window, MaxWindow),
            (game, stop) => runner.RunAsync(new SelfPlayPuzzleUnit(Theme, Seed, game), Kit, Urgency, stop),
            cancellation
        );
        int barren = 0;
        await foreach (var found in games)
        {
            barren = found is null ? barren + 1 : 0;
            if (found is not null)
                yield return found;
            else if (barren == MaxBarrenGames)
                yield break;
        }
    }
}
