using System.Numerics;
using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>Where in a word a letter stands.</summary>
internal enum Place
{
    First,
    Middle,
    Last,
}

/// <summary>
/// How often each letter stands first, in the middle and last in a list's words of two, of three or four, and of more
/// letters. Taking the places as independent gives a quick guess at how many words a random rack can put in a slot.
/// </summary>
internal sealed class WordShapes
{
    public const int Places = 3;
    public const int LengthGroups = 3;
    public const int CountsLength = Layout.MaxSize + 1 + LengthGroups * Places * ByLetter.Count;

    // Longer words are hardly ever played, and would skew the letters of those that are.
    private const int LongestCounted = 8;

    // A letter is thought able to stand in a place if it does so this share as often as it stands anywhere.
    private const float PlausibleShare = 0.12f;

    private readonly Vector128<float>[] frequencies = new Vector128<float>[Places * ByLetter.Count];
    private readonly Vector128<float>[] fits = new Vector128<float>[Places * ByLetter.Count];
    private readonly ByLetter[] fitsByLetter = new ByLetter[LengthGroups * Places];
    private readonly uint[] plausible = new uint[LengthGroups * Places];

    /// <param name="tileSet">The tiles that racks are drawn from.</param>
    /// <param name="counts">What <see cref="Count"/> gave.</param>
    public WordShapes(TileSet tileSet, int[] counts)
    {
        Counts = counts;
        AllLetters = AnagramIndex.Fold(tileSet.AllLetters);
        Vowels = AnagramIndex.Fold(tileSet.Vowels);
        for (int tile = 0; tile <= tileSet.Count; tile++)
        {
            Shares[tile] += (float)tileSet.Counts[tile] / tileSet.TotalTiles;
            Points[tile] = Math.Max(Points[tile], tileSet.Points[tile]);
        }
        for (int group = 0; group < LengthGroups; group++)
            ReadGroup(group);
        OpenFits = FitsOf(AllLetters);
    }

    /// <summary>The words of each length, and then the letters in each group and place.</summary>
    public int[] Counts { get; }

    public uint AllLetters { get; }

    public uint Vowels { get; }

    /// <summary>The fits of a square that takes any letter.</summary>
    public SquareFits OpenFits { get; }

    /// <summary>Each tile's share of the whole set.</summary>
    public ref ByLetter Shares => ref shares;

    public ref ByLetter Points => ref points;

    private ByLetter shares;
    private ByLetter points;

    public static int GroupOf(int length) => Math.Min((length - 1) / 2, LengthGroups - 1);

    public static int[] Count(Lexicon lexicon)
    {
        int[] counts = new int[CountsLength];
        foreach (var word in lexicon)
        {
            if (word.Length is < 2 or > Layout.MaxSize)
                continue;
            counts[word.Length]++;
            for (int at = 0; at < word.Length && word.Length <= LongestCounted; at++)
            {
                var place =
                    at == 0 ? Place.First
                    : at == word.Length - 1 ? Place.Last
                    : Place.Middle;
                counts[StartOf(GroupOf(word.Length), place) + word[at].Code % ByLetter.Count]++;
            }
        }
        return counts;
    }

    /// <summary>For each length group, the share of words that have this letter in this place.</summary>
    public Vector128<float> FrequencyOf(int letter, Place place) =>
        frequencies[Places * (letter % ByLetter.Count) + (int)place];

    /// <summary>The chance that a random tile is one of these letters, and is what a random word has there.</summary>
    public SquareFits FitsOf(uint letters)
    {
        SquareFits sum = default;
        for (; letters != 0; letters &= letters - 1)
        {
            int first = Places * BitOperations.TrailingZeroCount(letters);
            sum = new(sum.First + fits[first], sum.Middle + fits[first + 1], sum.Last + fits[first + 2]);
        }
        return sum;
    }

    /// <summary>Each letter's part of <see cref="FitsOf"/>.</summary>
    public ref readonly ByLetter FitsByLetter(int group, Place place) => ref fitsByLetter[Places * group + (int)place];

    public uint PlausibleLetters(int group, Place place) => plausible[Places * group + (int)place];

    private static int StartOf(int group, Place place) =>
        Layout.MaxSize + 1 + (Places * group + (int)place) * ByLetter.Count;

    private void ReadGroup(int group)
    {
        var byPlace = new ByLetter[Places];
        foreach (var place in Enum.GetValues<Place>())
        {
            var counts = Counts.AsSpan(StartOf(group, place), ByLetter.Count).ToArray();
            for (int letter = 0; letter < ByLetter.Count; letter++)
                byPlace[(int)place][letter] = (float)counts[letter] / Math.Max(1, counts.Sum());
        }
        var anywhere = (byPlace[0] + byPlace[1] + byPlace[2]) * (1f / Places);
        for (int place = 0; place < Places; place++)
        {
            var fit = fitsByLetter[Places * group + place] = byPlace[place] * Shares;
            for (int letter = 0; letter < ByLetter.Count; letter++)
            {
                int index = Places * letter + place;
                frequencies[index] = frequencies[index].WithElement(group, byPlace[place][letter]);
                fits[index] = fits[index].WithElement(group, fit[letter]);
                if (byPlace[place][letter] > PlausibleShare * anywhere[letter])
                    plausible[Places * group + place] |= 1u << letter;
            }
        }
    }
}

/// <summary>How well a square or a run of tiles suits each place in a word. Each lane is a length group.</summary>
internal readonly record struct SquareFits(Vector128<float> First, Vector128<float> Middle, Vector128<float> Last);
