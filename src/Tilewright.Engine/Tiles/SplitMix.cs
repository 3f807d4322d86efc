namespace Tilewright;

/// <summary>
/// The SplitMix64 generator. Unlike <see cref="Random"/>, a seed gives the same numbers on every runtime.
/// </summary>
internal struct SplitMix(ulong seed)
{
    /// <summary>2^64 over the golden ratio: its multiples are spread evenly, so it serves hashes too.</summary>
    public const ulong Scatter = 0x9E3779B97F4A7C15;

    private ulong state = seed;

    /// <summary>A seed for one of many independent streams under a main seed.</summary>
    public static ulong Derive(ulong seed, ulong stream) => Mix(Mix(seed) + stream);

    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public ulong Next() => Mix(state += Scatter);

    public int Below(int bound) => (int)Math.BigMul(Next(), (ulong)bound, out _);

    public double Fraction() => (Next() >> 11) * (1.0 / (1UL << 53));

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
