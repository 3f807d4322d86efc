using System.Numerics;

namespace Tilewright;

/// <summary>
/// Keeps the play with the highest equity: its score plus the rack's bonus, less the cost of an opening that invites a
/// reply. Given a list, it puts there every play that reaches the floor instead.
/// </summary>
internal struct BestPlay(SearchRack rack, int floor, OpeningCost openingCost, List<Decision>? all = null) : IPlaySink
{
    /// <summary>The equity to match: the best so far, or the floor.</summary>
    public int Equity { get; private set; } = floor;

    public FoundPlay Play { get; private set; }

    public readonly bool Exists => Play.Length > 0;

    public readonly bool Wants(int score, int used) => score * Tilewright.Equity.PerPoint + rack.Bonus[used] >= Equity;

    public void Add(in FoundPlay play)
    {
        int equity = play.Score * Tilewright.Equity.PerPoint + rack.Bonus[play.Used] - openingCost.Of(play);
        if (equity < Equity)
            return;
        if (all is not null)
            all.Add(new(play, equity));
        else if (equity > Equity || !Exists || play.CompareTie(Play) < 0)
        {
            Equity = equity;
            Play = play;
        }
    }
}

/// <summary>
/// What the first play pays for each vowel that it leaves beside a premium square. The default costs nothing.
/// </summary>
/// <param name="Exposed">The squares of the middle line that have a premium beside them.</param>
/// <param name="Vowels">The letters that count.</param>
/// <param name="Each">The cost of one, in <see cref="Equity"/> units.</param>
internal readonly record struct OpeningCost(uint Exposed, ulong Vowels, int Each)
{
    public int Of(in FoundPlay play)
    {
        int cost = 0;
        for (uint squares = Exposed >> play.Start & ((1u << play.Length) - 1); squares != 0; squares &= squares - 1)
            cost +=
                Each
                * (int)(
                    Vowels >> TileCode.LetterOf((byte)(play.Tiles >> 8 * BitOperations.TrailingZeroCount(squares))) & 1
                );
        return cost;
    }
}
