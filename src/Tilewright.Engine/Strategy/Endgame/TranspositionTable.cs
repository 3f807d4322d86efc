namespace Tilewright;

/// <summary>
/// What a search has learned of a position: bounds on its value, how deep it looked, and its best move.
/// </summary>
/// <param name="Value">The value, or a bound on it.</param>
/// <param name="Bound">Which of these it is.</param>
/// <param name="Depth">
/// How many plies were searched in full; <see cref="Proven"/> if the bound holds for the whole game.
/// </param>
/// <param name="Move">The best move's <see cref="EndgameBoard.Tag"/>.</param>
internal readonly record struct Finding(int Value, Bound Bound, int Depth, uint Move)
{
    public const int Proven = 63;

    public bool Settles(int depth, int alpha, int beta) =>
        Depth >= depth && (Bound == Bound.Exact || (Bound == Bound.AtLeast ? Value >= beta : Value <= alpha));
}

internal enum Bound
{
    Exact,
    AtLeast,
    AtMost,
}

/// <summary>
/// Findings by position, shared between threads without locks: the key is stored XORed with the data, so a torn entry
/// matches nothing.
/// </summary>
/// <param name="buckets">A power of two.</param>
internal sealed class TranspositionTable(int buckets)
{
    public const int UsualSize = 1 << 20;

    // Four numbers to a bucket: an entry that deeper findings keep, and one that the latest takes.
    private readonly FastArray<ulong> entries = new(buckets * 4);

    public void Clear() => entries.All.Clear();

    public bool TryGet(ulong key, out Finding finding)
    {
        int bucket = BucketOf(key);
        ulong data = entries[bucket + 1];
        bool found = (entries[bucket] ^ data) == key || (entries[bucket + 2] ^ (data = entries[bucket + 3])) == key;
        finding = found
            ? new((int)data >> 8, (Bound)(data >> 6 & 3), (int)(data & 63), (uint)(data >> 32) >> 4)
            : default;
        return found;
    }

    /// <param name="key">The position.</param>
    /// <param name="finding">What was found.</param>
    /// <param name="worth">From 0 to 15, how much work it saves. The worthier of two findings is the one kept.</param>
    public void Put(ulong key, Finding finding, int worth)
    {
        int entry = BucketOf(key);
        ulong kept = entries[entry + 1];

        // A worthy finding ages each time that it turns another away, or old endgames would hold the table for ever.
        if ((entries[entry] ^ kept) != key && (int)(kept >> 32 & 15) > worth)
        {
            entries[entry] = entries[entry] ^ kept ^ (kept - (1UL << 32));
            entries[entry + 1] = kept - (1UL << 32);
            entry += 2;
        }
        ulong data =
            (ulong)(finding.Move << 4 | (uint)worth) << 32
            | (uint)(finding.Value << 8 | (int)finding.Bound << 6 | finding.Depth);
        entries[entry] = key ^ data;
        entries[entry + 1] = data;
    }

    private int BucketOf(ulong key) => ((int)key & (buckets - 1)) * 4;
}
