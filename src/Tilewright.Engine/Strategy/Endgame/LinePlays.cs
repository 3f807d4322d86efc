using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>A rack's plays in one state of one line, with what lets a search pass over them all at once.</summary>
internal struct LinePlays
{
    public ulong Key;

    /// <summary>
    /// A bit for each subset of the rack that some play uses, as <see cref="EndgameSide.Twin"/> names it.
    /// </summary>
    public UInt128 Subsets;

    public int Start;
    public int Count;

    /// <summary>The squares that any of them fills.</summary>
    public uint Squares;

    /// <summary>How many go out. They come first, and the best of them before the rest.</summary>
    public short Outs;

    /// <summary>The most that one which stays in gains, where the other player then goes out.</summary>
    public short TopGain;
}

/// <summary>
/// A line's plays depend only on its tiles, its cross-checks and the rack. The same few states of a line recur all over
/// an endgame's tree, so their plays are generated once and looked up after that.
/// </summary>
internal sealed class LineCache
{
    private const int Size = 1 << 15;
    private const int MostPlays = 1 << 20;

    private readonly FastArray<LinePlays> entries = new(Size);
    private readonly List<FoundPlay> plays = [];

    public bool IsFull => plays.Count > MostPlays;

    /// <summary>The place for a key, which may hold another's plays.</summary>
    public ref LinePlays this[ulong key] => ref entries[(int)key & (Size - 1)];

    /// <summary>Starts to fetch the place for a key.</summary>
    public unsafe void Expect(ulong key)
    {
        var place = entries.Start + ((int)key & (Size - 1));
        Prefetch.Of(place);
        Prefetch.Of((byte*)(place + 1) - 1);
    }

    /// <summary>Valid until the next <see cref="Generate"/>.</summary>
    public ReadOnlySpan<FoundPlay> PlaysOf(in LinePlays line) =>
        CollectionsMarshal.AsSpan(plays).Slice(line.Start, line.Count);

    public void Clear()
    {
        plays.Clear();
        entries.All.Clear();
    }

    public LinePlays Generate(ulong key, SearchBoard board, int line, EndgameSide side)
    {
        var summary = new LinePlays { Key = key, Start = plays.Count };
        var collector = new PlayCollector(plays);
        side.Search.SearchLine(line, uint.MaxValue, side.Gone, ref collector);
        var found = CollectionsMarshal.AsSpan(plays)[summary.Start..];
        summary.Count = found.Length;
        foreach (ref var play in found)
        {
            play = play with { Used = (byte)(play.Used ^ side.Gone) };
            summary.Subsets |= UInt128.One << side.Twin(play.Used);
            summary.Squares |= board.NewSquares(play);
            if (play.Used != side.Left)
            {
                int gain = play.Score + FinalScoring.GoingOutBonus(side.PointsOf(play.Used));
                summary.TopGain = short.CreateSaturating(Math.Max(summary.TopGain, gain));
                continue;
            }
            ref var place = ref found[summary.Outs++];
            (place, play) = (play, place);
            if (place.Score > found[0].Score)
                (found[0], place) = (place, found[0]);
        }
        return summary;
    }
}
