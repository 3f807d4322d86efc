using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// The letters that some word has just before a run of tiles, and those that may follow a run that starts a word. A run
/// stays on the board while its line changes again and again, so recent answers are kept.
/// </summary>
internal sealed unsafe class RunEnds(WordGraph graph)
{
    private const int BitsPerLetter = 6;
    private const int LongestKept = 64 / BitsPerLetter;
    private const int PlaceBits = 10;

    private readonly FastArray<Ends> kept = new(1 << PlaceBits);

    /// <summary>Adds a letter to a run's spelling, which starts as zero.</summary>
    public static ulong Spell(ulong spelling, byte letter) => spelling << BitsPerLetter | letter;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ends Of(byte* run, int length, ulong spelling)
    {
        if (length > LongestKept)
            return Find(run, length, spelling);
        ref var ends = ref kept[(int)(spelling * SplitMix.Scatter >> (64 - PlaceBits))];
        if (ends.Spelling != spelling)
            ends = Find(run, length, spelling);
        return ends;
    }

    private Ends Find(byte* run, int length, ulong spelling)
    {
        ulong before = graph.LettersAfter(graph.FollowBackwards(graph.Gaddag, run, length)) & ~1UL;
        ulong after = graph.LettersAfter(graph.FollowForwards(graph.Dawg, run, length));
        return new(spelling, AnagramIndex.Fold(before), AnagramIndex.Fold(after));
    }

    /// <summary>The letters are folded.</summary>
    internal readonly record struct Ends(ulong Spelling, uint Before, uint After);
}
