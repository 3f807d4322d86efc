namespace Tilewright;

/// <summary>
/// Rates the moves of a position: at a glance, by simulation, or to the end of the game. Of the other rack it knows
/// what the position shows, and what the last move suggests. Keep one for a run of positions, and one for each caller:
/// it is not thread-safe.
/// </summary>
/// <param name="lexicon">The words that may be played.</param>
/// <param name="leaves">The leave values; by default <see cref="Leaves.For"/>.</param>
public sealed class Analyser(Lexicon lexicon, Leaves? leaves = null)
{
    /// <summary>How long a search takes at most, unless told otherwise.</summary>
    public static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(5);

    // The share of a search's time that goes to guessing the other rack.
    private const double TimeForInference = 0.12;

    private MoveJudge? judge;
    private Rollouts? rollouts;

    /// <summary>How many threads a search uses.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The seed of a simulation's random draws.</summary>
    public long Seed { get; init; }

    /// <summary>
    /// What a simulation judges boards by, where it suits them; by default <see cref="Judgement.For"/>.
    /// </summary>
    public Judgement? Judgement { get; init; }

    internal Parts Parts { get; init; } = Parts.All;

    internal StaticPlayer Player => field ??= new(lexicon, Leaves);

    /// <summary>How many times a simulation has played on from a move.</summary>
    internal long RolloutCount { get; private set; }

    private Leaves Leaves => field ??= leaves is null ? Leaves.For(lexicon) : Checked(leaves);

    private Inferrer Inferrer => field ??= new(lexicon, Player);

    private EndgameSolver Solver => field ??= new(lexicon, Threads);

    /// <summary>The best plays and exchanges by equity, from the highest down. With neither, the pass.</summary>
    public IReadOnlyList<RatedMove> Rank(Position position, int count = int.MaxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return [.. Player.RankAll(position).Take(count).Select(Player.Describe)];
    }

    /// <summary>
    /// Plays on from each of the moves of highest equity, over many possible draws, and orders them by their chance of
    /// winning. It stops early once the best is clear. With up to seven tiles in the bag, the endgames that follow are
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

    /// <summary>
    /// How many of each unseen tile the other player probably holds, given the position's last move. With none, or with
    /// one that kept no tile, that is what chance alone gives.
    /// </summary>
    /// <param name="position">A position of two players; see <see cref="Position.After"/>.</param>
    /// <param name="time">How long to take at most.</param>
    /// <param name="cancellation">Ends the search with an exception.</param>
    /// <exception cref="ArgumentException">The position is not of two players, or a rack is empty.</exception>
    public IReadOnlyList<TileGuess> Infer(
        Position position,
        TimeSpan? time = null,
        CancellationToken cancellation = default
    )
    {
        if (WhyNotSearchable(position) is { } fault)
            throw new ArgumentException(fault);
        var prior = RackGuess.Uninformed(position);
        var guess = Inferrer.Guess(position, (ulong)Seed, new(time ?? DefaultTime, cancellation));
        cancellation.ThrowIfCancellationRequested();
        return
        [
            .. position
                .Unseen.Distinct()
                .Select(tile => new TileGuess(tile, guess.Expected(tile), prior.Expected(tile))),
        ];
    }

    /// <summary>What ranks a position's moves at a glance, if there is a judgement that suits it.</summary>
    internal MoveJudge? JudgeFor(Position position)
    {
        if (JudgementFor(position) is not { } judgement)
            return null;
        return judge?.Judgement == judgement ? judge : judge = new(lexicon, judgement, Leaves, Player);
    }

    /// <summary>The best moves by equity, in the judgement's order. There are none where it has no say.</summary>
    internal IEnumerable<RatedMove> JudgeMoves(Position position, bool mayExchange, int count, int widestGap) =>
        position.BagCount > 0 && Parts.HasFlag(Parts.JudgedMoves) && JudgeFor(position) is { } ranker
            ? ranker
                .Rank(position, mayExchange, count, widestGap)
                .Select(each => Player.Describe(each.Move) with { WinChance = each.Prospect.WinChance })
            : [];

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
    internal RatedMove[] LookAhead(Position position, IReadOnlyList<RatedMove> moves, Deadline deadline)
    {
        var ratings = Search(position, moves, deadline);
        var order = Enumerable.Range(0, moves.Count).OrderByDescending(move => ratings.Prospects[move].Utility);
        return [.. order.Select(move => Rated(moves, move, ratings))];
    }

    /// <summary>The move that outlasted the others, which another's few lucky deals do not overturn.</summary>
    internal RatedMove Choose(Position position, IReadOnlyList<RatedMove> moves, Deadline deadline)
    {
        var ratings = Search(position, moves, deadline);
        return Rated(moves, ratings.Winner, ratings);
    }

    private static RatedMove Rated(IReadOnlyList<RatedMove> moves, int move, Ratings ratings) =>
        moves[move] with
        {
            WinChance = ratings.Prospects[move].WinChance,
            IsExact = ratings.Exact.Contains(move),
        };

    private Judgement? JudgementFor(Position position) =>
        Judgement?.Suits(position) == true ? Judgement
        : Judgement.For(lexicon) is { } bundled && bundled.Suits(position) ? bundled
        : null;

    private Leaves Checked(Leaves given) =>
        given.TileSet.Equals(lexicon.TileSet)
            ? given
            : throw new ArgumentException($"The leave values are for {given.TileSet} tiles, not {lexicon.TileSet}.");

    internal Ratings Search(Position position, IReadOnlyList<RatedMove> moves, Deadline deadline)
    {
        if (WhyNotSearchable(position) is { } fault)
            throw new ArgumentException(fault);
        if (moves.Count == 0)
            return new([], -1);
        if (rollouts is null || !rollouts.Layout.Equals(position.Board.Layout))
            rollouts = new(lexicon, position.Board.Layout, Leaves, JudgementFor(position), Parts, Threads);

        var candidates = rollouts.Prepare(position, moves);
        var guess = Parts.HasFlag(Parts.Inference)
            ? Inferrer.Guess(position, (ulong)Seed, deadline.At(deadline.Progress + TimeForInference))
            : RackGuess.Uninformed(position);
        var ratings =
            position.BagCount <= (Parts.HasFlag(Parts.PreEndgame) ? PreEndgame.MostTiles : 1)
                ? new PreEndgame(rollouts, Solver, candidates, guess, (ulong)Seed).Rate(deadline)
                : Simulate(rollouts, candidates, guess, deadline);
        deadline.Cancellation.ThrowIfCancellationRequested();
        return ratings;
    }

    private Ratings Simulate(Rollouts tools, Candidate[] candidates, RackGuess guess, Deadline deadline)
    {
        var simulator = new Simulator(tools, guess, (ulong)Seed, deadline) { Deepens = Parts.HasFlag(Parts.Depth) };
        var ratings = simulator.Rate(candidates);
        RolloutCount += simulator.RolloutCount;
        return ratings;
    }
}
