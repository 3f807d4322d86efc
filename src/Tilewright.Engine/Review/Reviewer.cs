using System.Diagnostics;

namespace Tilewright;

/// <summary>
/// Finds what each turn of a game cost, knowing only what its player knew. A game of two is searched; with one player,
/// or more than two, turns are judged by equity. It is not thread-safe.
/// </summary>
/// <param name="lexicon">The words that might have been played.</param>
/// <param name="leaves">The leave values; by default <see cref="Leaves.For"/>.</param>
public sealed class Reviewer(Lexicon lexicon, Leaves? leaves = null)
{
    /// <summary>How long a whole game is searched, unless told otherwise.</summary>
    public static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(7);

    private const int EndgameShares = 3;

    // No search gets through its first round in less.
    private static readonly TimeSpan ShortestSearch = TimeSpan.FromMilliseconds(20);

    /// <summary>
    /// How long to search the whole game. With zero, every turn is judged by equity, and always alike.
    /// </summary>
    public TimeSpan Time { get; init; } = DefaultTime;

    /// <summary>
    /// The rollouts for each turn, in place of <see cref="Time"/>. One effort and seed give one review, on any machine
    /// and any number of threads. With zero, every turn is judged by equity.
    /// </summary>
    public int? Effort { get; init; }

    /// <summary>How many threads a search uses.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The seed of the random draws.</summary>
    public long Seed { get; init; }

    /// <summary>Reviews each turn in order, as it is asked for.</summary>
    /// <param name="record">The game.</param>
    /// <param name="cancellation">Ends the review with an exception.</param>
    /// <exception cref="ArgumentException">The record is in other tiles than the word list.</exception>
    public IEnumerable<TurnReview> Review(GameRecord record, CancellationToken cancellation = default)
    {
        lexicon.TileSet.RequireSame(record.Board.TileSet);
        ArgumentOutOfRangeException.ThrowIfNegative(Effort ?? 0, nameof(Effort));
        return Effort is { } effort ? ReviewByEffort(record, effort, cancellation) : ReviewByTime(record, cancellation);
    }

    private static int SharesOf(RecordedTurn turn)
    {
        if (turn.WhyNotJudged is not null)
            return 0;
        return turn.BagCount == 0 ? EndgameShares : 1;
    }

    private TurnJudge NewJudge(CancellationToken cancellation) =>
        new(lexicon, leaves ?? Leaves.For(lexicon), Threads, cancellation);

    private IEnumerable<TurnReview> ReviewByEffort(GameRecord record, int effort, CancellationToken cancellation)
    {
        var judge = NewJudge(cancellation);
        var plan = new ReviewPlan(record, lexicon, Seed);
        foreach (var turn in plan.Turns)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return plan.Conclude(turn, plan.Ask(turn, effort) is { } question ? judge.Judge(question) : null);
        }
    }

    private IEnumerable<TurnReview> ReviewByTime(GameRecord record, CancellationToken cancellation)
    {
        var judge = NewJudge(cancellation);
        var plan = new ReviewPlan(record, lexicon, Seed);
        int sharesLeft = plan.Turns.Sum(SharesOf);
        var timeLeft = Time;
        foreach (var turn in plan.Turns)
        {
            cancellation.ThrowIfCancellationRequested();

            // What a clear turn does not use goes to the later ones. A real game is judged whole however short the
            // time.
            long start = Stopwatch.GetTimestamp();
            var share = sharesLeft > 0 ? timeLeft * SharesOf(turn) / sharesLeft : TimeSpan.Zero;
            bool searches = !plan.IsLongerThanAGame || share >= ShortestSearch;
            bool isLate = Time > TimeSpan.Zero && timeLeft <= TimeSpan.Zero && plan.IsLongerThanAGame;
            var question = isLate ? null : plan.Ask(turn, SearchLimit.Of(searches ? share : TimeSpan.Zero));
            var review = plan.Conclude(turn, question is null ? null : judge.Judge(question));
            sharesLeft -= SharesOf(turn);
            timeLeft -= Stopwatch.GetElapsedTime(start);
            yield return isLate
                ? review with
                {
                    WhyNotJudged = turn.WhyNotJudged ?? "The review ran out of time.",
                }
                : review;
        }
    }
}
