namespace Tilewright;

/// <summary>
/// Rates moves by rollouts, in rounds. Every candidate still in the running gets the same deals in a round, and one
/// drops out once it is clearly behind the leader on those deals. More threads only get through the same rounds sooner.
/// </summary>
internal sealed class Simulator(Lexicon lexicon, StaticPlayer player, int threads)
{
    private const int DealsPerJob = 16;
    private const int JobsPerRound = 24;
    private const int MaxDeals = 100_000;

    // A candidate drops out when even this many standard errors would not make it better than the leader by a margin
    // that matters.
    private const double Confidence = 2.6;
    private const double Margin = 0.0005;
    private const int FewestDealsToJudge = 96;
    private const int FewestDealsToReport = 512;

    // A crowd of candidates is thinned sooner, or it would use up the time.
    private const int Crowd = 16;
    private const int FewestDealsToJudgeCrowd = 32;

    private readonly List<PlaySearch> boards = [];
    private readonly Rollout?[] rollouts = new Rollout?[threads];
    private Layout? layout;

    /// <summary>How many rollouts have been run, for benchmarks.</summary>
    public long RolloutCount { get; private set; }

    /// <returns>
    /// Each move's prospect, and which move won. One that dropped out may have the better estimate, from fewer deals.
    /// </returns>
    public (Prospect[] Prospects, int Winner) Rate(
        Position position,
        IReadOnlyList<RatedMove> moves,
        ulong seed,
        Deadline deadline
    )
    {
        if (!position.Board.Layout.Equals(layout))
        {
            layout = position.Board.Layout;
            boards.Clear();
            Array.Clear(rollouts);
        }
        var unseen = position.Unseen;
        var all = moves.Select((move, i) => new Contender(Prepare(position, unseen, move, i))).ToArray();
        var running = all.ToList();
        var leader = all[0];

        // The first round is short and is always finished, so that there is an answer however little time there is.
        for (int done = 0, deals = 2; done < MaxDeals && (running.Count > 1 || done < FewestDealsToReport); )
        {
            int finished = RunRound(running, done, deals, seed, done == 0 ? Deadline.Never : deadline);
            done += finished;
            leader = running.MaxBy(contender => contender.Total.Utility)!;
            if (finished < deals)
                break;
            if (done >= (running.Count > Crowd ? FewestDealsToJudgeCrowd : FewestDealsToJudge))
                running.RemoveAll(contender => contender != leader && contender.IsClearlyBehind(leader));
            deals = DealsPerJob * (1 + Math.Max(JobsPerRound / running.Count, done / (4 * DealsPerJob)));
        }
        return ([.. all.Select(contender => contender.EstimateBeside(leader))], Array.IndexOf(all, leader));
    }

    /// <summary>
    /// The leader's mean, plus a move's difference from the leader on the first deals, which both had.
    /// </summary>
    public static Prospect EstimateBeside(IReadOnlyList<Prospect> results, IReadOnlyList<Prospect> leader)
    {
        static Prospect Mean(IReadOnlyList<Prospect> outcomes, int count) =>
            outcomes.Take(count).Aggregate((sum, outcome) => sum + outcome) * (1.0 / count);
        var difference = Mean(results, results.Count) + Mean(leader, results.Count) * -1;
        var estimate = Mean(leader, leader.Count) + difference;
        return estimate with { WinChance = Math.Clamp(estimate.WinChance, 0, 1) };
    }

    private Rollout.Candidate Prepare(Position position, Rack unseen, RatedMove move, int number)
    {
        if (number == boards.Count)
            boards.Add(new(lexicon, layout!));
        var search = boards[number];
        search.Board.Show(move.Move is Play play ? position.Board.With(play) : position.Board);
        search.UpdateSlots();
        return new(
            move,
            search,
            unseen,
            position.Scores[0] - position.Scores[1] + move.Score,
            move.Score > 0 ? 0 : position.ScorelessTurns + 1
        );
    }

    /// <summary>
    /// Gives each contender the same new deals, and returns how many of them all had finished by the deadline.
    /// </summary>
    private int RunRound(List<Contender> running, int firstDeal, int deals, ulong seed, Deadline deadline)
    {
        int jobsEach = (deals + DealsPerJob - 1) / DealsPerJob;
        int finished = deals;
        var results = new Prospect[running.Count * deals];
        var gate = new Lock();
        Workers.Run(
            running.Count * jobsEach,
            threads,
            worker => rollouts[worker] ??= new(lexicon, layout!, player),
            (rollout, job) =>
            {
                var (batch, contender) = Math.DivRem(job, running.Count);
                int deal = batch * DealsPerJob;
                int end = Math.Min(deals, deal + DealsPerJob);
                rollout.StartFrom(running[contender].Candidate);
                for (; deal < end && !deadline.HasPassed; deal++)
                    results[contender * deals + deal] = rollout.Run(SplitMix.Derive(seed, (ulong)(firstDeal + deal)));
                lock (gate)
                    finished = deal < end ? Math.Min(finished, deal) : finished;
            },
            deadline.Cancellation
        );
        for (int i = 0; i < running.Count; i++)
            running[i].Add(results.AsSpan(i * deals, finished));
        RolloutCount += running.Count * finished;
        return finished;
    }

    private sealed class Contender(Rollout.Candidate candidate)
    {
        private readonly List<Prospect> results = [];

        public Rollout.Candidate Candidate => candidate;

        public Prospect Total { get; private set; }

        public void Add(ReadOnlySpan<Prospect> more)
        {
            results.AddRange(more);
            foreach (var result in more)
                Total += result;
        }

        public bool IsClearlyBehind(Contender leader)
        {
            double mean = (leader.Total.Utility - Total.Utility) / results.Count;
            double squares = 0;
            for (int deal = 0; deal < results.Count; deal++)
            {
                double surprise = leader.results[deal].Utility - results[deal].Utility - mean;
                squares += surprise * surprise;
            }
            return mean + Margin > Confidence * Math.Sqrt(squares) / results.Count;
        }

        public Prospect EstimateBeside(Contender leader) => Simulator.EstimateBeside(results, leader.results);
    }
}
