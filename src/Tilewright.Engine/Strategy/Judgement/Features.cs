using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// Turns a board's openings and a player's standing into the network's inputs. A change here needs a new version of
/// <see cref="JudgementFile"/>.
/// </summary>
internal sealed class Features
{
    public const int Count = 192;

    private static readonly float[] SpotScores = [16, 24, 32, 42, 56];

    // Who gets the last tiles turns on the exact count, so each of the smallest has an input of its own.
    private const int ExactBagCounts = 16;

    private readonly WordShapes shapes;
    private readonly ByLetter perShare;
    private readonly ByLetter tileValues;

    public Features(WordShapes shapes, Leaves leaves)
    {
        this.shapes = shapes;
        for (byte tile = 0; tile <= leaves.TileSet.Count; tile++)
        {
            if (leaves.TileSet.Counts[tile] == 0)
                continue;
            perShare[tile] = 1 / shapes.Shares[tile];
            tileValues[tile] = (float)leaves[[new Tile(leaves.TileSet, tile)]];
        }
    }

    public void Write(in Openings openings, in Standing standing, Span<float> inputs)
    {
        var writer = new Writer(inputs);
        float unseenCount = standing.Unseen.Sum;
        var pool = standing.Unseen * (1 / unseenCount);

        // The chance that each tile is on the other rack, and on this player's next one, roughly.
        var theirs = ChanceOfHolding(pool * Math.Min(Rack.FullSize, unseenCount));
        var mine = ByLetter.Max(
            ByLetter.All(1).Only(standing.Leave.AtLeast(1)),
            ChanceOfHolding(pool * standing.Draws)
        );

        WriteSlots(openings.ShortPlays, ref writer);
        WriteSlots(openings.LongPlays, ref writer);
        writer.Add(standing.Leave);
        writer.Add(theirs);
        WriteReach(openings, theirs, ref writer);
        WriteReach(openings, mine, ref writer);
        WriteKeptTiles(openings, standing, theirs, ref writer);
        WriteDraws(standing, pool, ref writer);
        WriteRace(standing, ref writer);
    }

    private static ByLetter ChanceOfHolding(ByLetter expected)
    {
        for (int tile = 0; tile < ByLetter.Count; tile++)
            expected[tile] = Math.Min(1, expected[tile] / (1 + 0.4f * expected[tile]));
        return expected;
    }

    /// <summary>For each kind of slot, how much of it there is that scores at least each amount.</summary>
    private static void WriteSlots(ByLetter slots, ref Writer writer)
    {
        float atLeast = 0;
        for (int bin = ByLetter.Count - 1; bin >= 0; bin--)
        {
            atLeast = (bin % Openings.ScoreBins == Openings.ScoreBins - 1 ? 0 : atLeast) + slots[bin];
            writer.Add(MathF.Sqrt(atLeast));
        }
    }

    /// <summary>How much of the board is open to a rack with these chances of holding each tile.</summary>
    private void WriteReach(in Openings openings, ByLetter holds, ref Writer writer)
    {
        float blank = holds[0];
        var reach = ByLetter.Max(holds, ByLetter.All(0.6f * blank)) * perShare * (1f / Rack.FullSize);
        reach[0] = 1;
        writer.Add(MathF.Sqrt((openings.BingoHooks * reach).Sum));
        writer.Add(MathF.Sqrt((openings.RichHooks * reach).Sum));
        writer.Add((openings.BestSpots * holds).Largest);
        foreach (float score in SpotScores)
        {
            float expected = holds.Only(openings.BestSpots.AtLeast(score)).Sum;
            writer.Add(expected / (1 + expected));
        }
    }

    /// <summary>What the leave can do on this board, most of all where the other player can't.</summary>
    private void WriteKeptTiles(in Openings openings, in Standing standing, in ByLetter theirs, ref Writer writer)
    {
        uint kept = standing.Leave.AtLeast(1) & ~1u;
        var alone = (ByLetter.All(1) + theirs * -1).Only(kept);
        writer.Add(openings.BestSpots.Only(kept).Largest);
        writer.Add((openings.BestSpots * alone).Largest);
        writer.Add(MathF.Sqrt((openings.BingoHooks * perShare * alone).Sum));
        writer.Add(MathF.Sqrt((openings.RichHooks * perShare * alone).Sum));

        // A costly tile with nowhere to go may never be played.
        uint stuck = ~openings.BestSpots.AtLeast(1);
        writer.Add((standing.Leave * shapes.Points).Only(stuck).Sum);
        writer.Add((theirs * shapes.Points).Only(stuck).Sum);
        uint costly = shapes.Points.AtLeast(8);
        writer.Add(openings.BestSpots.Only(kept & costly).Sum);
        writer.Add((standing.Leave * shapes.Points).Sum);
        writer.Add(standing.LeaveValue);
        writer.Add(standing.OtherLeaveValue);
    }

    /// <summary>How the tiles to come suit the leave.</summary>
    private void WriteDraws(in Standing standing, ByLetter pool, ref Writer writer)
    {
        float draws = standing.Draws;
        float vowelShare = pool.Only(shapes.Vowels).Sum;
        float keptVowels = standing.Leave.Only(shapes.Vowels).Sum;
        float keptCount = standing.Leave.Sum;
        float vowelSurplus = keptVowels + draws * vowelShare - 0.42f * (keptCount + draws);
        float tileValue = (pool * tileValues).Sum;
        writer.Add(draws);
        writer.Add(keptCount == 0 ? 1 : 0);
        writer.Add(vowelShare);
        writer.Add(vowelSurplus);
        writer.Add(Math.Abs(vowelSurplus));
        writer.Add((keptVowels - 0.42f * keptCount) * draws * (vowelShare - 0.42f));
        writer.Add(tileValue);
        writer.Add(draws * tileValue);
        writer.Add(draws * pool[0]);
        writer.Add(draws * (standing.Leave * (pool + shapes.Shares * -1)).Sum);
        writer.Add((pool * pool).Sum);
        writer.Add((pool * shapes.Points).Sum);
        writer.Add(draws * (pool * shapes.Points).Only(shapes.Points.AtLeast(8)).Sum);
    }

    private static void WriteRace(in Standing standing, ref Writer writer)
    {
        var (tempo, width) = WinChanceModel.CurveAt(standing.BagCount);
        float odds = (float)((standing.Lead - tempo) / width);
        float lead = odds / MathF.Sqrt(4 + odds * odds);
        writer.Add(lead);
        writer.Add(lead * lead);
        writer.Add(Math.Clamp(odds, -1, 1));
        writer.Add(Math.Clamp(odds, -8, 8));
        writer.Add(MathF.Sqrt(standing.BagCount));
        writer.Add(Math.Min(standing.BagCount, 30));
        writer.Add(Math.Min(standing.BagCount, Rack.FullSize));
        writer.Add(standing.LeaveValue / (1 + standing.BagCount));
        writer.Add(standing.Leave.Sum + standing.Draws);
        for (int count = 0; count < ExactBagCounts; count++)
            writer.Add(standing.BagCount == count ? 1 : 0);
    }

    private ref struct Writer(Span<float> inputs)
    {
        private readonly Span<float> inputs = inputs;
        private int next;

        public void Add(float value) => inputs[next++] = value;

        public void Add(in ByLetter values)
        {
            MemoryMarshal.Write(MemoryMarshal.AsBytes(inputs[next..]), values);
            next += ByLetter.Count;
        }
    }
}
