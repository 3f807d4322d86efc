using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// How likely a list's words are to be drawn, which is the order that players learn them in. Safe to share between
/// threads.
/// </summary>
public sealed class DrawOdds
{
    private static readonly ConditionalWeakTable<Lexicon, DrawOdds> Known = [];

    private readonly Lexicon lexicon;

    // By word length, the ways to draw each word of that length, from few to many.
    private readonly Lazy<double[]>[] waysByLength;

    private DrawOdds(Lexicon lexicon)
    {
        this.lexicon = lexicon;
        waysByLength =
        [
            .. Enumerable
                .Range(0, Lexicon.MaxWordLength + 1)
                .Select(length => new Lazy<double[]>(() => Tabulate(length))),
        ];
    }

    /// <summary>The odds of a list's words, which are worked out a length at a time and then kept.</summary>
    public static DrawOdds For(Lexicon lexicon) => Known.GetValue(lexicon, list => new(list));

    /// <summary>
    /// The chance, from 0 to 1, that as many tiles from a full bag as the word has will spell it, with blanks or
    /// without.
    /// </summary>
    public double ChanceOf(Word word) =>
        Choose(lexicon.TileSet.TotalTiles, word.Length) is > 0 and var draws ? WaysToDraw(word) / draws : 0;

    /// <summary>
    /// One more than the number of words of its length that are likelier. Anagrams, and other ties, share a rank.
    /// </summary>
    public int RankOf(Word word)
    {
        double ways = WaysToDraw(word);
        double[] table = waysByLength[word.Length].Value;
        int low = 0;
        int high = table.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = table[middle] <= ways ? (middle + 1, high) : (low, middle);
        }
        return table.Length - low + 1;
    }

    private static double Choose(int from, int count)
    {
        double ways = count > from ? 0 : 1;
        for (int taken = 1; taken <= count; taken++)
            ways = ways * (from - count + taken) / taken;
        return Math.Abs(ways);
    }

    private double WaysToDraw(Word word)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(word.Length, Lexicon.MaxWordLength);
        if (word.Length > 0)
            lexicon.TileSet.RequireSame(word.TileSet);
        var counts = lexicon.TileSet.Counts;
        int blanks = lexicon.TileSet.Blanks;
        Span<byte> needed = stackalloc byte[lexicon.TileSet.Count + 1];
        foreach (byte letter in word.Codes)
            needed[letter]++;

        // By how many letters are left to blanks, the ways to draw the rest of those counted so far.
        Span<double> ways = stackalloc double[Math.Min(blanks, word.Length) + 1];
        ways[0] = 1;
        for (int letter = 1; letter < needed.Length; letter++)
        {
            for (int lacking = ways.Length - 1; needed[letter] > 0 && lacking >= 0; lacking--)
            {
                double sum = 0;
                for (int here = 0; here <= Math.Min(lacking, needed[letter]); here++)
                    sum += ways[lacking - here] * Choose(counts[letter], needed[letter] - here);
                ways[lacking] = sum;
            }
        }
        double total = 0;
        for (int lacking = 0; lacking < ways.Length; lacking++)
            total += ways[lacking] * Choose(blanks, lacking);
        return total;
    }

    private double[] Tabulate(int length)
    {
        var words = new WordQuery { Length = new(length, length) }.Run(lexicon);
        double[] ways = [.. words.Select(found => WaysToDraw(found.Word))];
        Array.Sort(ways);
        return ways;
    }
}
