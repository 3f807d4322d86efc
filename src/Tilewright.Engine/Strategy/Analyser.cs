namespace Tilewright;

/// <summary>
/// Rates the moves of a position: at a glance, by simulation, or to the end of the game. It reads only what the player
/// to move may know, never another rack. Keep one for a run of positions, and one for each caller: it is not
/// thread-safe.
/// </summary>
/// <param name="lexicon">The words that may be played.</param>
/// <param name="leaves">The leave values; by default <see cref="Leaves.For"/>.</param>
public sealed class Analyser(Lexicon lexicon, Leaves? leaves = null)
{
    /// <summary>How long a search takes at most, unless told otherwise.</summary>
    public static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(5);

    /// <summary>How many threads a search uses.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The seed of a simulation's random draws.</summary>
    public long Seed { get; init; }

    internal StaticPlayer Player => field ??= new(lexicon, Leaves);

    /// <summary>How many times a simulation has played on from a move.</summary>
    internal long RolloutCount => Simulator.RolloutCount;

    private Leaves Leaves => field ??= leaves is null ? Leaves.For(lexicon) : Checked(leaves);

    private Simulator Simulator => field ??= new(lexicon, Player, Threads);

    private EndgameSolver Solver => field ??= new(lexicon, Threads);

    /// <summary>The best plays and exchanges by equity, from the highest down. With neither, the pass.</summary>
    public IReadOnlyList<RatedMove> Rank(Position position, int count = int.MaxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return [.. Player.RankAll(position).Take(count).Select(Player.Describe)];
    }

    /// <summary>
    /// Plays on from each of the moves of highest equity, over many possible draws, and orders them by their chance of
    /// winning. It stops early once the best is clear. With one tile in the bag or none, the endgames that follow are
    /// searched instead.
    /// </summary>
    /// <param name="position">A position of two players.</param>
    /// <param name="count">How many moves to try.</param>
    /// <param name="time">How long to take at most.</param>
    /// <param name="cancellation">Ends the search with an exception.</param>
    /// <exception cref="ArgumentException">The position is not of two players, or a rack is empty.</exception>
    public IReadOnlyList<RatedMove> Simulate(
        Position position,
        int count = 10,
        TimeSpan? time = null,
        CancellationToken cancellation = default
    )
    {
        var deadline = new Deadline(time ?? DefaultTime, cancellation);
        return LookAhead(position, Rank(position, count), deadline);
    }

    /// <summary>
    /// As <see cref="Simulate(Position, int, TimeSpan?, CancellationToken)"/>, for some of the moves that
    /// <see cref="Rank"/> gave for this position.
    /// </summary>
    public IReadOnlyList<RatedMove> Simulate(
        Position position,
        IEnumerable<RatedMove> moves,
        TimeSpan? time = null,
        CancellationToken cancellation = default
    )
    {
        var deadline = new Deadline(time ?? DefaultTime, cancellation);
        var known = Rank(position).ToDictionary(rated => rated.Move);
        RatedMove Known(RatedMove rated) =>
            known.GetValueOrDefault(rated.Move)
            ?? (
                rated.Move is Pass
                    ? Player.Describe(default)
                    : throw new ArgumentException($"{rated.Move} is no move in this position.", nameof(moves))
            );
        return LookAhead(position, [.. moves.Select(Known)], deadline);
    }

    /// <summary>
    /// Solves a position of two players with the bag empty, or gives its best line so far when time runs out.
    /// </summary>
    /// <param name="position">The other rack may be left out: it is the unseen tiles.</param>
    /// <param name="time">How long to take at most.</param>
    /// <param name="cancellation">Ends the search with an exception.</param>
    /// <exception cref="ArgumentException">
    /// The position is not of two players, a rack is empty, or the bag is not.
    /// </exception>
    public EndgameResult SolveEndgame(
        Position position,
        TimeSpan? time = null,
        CancellationToken cancellation = default
    ) => SolveEndgame(position, new Deadline(time ?? DefaultTime, cancellation));

    internal EndgameResult SolveEndgame(Position position, Deadline deadline)
    {
        if ((WhyNotSearchable(position) ?? WhyNotEndgame(position)) is { } fault)
            throw new ArgumentException(fault);
        return Solver.Solve(position.Board, position.Rack, position.Unseen, deadline);
    }

    internal static string? WhyNotSearchable(Position position) =>
        position switch
        {
            { PlayerCount: not 2 } => $"Looking ahead needs two players, and the position has {position.PlayerCount}.",
            { Rack.Count: 0 } => "The player to move has no tiles.",
            { UnseenCount: 0 } => "No tile is left for the other player, so the game is over.",
            _ => null,
        };

    internal static string? WhyNotEndgame(Position position) =>
        position.BagCount > 0
            ? $"An endgame needs an empty bag, and this one holds {Printable.Count(position.BagCount, "tile")}."
            : null;

    /// <summary>The moves with their chances, the best estimate first.</summary>
    internal RatedMove[] LookAhead(Position position, IReadOnlyList<RatedMove> moves, Deadline deadline) =>
        [
            .. moves
                .Zip(Search(position, moves, deadline).Prospects)
                .OrderByDescending(pair => pair.Second.Utility)
                .Select(pair => pair.First with { WinChance = pair.Second.WinChance }),
        ];

    /// <summary>The move that outlasted the others, which another's few lucky deals do not overturn.</summary>
    internal RatedMove Choose(Position position, IReadOnlyList<RatedMove> moves, Deadline deadline)
    {
        var (prospects, winner) = Search(position, moves, deadline);
        return moves[winner] with { WinChance = prospects[winner].WinChance };
    }

    private Leaves Checked(Leaves given) =>
        given.TileSet.Equals(lexicon.TileSet)
            ? given
            : throw new ArgumentException($"The leave values are for {given.TileSet} tiles, not {lexicon.TileSet}.");

    private (Prospect[] Prospects, int Winner) Search(
        Position position,
        IReadOnlyList<RatedMove> moves,
        Deadline deadline
    )
    {
        if (WhyNotSearchable(position) is { } fault)
            throw new ArgumentException(fault);
        if (moves.Count == 0)
            return ([], -1);

        // A move that draws nothing leaves the last tile in the bag, which is no endgame.
        bool solvable = position.BagCount == 0 || (position.BagCount == 1 && moves.All(rated => rated.Move is Play));
        var result = solvable
            ? Solve(position, moves, deadline)
            : Simulator.Rate(position, moves, (ulong)Seed, deadline);
        deadline.Cancellation.ThrowIfCancellationRequested();
        return result;
    }

    private (Prospect[] Prospects, int Winner) Solve(
        Position position,
        IReadOnlyList<RatedMove> moves,
        Deadline deadline
    )
    {
        var prospects = LastTileSolver.Rate(Solver, position, moves, deadline);
        return (prospects, prospects.Index().MaxBy(move => move.Item.Utility).Index);
    }
}
