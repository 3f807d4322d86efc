namespace Tilewright;

/// <summary>
/// Rates moves when the bag holds at most seven tiles, so that every rack that the other player could have can be
/// listed. Each move is played out against the racks by static equity, which is quick. Behind that, ever deeper
/// searches go over the same racks. The time is cut into equal parts, and after each the worse half of the moves is set
/// aside.
/// </summary>
internal sealed class PreEndgame
{
    public const int MostTiles = 7;

    private const int FirstDepth = 1;
    private const int LastGuess = 3;
    private const int FewestKept = 2;
    private const int JobsPerBatch = 48;
    private const double RacksThatPriorIsWorth = 16;

    // A playout costs an eighth of a search, but misjudges a move by about seven points however many there are.
    private const int PlayoutsBeforeSearching = 20;
    private const int PlayoutsPerSearch = 2;
    private const double RacksThatPlayoutsAreWorth = 14;

    // A search need only tell a win from a loss, and an unproven result how near it is to the other.
    private const int Margin = 16;

    // The first search seldom overturns a playout that was won by more than this.
    private const int Decided = 50;

    private readonly Rollouts rollouts;
    private readonly EndgameSolver solver;
    private readonly Candidate[] candidates;
    private readonly RackSample racks;
    private readonly Valuation[][] playouts;
    private readonly Valuation[][] searches;
    private readonly ulong seed;
    private int racksPlayed;
    private int depth = FirstDepth;
    private int nextToSearch;

    public PreEndgame(Rollouts rollouts, EndgameSolver solver, Candidate[] candidates, RackGuess guess, ulong seed)
    {
        this.rollouts = rollouts;
        this.solver = solver;
        this.candidates = candidates;
        this.seed = seed;

        racks = new(guess.WholeRacks(), seed);
        playouts = Array.ConvertAll(candidates, _ => new Valuation[racks.Count]);
        searches = Array.ConvertAll(candidates, _ => new Valuation[racks.Count]);
    }

    private int RacksSearched => depth == FirstDepth ? nextToSearch : racks.Count;

    public Ratings Rate(Deadline deadline)
    {
        int[] running = [.. Enumerable.Range(0, candidates.Length)];
        List<Dictionary<int, Prospect>> parts = [];
        solver.SearchOf(0, rollouts.Layout);
        racksPlayed = TryRacks(running, 0, count: 1, playouts, PlayOut, Deadline.Never);
        int partCount = 1 + int.Log2(Math.Max(1, (running.Length - 1) / FewestKept * 2));
        double start = Math.Min(1, deadline.Progress);
        for (int part = 1; part <= partCount; part++)
        {
            var until = deadline.At(start + (1 - start) * part / partCount);
            while (!until.HasPassed && !Array.TrueForAll(running, IsSettled))
                Advance(running, until);
            var estimates = running.ToDictionary(move => move, Estimate);
            parts.Add(estimates);
            int kept = Math.Max(FewestKept, (running.Length + 1) / 2);
            running = [.. running.OrderByDescending(move => estimates[move].Utility).Take(kept)];
        }

        int winner = running[0];
        var exact = Enumerable.Range(0, candidates.Length).Where(IsExact).ToHashSet();
        Prospect BesideWinner(int move)
        {
            var last = parts.FindLast(estimates => estimates.ContainsKey(move))!;
            return exact.Contains(move) ? last[move] : (parts[^1][winner] + (last[move] - last[winner])).Clamped;
        }
        return new([.. Enumerable.Range(0, candidates.Length).Select(BesideWinner)], winner) { Exact = exact };
    }

    private bool IsSettled(int move) => Array.TrueForAll(searches[move], result => result.IsProven);

    // With tiles left in the bag the other player moves on a guess, which no search here can settle.
    private bool IsExact(int move)
    {
        var made = candidates[move].Move.Move;
        var unseen = candidates[move].Unseen;
        return made is Play && made.Tiles.Count >= unseen.Count - Rack.FullSize && IsSettled(move);
    }

    /// <summary>
    /// The prior, corrected by the playouts, and those by the searches: each the more, the more racks it has had.
    /// </summary>
    private Prospect Estimate(int move)
    {
        static Prospect Of(Valuation result) => Prospect.OfResult(result.Value, result.IsProven);
        Prospect Searched(int rack) => Of(searches[move][rack]);
        Prospect Played(int rack) => Of(playouts[move][rack]);

        // Adding and taking off the earlier estimates would leave rounding in a result that may be exact.
        if (RacksSearched == racks.Count)
            return racks.ShrunkMean(racks.Count, racksOfDoubt: 0, Searched);
        var prior = candidates[move].Prior;
        return prior
            + racks.ShrunkMean(racksPlayed, RacksThatPriorIsWorth, rack => Played(rack) - prior)
            + racks.ShrunkMean(RacksSearched, RacksThatPlayoutsAreWorth, rack => Searched(rack) - Played(rack));
    }

    private void Advance(int[] running, Deadline deadline)
    {
        int count = Math.Max(1, JobsPerBatch / running.Length);
        if (racksPlayed < Math.Min(racks.Count, PlayoutsBeforeSearching + PlayoutsPerSearch * RacksSearched))
        {
            count = Math.Min(count, racks.Count - racksPlayed);
            racksPlayed += TryRacks(running, racksPlayed, count, playouts, PlayOut, deadline);
            return;
        }
        count = Math.Min(count, racksPlayed - nextToSearch);
        nextToSearch += TryRacks(running, nextToSearch, count, searches, Search, deadline);
        if (nextToSearch < racks.Count)
            return;
        nextToSearch = 0;
        depth = depth < LastGuess ? depth + 2 : Finding.Proven;
    }

    /// <summary>Tries the moves against some racks, and returns how many racks every move had in time.</summary>
    private int TryRacks(int[] running, int first, int count, Valuation[][] results, Trial trial, Deadline deadline)
    {
        var found = new Valuation?[count * running.Length];
        Workers.Run(
            found.Length,
            rollouts.Threads,
            worker => worker,
            (worker, job) =>
            {
                var (rack, move) = Math.DivRem(job, running.Length);
                found[job] = deadline.HasPassed ? null : trial(worker, running[move], first + rack, deadline);
            },
            deadline.Cancellation
        );
        int finished = (Array.IndexOf(found, null) is >= 0 and var late ? late : found.Length) / running.Length;
        for (int job = 0; job < finished * running.Length; job++)
            results[running[job % running.Length]][first + job / running.Length] = found[job]!.Value;
        return finished;
    }

    private Rollout Deal(int worker, int move, int rack, Deadline deadline)
    {
        var rollout = rollouts.For(worker);
        rollout.StartFrom(candidates[move]);
        rollout.Deal(racks[rack], SplitMix.Derive(seed, (ulong)rack));
        deadline.Spend(1);
        return rollout;
    }

    private Valuation? PlayOut(int worker, int move, int rack, Deadline deadline) =>
        new((int)Deal(worker, move, rack, deadline).Run(plies: int.MaxValue).Spread, false);

    private Valuation? Search(int worker, int move, int rack, Deadline deadline)
    {
        var known = (depth == FirstDepth ? playouts : searches)[move][rack];
        if (known.IsProven || (depth == FirstDepth && Math.Abs(known.Value) > Decided))
            return known;
        var search = solver.SearchOf(worker, rollouts.Layout);
        search.Deadline = deadline;
        int margin = depth == Finding.Proven ? 1 : Margin;
        var result = Deal(worker, move, rack, deadline).Solve(search, depth, margin);

        // Beyond the margin the result is only a bound, and the last one is the better guess at the spread.
        int spread =
            result.Value >= margin ? Math.Max(result.Value, known.Value)
            : result.Value <= -margin ? Math.Min(result.Value, known.Value)
            : result.Value;
        return search.IsOutOfTime ? null : result with { Value = spread };
    }

    /// <summary>Gives a move's final spread against a rack, or null if time ran out.</summary>
    private delegate Valuation? Trial(int worker, int move, int rack, Deadline deadline);
}
