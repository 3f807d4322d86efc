namespace Tilewright;

/// <summary>A play as the searches hold it, in 16 bytes.</summary>
/// <param name="Tiles">The new tiles' codes in order, the first in the lowest byte.</param>
/// <param name="Score">Its points.</param>
/// <param name="Line">Its line of the <see cref="SearchBoard"/>.</param>
/// <param name="Start">Where the word starts along the line.</param>
/// <param name="Length">How many squares the word covers.</param>
/// <param name="Used">The subset of the <see cref="SearchRack"/> that it uses.</param>
internal readonly record struct FoundPlay(ulong Tiles, int Score, byte Line, byte Start, byte Length, byte Used)
{
    private int Place => Line << 16 | Start << 8 | Length;

    /// <summary>
    /// An arbitrary but fixed order that settles ties, so that every way of searching picks the same play.
    /// </summary>
    public int CompareTie(in FoundPlay other) =>
        Place != other.Place ? Place - other.Place : Tiles.CompareTo(other.Tiles);
}

/// <summary>
/// A move as the searches hold it: a play, or with no length an exchange of the tiles used, or with no tiles either a
/// pass.
/// </summary>
internal readonly record struct Decision(FoundPlay Play, int Equity);

/// <summary>
/// Takes the plays that a search finds. Implemented by structs, so that each use compiles to its own loop.
/// </summary>
internal interface IPlaySink
{
    /// <summary>Whether a play with this score and these tiles is worth spelling out.</summary>
    bool Wants(int score, int used);

    void Add(in FoundPlay play);
}

/// <summary>Keeps every play.</summary>
internal readonly struct PlayCollector(List<FoundPlay> plays) : IPlaySink
{
    public bool Wants(int score, int used) => true;

    public void Add(in FoundPlay play) => plays.Add(play);
}
