namespace Tilewright.Club.Tournaments.Pairing;

/// <summary>An edge between two vertices, taken in one direction.</summary>
internal readonly record struct Edge(int From, int To)
{
    public Edge Reversed => new(To, From);
}

/// <summary>Where a blossom stands in the tree that is being grown.</summary>
internal enum Label
{
    Unreached,

    /// <summary>At an even distance from the root.</summary>
    Outer,

    Inner,
}

/// <summary>One vertex, or an odd cycle of smaller blossoms that <see cref="MinimumMatching"/> treats as one.</summary>
internal sealed class Blossom
{
    private Blossom[] cycle = [];

    /// <summary>
    /// Each joins the blossom at its place in the cycle to the next. Those at odd places are matched.
    /// </summary>
    private Edge[] links = [];

    public Blossom(int vertex)
    {
        Base = vertex;
        Vertices = [vertex];
    }

    public Blossom(Blossom[] cycle, Edge[] links)
    {
        this.cycle = cycle;
        this.links = links;
        Base = cycle[0].Base;
        Vertices = [.. cycle.SelectMany(child => child.Vertices)];
    }

    /// <summary>The one vertex that is not matched within it.</summary>
    public int Base { get; private set; }

    public int[] Vertices { get; }

    public IReadOnlyList<Blossom> Children => cycle;

    /// <summary>Its own share of its vertices' potentials. It can be taken apart once that is zero.</summary>
    public Int128 Potential { get; set; }

    public Label Label { get; set; }

    /// <summary>The edge from its parent in the tree, which the root lacks.</summary>
    public Edge? Entry { get; set; }

    public Blossom ChildWith(int vertex) => cycle[PlaceOf(vertex)];

    /// <summary>
    /// The even way round from a vertex's child to the base's: each edge, and the child that it enters.
    /// </summary>
    public IEnumerable<(Edge Edge, Blossom Child)> PathToBase(int vertex)
    {
        int start = PlaceOf(vertex);
        return start % 2 == 0
            ? Enumerable.Range(0, start).Reverse().Select(place => (links[place].Reversed, cycle[place]))
            : Enumerable
                .Range(start, cycle.Length - start)
                .Select(place => (links[place], cycle[(place + 1) % cycle.Length]));
    }

    /// <summary>Changes the matching within it, so that this vertex is the one left over.</summary>
    public void MoveBase(int vertex, int[] mates)
    {
        if (vertex == Base)
            return;
        int place = PlaceOf(vertex);
        cycle[place].MoveBase(vertex, mates);
        foreach (var steps in PathToBase(vertex).Chunk(2))
        {
            var (from, to) = steps[1].Edge;
            steps[0].Child.MoveBase(from, mates);
            steps[1].Child.MoveBase(to, mates);
            mates[from] = to;
            mates[to] = from;
        }
        cycle = [.. cycle[place..], .. cycle[..place]];
        links = [.. links[place..], .. links[..place]];
        Base = vertex;
    }

    private int PlaceOf(int vertex) => Array.FindIndex(cycle, child => child.Vertices.Contains(vertex));
}
