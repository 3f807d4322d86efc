namespace Tilewright;

/// <summary>
/// Plays on from some moves over the same deals, to find the best and how far behind it one of them is. Unlike a search
/// for a move to make, it keeps that one running to the end, counts its rollouts, and knows its own error.
/// </summary>
internal sealed class MoveRace(Lexicon lexicon, Leaves leaves, Position position, IReadOnlyList<RatedMove> moves)
{
    private const int Plies = 2;
    private const int DealsPerRound = 48;
    private const int FewestDealsToJudge = 96;
    private const int FewestDealsToReport = 480;
    private const int MaxDeals = 100_000;

    // A move drops out when even this many standard errors would not put it ahead by a margin that matters.
    private const double DropConfidence = 2.6;
    private const double DropMargin = 0.0005;

    // Of two equal moves, one seems this many standard errors worse about one time in twenty.
    private const double GradeConfidence = 1.65;
    private const double NegligibleDoubt = 0.4;

    // One deal tells two moves apart to about 30 points, and equity alone to about 5: as well as 36 deals.
    private const double ErrorOfOneDeal = 30;
    private const double DealsThatEquityIsWorth = 36;

    private readonly List<Prospect>[] results = [.. moves.Select(_ => new List<Prospect>())];
    private Candidate[] candidates = [];
    private int leader;

    public long Seed { get; init; }

    /// <summary>How many threads share the rollouts. The results don't depend on it.</summary>
    public int Threads { get; init; } = 1;

    /// <param name="limit">When to stop, unless the answer is clear sooner.</param>
    /// <param name="watched">The move that never drops out, if any.</param>
    /// <param name="cancellation">Ends the race with an exception.</param>
    public void Run(SearchLimit limit, int? watched, CancellationToken cancellation)
    {
        var clock = new Deadline(limit.Time ?? TimeSpan.MaxValue, cancellation);
        var rollouts = new Rollouts(lexicon, position.Board.Layout, leaves, judgement: null, Parts.None, Threads);
        candidates = rollouts.Prepare(position, moves);
        List<int> running = [.. Enumerable.Range(0, moves.Count)];
        int rolloutsLeft = limit.Rollouts;
        int done = 0;
        do
        {
            // The first round always has a deal, so that there is an answer however small the limit.
            int deals = Math.Clamp(rolloutsLeft / running.Count, 1, DealsPerRound);
            RunRound(running, rollouts, done, deals, cancellation);
            done += deals;
            rolloutsLeft -= deals * running.Count;
            leader = running.MaxBy(move => Mean(move, done).Utility);
            if (done >= FewestDealsToJudge)
                running.RemoveAll(move => move != leader && move != watched && IsClearlyBehind(move));
        } while (rolloutsLeft >= running.Count && done < MaxDeals && !clock.HasPassed && !IsSettled(running, watched));
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>
    /// Each move's prospect: the leader's, and its difference from that on the deals that both had. A difference from
    /// few deals is drawn towards what equity predicts, or the luckiest move would always seem the best.
    /// </summary>
    public Prospect[] Prospects()
    {
        var leading = Mean(leader, results[leader].Count);
        return [.. Enumerable.Range(0, moves.Count).Select(Estimate)];

        Prospect Estimate(int move)
        {
            int deals = results[move].Count;
            double trust = deals / (deals + DealsThatEquityIsWorth);
            var measured = Mean(move, deals) - Mean(leader, deals);
            var predicted = candidates[move].Prior - candidates[leader].Prior;
            return (leading + measured * trust + predicted * (1 - trust)).Clamped;
        }
    }

    /// <summary>How much of the cost between two moves may be the luck of the deals.</summary>
    public double DoubtBetween(int better, int worse)
    {
        int deals = Math.Min(results[better].Count, results[worse].Count);
        double error =
            deals < DealsPerRound
                ? ErrorOfOneDeal / Math.Sqrt(deals + DealsThatEquityIsWorth)
                : Gap(better, worse, Grading.Weigh).Error;
        return GradeConfidence * error;
    }

    private bool IsSettled(List<int> running, int? watched) =>
        results[leader].Count >= FewestDealsToReport
        && running.TrueForAll(move =>
            move == leader || (move == watched && DoubtBetween(leader, move) < NegligibleDoubt)
        );

    private bool IsClearlyBehind(int move)
    {
        var (mean, error) = Gap(leader, move, prospect => prospect.Utility);
        return mean + DropMargin > DropConfidence * error;
    }

    /// <summary>The mean of what one move makes over another on the same deals, and its standard error.</summary>
    private (double Mean, double Error) Gap(int ahead, int behind, Func<Prospect, double> measure)
    {
        int deals = Math.Min(results[ahead].Count, results[behind].Count);
        double sum = 0;
        double squares = 0;
        for (int deal = 0; deal < deals; deal++)
        {
            double gap = measure(results[ahead][deal]) - measure(results[behind][deal]);
            sum += gap;
            squares += gap * gap;
        }
        return (sum / deals, Math.Sqrt(Math.Max(0, squares - sum * sum / deals)) / deals);
    }

    private Prospect Mean(int move, int deals)
    {
        Prospect total = default;
        for (int deal = 0; deal < deals; deal++)
            total += results[move][deal];
        return total * (1.0 / deals);
    }

    private void RunRound(
        List<int> running,
        Rollouts rollouts,
        int firstDeal,
        int deals,
        CancellationToken cancellation
    ) =>
        Workers.Run(
            running.Count,
            Threads,
            rollouts.For,
            (rollout, job) =>
            {
                int move = running[job];
                rollout.StartFrom(candidates[move]);
                for (int deal = firstDeal; deal < firstDeal + deals; deal++)
                {
                    rollout.Deal(holding: [], SplitMix.Derive((ulong)Seed, (ulong)deal));
                    results[move].Add(rollout.Run(Plies));
                }
            },
            cancellation
        );
}
