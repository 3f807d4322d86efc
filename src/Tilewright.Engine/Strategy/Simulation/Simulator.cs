namespace Tilewright;

/// <summary>What a search makes of some moves.</summary>
/// <param name="Prospects">Each move's. One that dropped out may have the best estimate, from fewer deals.</param>
/// <param name="Winner">The move that outlasted the others.</param>
internal sealed record Ratings(Prospect[] Prospects, int Winner)
{
    /// <summary>The moves whose chance of winning is proven.</summary>
    public IReadOnlySet<int> Exact { get; init; } = new HashSet<int>();
}

/// <summary>
/// Rates moves by rollouts, in rounds. Every candidate still in the running gets the same deals in a round, and one
/// drops out once it is clearly behind the leader on those deals. Those that end close are tried again, two turns
/// deeper. More threads only get through the same rounds sooner.
/// </summary>
internal sealed class Simulator(Rollouts rollouts, RackGuess guess, ulong seed, Deadline deadline)
{
    private const int FirstPlies = 2;
    private const int MostPlies = 6;
    private const int DealsAtEachDepth = 2048;
    private const int DealsAtLastDepth = 50_000;

    // Moves within this much of the leader, as a chance of winning, could change places at a greater depth.
    private const double Close = 0.006;

    // One deal tells two moves apart to about 15 points of chance in 100, and a prior alone to about 2.5.
    private const double DealsThatPriorIsWorth = 36;

    // Rollouts have blind spots of their own, so however many there are, the prior keeps a say. Judged ones have fewer.
    private const double PriorDealsPerDeal = 0.25;
    private const double PriorDealsPerJudgedDeal = 0.1;

    private const int DealsPerJob = 16;
    private const int JobsPerRound = 12;
    private const int FewestDealsToJudge = 32;
    private const int FewestDealsToReport = 512;

    private int dealt;

    /// <summary>Whether close moves are tried again at a greater depth.</summary>
    public bool Deepens { get; init; } = true;

    /// <summary>How many rollouts have been run.</summary>
    public long RolloutCount { get; private set; }

    public Ratings Rate(Candidate[] candidates)
    {
        var prospects = Array.ConvertAll(candidates, candidate => candidate.Prior);
        int[] open = [.. Enumerable.Range(0, candidates.Length)];
        double evidence = DealsThatPriorIsWorth;
        double say = rollouts.AreJudged ? PriorDealsPerJudgedDeal : PriorDealsPerDeal;
        bool mayDeepen = Deepens && guess.Unseen.Count >= 2 * Rack.FullSize + Rollout.PlayOutBelow;
        for (int plies = FirstPlies; ; plies += 2)
        {
            bool isLast = !mayDeepen || plies == MostPlies;
            var contenders = Array.ConvertAll(open, move => new Contender(
                candidates[move],
                prospects[move],
                evidence,
                say
            ));
            var leader = Race(contenders, plies, isLast ? DealsAtLastDepth : DealsAtEachDepth);
            int winner = open[Array.IndexOf(contenders, leader)];
            var shift = leader.Estimate - prospects[winner];
            for (int move = 0; move < prospects.Length; move++)
                prospects[move] += shift;
            foreach (var (move, contender) in open.Zip(contenders))
                prospects[move] = leader.Estimate + contender.DifferenceFrom(leader);

            open = [.. open.Where(move => prospects[move].Utility > leader.Estimate.Utility - Close)];
            evidence = leader.Evidence;
            if (isLast || open.Length == 1 || deadline.HasPassed)
                return new(Array.ConvertAll(prospects, prospect => prospect.Clamped), winner);
        }
    }

    /// <summary>As time runs out it goes to ever fewer moves, since only the choice of the best matters.</summary>
    private static int MostRunningAt(double progress) =>
        progress switch
        {
            < 0.25 => int.MaxValue,
            < 0.5 => 10,
            < 0.75 => 3,
            _ => 2,
        };

    private Contender Race(Contender[] contenders, int plies, int mostDeals)
    {
        var running = contenders.ToList();

        // The first round is short and is always finished, so that there is an answer however little time there is.
        int done = RunRound(running, deals: 2, plies, Deadline.Never);
        while (true)
        {
            running =
            [
                .. running.OrderByDescending(each => each.Estimate.Utility).Take(MostRunningAt(deadline.Progress)),
            ];
            var leader = running[0];
            if (done >= FewestDealsToJudge)
                running.RemoveAll(each => each != leader && each.IsClearlyBehind(leader));
            if (deadline.HasPassed || done >= mostDeals || (running.Count == 1 && dealt >= FewestDealsToReport))
                return leader;
            long deals = DealsPerJob * (1 + Math.Max(JobsPerRound / running.Count, done / (8 * DealsPerJob)));
            done += RunRound(running, (int)Math.Clamp(deadline.EffortLeft / running.Count, 1, deals), plies, deadline);
        }
    }

    /// <summary>
    /// Gives each contender the same new deals, and returns how many of them all had finished in time.
    /// </summary>
    private int RunRound(List<Contender> running, int deals, int plies, Deadline until)
    {
        int jobsEach = (deals + DealsPerJob - 1) / DealsPerJob;
        int finished = deals;
        var results = new Prospect[running.Count * deals];
        var gate = new Lock();
        Workers.Run(
            running.Count * jobsEach,
            rollouts.Threads,
            rollouts.For,
            (rollout, job) =>
            {
                var (batch, contender) = Math.DivRem(job, running.Count);
                int deal = batch * DealsPerJob;
                int end = Math.Min(deals, deal + DealsPerJob);
                rollout.StartFrom(running[contender].Candidate);
                for (; deal < end && !until.HasPassed; deal++)
                {
                    rollout.Deal(guess.HoldingOf(dealt + deal), SplitMix.Derive(seed, (ulong)(dealt + deal)));
                    results[contender * deals + deal] = rollout.Run(plies);
                }
                lock (gate)
                    finished = deal < end ? Math.Min(finished, deal) : finished;
            },
            deadline.Cancellation
        );
        for (int i = 0; i < running.Count; i++)
            running[i].Add(results.AsSpan(i * deals, finished));
        dealt += finished;
        RolloutCount += running.Count * finished;
        deadline.Spend(running.Count * finished * plies / FirstPlies);
        return finished;
    }
}
