namespace Tilewright;

/// <summary>
/// Chooses moves at one <see cref="Tilewright.Level"/>, from what the player to move may know. It is not thread-safe.
/// </summary>
/// <param name="lexicon">The words that may be played.</param>
/// <param name="level">How strongly to play.</param>
/// <param name="leaves">The leave values; by default <see cref="Leaves.For"/>.</param>
public sealed class ComputerPlayer(Lexicon lexicon, Level level = Level.Expert, Leaves? leaves = null)
{
    // Near the end a block or a set-up can win with little equity, so master then tries more moves, however far behind
    // they are.
    private const int Candidates = 16;
    private const int WidestGap = 30;
    private const int CandidatesNearEnd = 64;
    private const int CandidatesForLastTile = 40;

    /// <summary>How strongly it plays.</summary>
    public Level Level => level;

    /// <summary>How long <see cref="Level.Master"/> may think about a move.</summary>
    public TimeSpan Time { get; init; } = Analyser.DefaultTime;

    /// <summary>How many threads <see cref="Level.Master"/> thinks on.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>With the position, it settles every random choice.</summary>
    public long Seed { get; init; }

    /// <summary>
    /// Whether it never forms a slur or an obscenity. The levels up to <see cref="Level.Club"/> know none anyway.
    /// </summary>
    public bool CleanWords { get; init; }

    private Analyser Analyser => field ??= new(lexicon, leaves) { Threads = Threads, Seed = Seed };

    private StaticPlayer Greedy => field ??= new(lexicon, leaves: null);

    private HumanLikePlayer HumanLike => field ??= new(lexicon, level, leaves);

    /// <summary>Chooses a move for the player to move.</summary>
    /// <exception cref="OperationCanceledException">A search was cancelled.</exception>
    public RatedMove Choose(Position position, CancellationToken cancellation = default) =>
        Choose(position, mayExchange: true, cancellation);

    /// <inheritdoc cref="Choose(Position, CancellationToken)"/>
    public RatedMove Choose(Game game, CancellationToken cancellation = default) =>
        game.AwaitsFinalChallenge
            ? new(Move.Pass, 0, game.Rack, 0)
            : Choose(game.Position, game.CanExchange, cancellation);

    private RatedMove Choose(Position position, bool mayExchange, CancellationToken cancellation) =>
        level switch
        {
            Level.Beginner or Level.Casual or Level.Club => HumanLike.Choose(position, mayExchange, (ulong)Seed),
            Level.Greedy => ChooseAtAGlance(Greedy, position, mayExchange),
            Level.Master when Analyser.WhyNotSearchable(position) is null => LookAhead(
                position,
                new(Time, cancellation)
            ),
            _ => ChooseAtAGlance(Analyser.Player, position, mayExchange),
        };

    private RatedMove ChooseAtAGlance(StaticPlayer player, Position position, bool mayExchange)
    {
        var best = player.Choose(position, mayExchange);
        return Allows(position, best.Move) ? best : BestAllowed(player, position, mayExchange, count: 1)[0];
    }

    private bool Allows(Position position, Move move) =>
        !CleanWords || OffensiveWords.For(lexicon.TileSet).Allow(position.Board, move);

    /// <summary>The best moves that it may make, or else the pass.</summary>
    private List<RatedMove> BestAllowed(StaticPlayer player, Position position, bool mayExchange, int count)
    {
        var ranked = player.RankAll(position, mayExchange).Select(player.Describe);
        List<RatedMove> allowed = [.. ranked.Where(rated => Allows(position, rated.Move)).Take(count)];
        return allowed.Count > 0 ? allowed : [player.Describe(default)];
    }

    private RatedMove LookAhead(Position position, Deadline deadline)
    {
        if (position.BagCount == 0)
        {
            var endgame = Analyser.SolveEndgame(position, deadline);
            var (move, score) = endgame.Line[0];
            double chance = Prospect
                .OfResult(position.Scores[0] - position.Scores[1] + endgame.Value, endgame.IsExact)
                .WinChance;
            if (Allows(position, move))
                return new(move, score, position.Rack - move.Tiles, endgame.Value) { WinChance = chance };
        }
        var candidates = CandidatesIn(position);
        return candidates.Count == 1 ? candidates[0] : Analyser.Choose(position, candidates, deadline);
    }

    private List<RatedMove> CandidatesIn(Position position)
    {
        List<RatedMove> Best(int count) => BestAllowed(Analyser.Player, position, mayExchange: true, count);
        if (position.BagCount < Rack.FullSize)
            return Best(position.BagCount == 1 ? CandidatesForLastTile : CandidatesNearEnd);
        var ranked = Best(Candidates);
        return [.. ranked.Where(move => move.Equity >= ranked[0].Equity - WidestGap)];
    }
}
