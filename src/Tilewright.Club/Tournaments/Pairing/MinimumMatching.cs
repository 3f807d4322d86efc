using System.Runtime.CompilerServices;

namespace Tilewright.Club.Tournaments.Pairing;

/// <summary>
/// The perfect matching of least cost in a complete graph, by Edmonds's blossom method. Each vertex has a potential,
/// and an edge's slack is its cost less those of its ends. A tree of edges with no slack grows from one unmatched
/// vertex at a time, and the potentials shift whenever it is stuck, until it reaches another.
/// </summary>
/// <remarks>The loops are optimised from their first call: a command would be over before the runtime did it.</remarks>
internal sealed class MinimumMatching
{
    private const int None = -1;

    private readonly Int128[][] costs;
    private readonly Int128[] potentials;
    private readonly int[] mates;

    /// <summary>The largest blossom that holds each vertex.</summary>
    private readonly Blossom[] tops;

    /// <summary>For each vertex, the outer one to which its edge has the least slack, and that slack.</summary>
    private readonly int[] nearest;
    private readonly Int128[] slacks;

    private MinimumMatching(Int128[][] costs)
    {
        this.costs = costs;
        potentials = new Int128[Count];
        mates = [.. Enumerable.Repeat(None, Count)];
        tops = [.. Enumerable.Range(0, Count).Select(vertex => new Blossom(vertex))];
        nearest = new int[Count];
        slacks = new Int128[Count];
    }

    private int Count => costs.Length;

    /// <param name="items">An even number of items.</param>
    /// <param name="costOf">What a pair costs. It is asked once for each, with the earlier item first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<(int One, int Other)> Of(int[] items, Func<int, int, Int128> costOf)
    {
        if (items.Length % 2 == 1)
            throw new ArgumentException("An odd number of items has no perfect matching.", nameof(items));

        // Doubled costs keep every potential whole.
        var costs = Array.ConvertAll(items, _ => new Int128[items.Length]);
        for (int one = 0; one < items.Length; one++)
        {
            for (int other = one + 1; other < items.Length; other++)
                costs[one][other] = costs[other][one] = costOf(items[one], items[other]) << 1;
        }

        var mates = new MinimumMatching(costs).Solve().Index();
        return [.. mates.Where(mate => mate.Index < mate.Item).Select(mate => (items[mate.Index], items[mate.Item]))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Solve()
    {
        for (int vertex = 0; vertex < Count; vertex++)
        {
            var cheapest = Int128.MaxValue;
            for (int other = 0; other < Count; other++)
                cheapest = other == vertex ? cheapest : Int128.Min(cheapest, costs[vertex][other]);
            potentials[vertex] = cheapest >> 1;
        }
        for (int root = 0; root < Count; root++)
        {
            if (mates[root] == None)
                MatchFrom(root);
        }
        return mates;
    }

    private void MatchFrom(int root)
    {
        foreach (var blossom in tops)
            blossom.Label = Label.Unreached;
        Array.Fill(slacks, Int128.MaxValue);
        Array.Fill(nearest, None);
        Attach(tops[root], Label.Outer, entry: null);

        while (mates[root] == None)
        {
            int vertex = ShiftPotentials();
            var blossom = tops[vertex];
            var edge = new Edge(nearest[vertex], vertex);
            if (blossom.Label == Label.Inner)
                Expand(blossom);
            else if (blossom.Label == Label.Outer)
                Shrink(edge);
            else if (mates[blossom.Base] == None)
                Augment(edge);
            else
                Grow(edge);
        }
    }

    /// <summary>Raises the outer potentials and lowers the inner ones, as far as they can go.</summary>
    /// <returns>The vertex whose edge or blossom stops them.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ShiftPotentials()
    {
        var shift = Int128.MaxValue;
        int stop = None;
        for (int vertex = 0; vertex < Count; vertex++)
        {
            var room = RoomAt(vertex, shift);
            if (room >= shift)
                continue;
            shift = room;
            stop = vertex;
        }

        for (int vertex = 0; vertex < Count && shift != 0; vertex++)
        {
            var blossom = tops[vertex];
            var change = blossom.Label switch
            {
                Label.Outer => shift,
                Label.Inner => -shift,
                _ => 0,
            };
            potentials[vertex] += change;
            if (nearest[vertex] != None)
                slacks[vertex] -= shift + change;
            if (vertex == blossom.Base)
                blossom.Potential += change;
        }
        return stop;
    }

    /// <summary>How far a vertex lets the potentials shift. From the limit up, the answer may be too low.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Int128 RoomAt(int vertex, Int128 limit)
    {
        var blossom = tops[vertex];
        if (blossom.Label == Label.Inner)
            return blossom.Children.Count > 0 ? blossom.Potential : Int128.MaxValue;
        if (blossom.Label == Label.Unreached)
            return slacks[vertex];

        // Its nearest vertex may have joined the same blossom since.
        if (nearest[vertex] != None && slacks[vertex] >> 1 < limit && tops[nearest[vertex]] == blossom)
            FindNearest(vertex);
        return nearest[vertex] == None ? Int128.MaxValue : slacks[vertex] >> 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindNearest(int vertex)
    {
        nearest[vertex] = None;
        slacks[vertex] = Int128.MaxValue;
        for (int other = 0; other < Count; other++)
        {
            if (tops[other].Label == Label.Outer && tops[other] != tops[vertex])
                Offer(other, vertex, costs[vertex][other]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int outer, int vertex, Int128 cost)
    {
        var slack = cost - potentials[outer] - potentials[vertex];
        if (slack >= slacks[vertex])
            return;
        slacks[vertex] = slack;
        nearest[vertex] = outer;
    }

    private void Attach(Blossom blossom, Label label, Edge? entry)
    {
        blossom.Label = label;
        blossom.Entry = entry;
        if (label == Label.Outer)
            OfferEdgesOf(blossom);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferEdgesOf(Blossom blossom)
    {
        foreach (int outer in blossom.Vertices)
        {
            var row = costs[outer];
            for (int vertex = 0; vertex < row.Length; vertex++)
            {
                if (tops[vertex] != tops[outer])
                    Offer(outer, vertex, row[vertex]);
            }
        }
    }

    private void Grow(Edge edge)
    {
        var inner = tops[edge.To];
        var matched = new Edge(inner.Base, mates[inner.Base]);
        Attach(inner, Label.Inner, edge);
        Attach(tops[matched.To], Label.Outer, matched);
    }

    /// <summary>Makes one outer blossom of the cycle that an edge between two outer ones closes.</summary>
    private void Shrink(Edge edge)
    {
        var left = PathToRoot(tops[edge.From]);
        var right = PathToRoot(tops[edge.To]);
        var fork = left.Intersect(right).First();
        Blossom[] down = [.. left.TakeWhile(blossom => blossom != fork).Reverse()];
        Blossom[] up = [.. right.TakeWhile(blossom => blossom != fork)];
        var linksDown = down.Select(blossom => blossom.Entry!.Value);
        var linksUp = up.Select(blossom => blossom.Entry!.Value.Reversed);

        var whole = new Blossom([fork, .. down, .. up], [.. linksDown, edge, .. linksUp])
        {
            Label = Label.Outer,
            Entry = fork.Entry,
        };
        MakeTop(whole);
        foreach (var child in whole.Children.Where(child => child.Label == Label.Inner))
            OfferEdgesOf(child);
    }

    /// <summary>Takes an inner blossom apart. The children on the way through it stay in the tree.</summary>
    private void Expand(Blossom blossom)
    {
        foreach (var child in blossom.Children)
        {
            child.Label = Label.Unreached;
            MakeTop(child);
        }
        var entry = blossom.Entry!.Value;
        Attach(blossom.ChildWith(entry.To), Label.Inner, entry);
        foreach (var (step, (edge, child)) in blossom.PathToBase(entry.To).Index())
            Attach(child, step % 2 == 0 ? Label.Outer : Label.Inner, edge);
    }

    /// <summary>Swaps the matched and unmatched edges from an unmatched vertex back to the root.</summary>
    private void Augment(Edge last)
    {
        for (Edge? edge = last; edge is var (outer, inner); )
        {
            tops[outer].MoveBase(outer, mates);
            tops[inner].MoveBase(inner, mates);
            mates[outer] = inner;
            mates[inner] = outer;
            edge = ParentOf(tops[outer])?.Entry;
        }
    }

    private void MakeTop(Blossom blossom)
    {
        foreach (int vertex in blossom.Vertices)
            tops[vertex] = blossom;
    }

    private Blossom? ParentOf(Blossom blossom) => blossom.Entry is { } entry ? tops[entry.From] : null;

    private List<Blossom> PathToRoot(Blossom start)
    {
        List<Blossom> path = [];
        for (var blossom = start; blossom is not null; blossom = ParentOf(blossom))
            path.Add(blossom);
        return path;
    }
}
