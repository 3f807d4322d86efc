namespace Tilewright;

/// <summary>
/// Rates moves when the bag holds at most seven tiles, so that every rack that the other player could have can be
/// listed. Each move is played out against each rack, first by static equity and then by ever deeper searches of the
/// endgame. The time is cut into equal parts, and after each the worse half of the moves is set aside.
/// </summary>
internal sealed class PreEndgame
{
    public const int MostTiles = 7;

    private const int ByEquity = -1;
    private const int LastGuess = 4;
    private const int FewestKept = 2;
    private const int JobsPerBatch = 48;
    private const double RacksThatPriorIsWorth = 8;

    // A search need only tell a win from a loss, and an unproven result how near it is to the other.
    private const int Margin = 12;

    private readonly Rollouts rollouts;
    private readonly EndgameSolver solver;
    private readonly Candidate[] candidates;
    private readonly (Holding Rack, double Priority)[] racks;
    private readonly Valuation[][] results;
    private readonly ulong seed;
    private int depth = ByEquity;
    private int nextRack;

    public PreEndgame(Rollouts rollouts, EndgameSolver solver, Candidate[] candidates, RackGuess guess, ulong seed)
    {
        this.rollouts = rollouts;
        this.solver = solver;
        this.candidates = candidates;
        this.seed = seed;

        // Priority sampling: the likelier racks tend to come first, and any first few make a fair sample.
        var random = new SplitMix(seed);
        var drawn = Array.ConvertAll(guess.WholeRacks(), rack =>
            (rack, Priority: rack.Chance / (1 - random.Fraction()))
        );
        racks = [.. drawn.OrderByDescending(each => each.Priority)];
        results = Array.ConvertAll(candidates, _ => new Valuation[racks.Length]);
    }

    private int RacksTried => depth == ByEquity ? nextRack : racks.Length;

    public Ratings Rate(Deadline deadline)
    {
        int[] running = [.. Enumerable.Range(0, candidates.Length)];
        List<Dictionary<int, Prospect>> parts = [];
        solver.SearchOf(0, rollouts.Layout);
        Advance(running, rackCount: 1, Deadline.Never);
        int partCount = 1 + int.Log2(Math.Max(1, (running.Length - 1) / FewestKept * 2));
        double start = Math.Min(1, deadline.Progress);
        for (int part = 1; part <= partCount; part++)
        {
            var until = deadline.At(start + (1 - start) * part / partCount);
            while (!until.HasPassed && !Array.TrueForAll(running, IsSettled))
                Advance(running, Math.Max(1, JobsPerBatch / running.Length), until);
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

    private bool IsSettled(int move) => Array.TrueForAll(results[move], result => result.IsProven);

    // With tiles left in the bag the other player moves on a guess, which no search here can settle.
    private bool IsExact(int move)
    {
        var made = candidates[move].Move.Move;
        var unseen = candidates[move].Unseen;
        return made is Play && made.Tiles.Count >= unseen.Count - Rack.FullSize && IsSettled(move);
    }

    private Prospect Estimate(int move)
    {
        double threshold = RacksTried < racks.Length ? racks[RacksTried].Priority : 0;
        Prospect sum = default;
        double total = 0;
        double covered = 0;
        for (int rack = 0; rack < RacksTried; rack++)
        {
            double weight = Math.Max(racks[rack].Rack.Chance, threshold);
            sum += Prospect.OfResult(results[move][rack].Value, results[move][rack].IsProven) * weight;
            total += weight;
            covered += racks[rack].Rack.Chance;
        }
        double priorRacks = RacksTried < racks.Length ? RacksThatPriorIsWorth * (1 - covered) : 0;
        double trust = RacksTried / (RacksTried + priorRacks);
        return sum * (trust / total) + candidates[move].Prior * (1 - trust);
    }

    /// <summary>Tries the moves against the next few racks. A rack counts only once every move has had it.</summary>
    private void Advance(int[] running, int rackCount, Deadline deadline)
    {
        rackCount = Math.Min(rackCount, racks.Length - nextRack);
        var found = new Valuation?[rackCount * running.Length];
        Workers.Run(
            found.Length,
            rollouts.Threads,
            worker => worker,
            (worker, job) =>
            {
                var (rack, move) = Math.DivRem(job, running.Length);
                found[job] = deadline.HasPassed ? null : Try(worker, running[move], nextRack + rack, deadline);
            },
            deadline.Cancellation
        );
        int finished = (Array.IndexOf(found, null) is >= 0 and var first ? first : found.Length) / running.Length;
        for (int job = 0; job < finished * running.Length; job++)
            results[running[job % running.Length]][nextRack + job / running.Length] = found[job]!.Value;
        nextRack += finished;
        if (nextRack < racks.Length)
            return;
        nextRack = 0;
        depth = depth switch
        {
            ByEquity => 0,
            < LastGuess => depth + 2,
            _ => Finding.Proven,
        };
    }

    /// <summary>The final spread, or null if time ran out.</summary>
    private Valuation? Try(int worker, int move, int rack, Deadline deadline)
    {
        var known = results[move][rack];
        if (known.IsProven)
            return known;
        var rollout = rollouts.For(worker);
        rollout.StartFrom(candidates[move]);
        rollout.Deal(racks[rack].Rack.Tiles, SplitMix.Derive(seed, (ulong)rack));
        deadline.Spend(1);
        if (depth == ByEquity)
            return new((int)rollout.Run(plies: int.MaxValue).Spread, false);

        var search = solver.SearchOf(worker, rollouts.Layout);
        search.Deadline = deadline;
        int margin = depth switch
        {
            0 => EndgameSearch.Infinity / 2,
            Finding.Proven => 1,
            _ => Margin,
        };
        var result = rollout.Solve(search, depth, margin);

        // Beyond the margin the result is only a bound, and the last one is the better guess at the spread.
        int spread =
            result.Value >= margin ? Math.Max(result.Value, known.Value)
            : result.Value <= -margin ? Math.Min(result.Value, known.Value)
            : result.Value;
        return search.IsOutOfTime ? null : result with { Value = spread };
    }
}
