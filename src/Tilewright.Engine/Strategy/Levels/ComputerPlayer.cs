namespace Tilewright;

/// <summary>
/// Chooses moves at one <see cref="Tilewright.Level"/>, from what the player to move may know. It is not thread-safe.
/// </summary>
/// <param name="lexicon">The words that may be played.</param>
/// <param name="level">How strongly to play.</param>
/// <param name="leaves">The leave values; by default <see cref="Leaves.For"/>.</param>
public sealed class ComputerPlayer(Lexicon lexicon, Level level = Level.Expert, Leaves? leaves = null)
{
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

    /// <summary>
    /// What <see cref="Level.Strategist"/> and <see cref="Level.Master"/> judge boards by; by default
    /// <see cref="Judgement.For"/>.
    /// </summary>
    public Judgement? Judgement { get; init; }

    /// <summary>Rollouts for a move in place of <see cref="Time"/>, which makes a match repeatable.</summary>
    internal long? Effort { get; init; }

    internal Parts Parts { get; init; } = Parts.All;

    private WordFilter Filter => new(CleanWords);

    private Analyser Analyser =>
        field ??= new(lexicon, leaves)
        {
            Threads = Threads,
            Seed = Seed,
            Judgement = Judgement,
            Parts = Parts,
        };

    private Strategist Strategist => field ??= new(lexicon, Analyser, Filter);

    private Master Master => field ??= new(Analyser, Filter);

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
            Level.Greedy => Filter.Choose(Greedy, position, mayExchange),
            Level.Strategist when Strategist.Choose(position, mayExchange) is { } judged => judged,
            Level.Master when Analyser.WhyNotSearchable(position) is null => Master.Choose(
                position,
                Effort is { } effort ? Deadline.AfterEffort(effort, cancellation) : new(Time, cancellation)
            ),
            _ => Filter.Choose(Analyser.Player, position, mayExchange),
        };
}
