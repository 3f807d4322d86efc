namespace Tilewright;

/// <summary>One of an endgame's first moves, and what is known of it.</summary>
internal sealed class RootMove(FoundPlay play, int cap)
{
    public FoundPlay Play => play;

    /// <summary>The most that it is proven to be worth.</summary>
    public int Cap { get; set; } = cap;

    /// <summary>Its value, or a bound on it, in the last round that reached it.</summary>
    public int Value { get; set; } = -EndgameSearch.Infinity;
}

/// <summary>One pass over an endgame's first moves at one depth, which threads may share.</summary>
/// <param name="ending">The best move that ends the game at once.</param>
/// <param name="endingValue">Its value.</param>
/// <param name="depth">The depth.</param>
internal sealed class EndgameRound(FoundPlay ending, int endingValue, int depth)
{
    public const int LastQuickDepth = 4;

    private const int Infinity = EndgameSearch.Infinity;

    private readonly Lock gate = new();

    public int Best { get; private set; } = endingValue;

    public FoundPlay BestMove { get; private set; } = ending;

    public bool IsProven { get; private set; } = true;

    /// <summary>Tries a move, and says whether there was time to.</summary>
    public bool Try(EndgameSearch search, RootMove move, int rank)
    {
        int floor = Best;
        var result =
            move.Cap <= floor ? new(move.Cap, true)
            : search.IsOutOfTime ? null
            : Value(search, move, rank, floor);
        lock (gate)
        {
            IsProven &= result is { IsProven: true } && !search.IsOutOfTime;
            if (search.IsOutOfTime || result is not var (value, isProven))
                return !search.IsOutOfTime;
            move.Value = value;
            if (isProven)
                move.Cap = value;
            if (value > Best)
            {
                Best = value;
                BestMove = move.Play;
            }
            return true;
        }
    }

    /// <summary>Closes in on a move's value by null windows, where the search can choose the easiest proofs.</summary>
    private static int Prove(EndgameSearch search, RootMove move, int floor)
    {
        int least = floor;
        int most = move.Cap;
        int test = Math.Max(floor, move.Value - 1);
        for (bool expectsLess = test == floor; least < most && !search.IsOutOfTime; )
        {
            int value = search.After(move.Play, Finding.Proven, test, test + 1, expectsLess).Value;
            expectsLess = value > test;
            if (value > test)
                least = value;
            else
                most = value;
            test = value > test ? value : Math.Max(least, value - 1);
        }
        return most;
    }

    /// <summary>
    /// The move's value if that is above the floor, or else a bound. Null if it ranks too low to try.
    /// </summary>
    private Valuation? Value(EndgameSearch search, RootMove move, int rank, int floor)
    {
        if (depth == Finding.Proven)
            return new(Prove(search, move, floor), true);

        // After the quick rounds, first moves lose depth more slowly, since a block or a set-up promises little.
        int left = EndgameSearch.DepthAfter(depth, depth <= LastQuickDepth ? rank : (int)Math.Sqrt(rank));
        if (left < 0)
            return null;
        if (floor > -Infinity && search.After(move.Play, left, floor, floor + 1) is var bound && bound.Value <= floor)
            return bound;
        return search.After(move.Play, rank == 0 ? depth : depth - 1, floor, Infinity);
    }
}
