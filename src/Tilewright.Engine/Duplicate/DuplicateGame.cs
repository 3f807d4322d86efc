using System.Collections.Immutable;

namespace Tilewright;

/// <summary>
/// A game of Duplicate: everyone has the same rack and scores their own play, and the top play goes on the board. So
/// it is the same game for any number of players, and knows none of them. To store one, keep each turn's rack, top
/// play and score, and restore it by <see cref="Replay"/>.
/// </summary>
internal sealed class DuplicateGame
{
    private const int MaxRacksWithNoPlay = 100;

    public DuplicateGame(GameRules rules)
        : this(rules, new(rules.TileSet, rules.Layout), Rack.AllOf(rules.TileSet), []) { }

    private DuplicateGame(GameRules rules, Board board, Rack unplayed, ImmutableArray<DuplicateTurn> turns)
    {
        Rules = rules;
        Board = board;
        Unplayed = unplayed;
        Turns = turns;
    }

    public GameRules Rules { get; }

    /// <summary>The board with every top play so far.</summary>
    public Board Board { get; }

    /// <summary>The tiles in the bag and on the rack.</summary>
    public Rack Unplayed { get; }

    public ImmutableArray<DuplicateTurn> Turns { get; }

    /// <summary>What the last top play left on the rack.</summary>
    public Rack Leave => Turns is [.., var last] ? last.Rack - last.TopPlay.Tiles : Unplayed[..0];

    /// <summary>The most that a player can have scored.</summary>
    public int TopScore => Turns.Sum(turn => turn.TopScore);

    /// <summary>
    /// Fills the rack and finds its top play. A rack that breaks the <see cref="RackRule"/>, or has no play, goes back
    /// into the bag whole.
    /// </summary>
    /// <param name="seed">What decides the draw.</param>
    /// <param name="generator">One for this game's word list, to reuse over many turns.</param>
    /// <returns>The next turn, or null if the game is over.</returns>
    public DuplicateTurn? Draw(ulong seed, PlayGenerator? generator = null)
    {
        if (RackRule.MinimumOfEach(Turns.Length + 1, Unplayed) is not { } minimum)
            return null;
        generator ??= new(Rules.Lexicon);
        var random = new SplitMix(seed);
        int racksWithNoPlay = 0;
        for (var kept = Leave; racksWithNoPlay < MaxRacksWithNoPlay; kept = kept[..0])
        {
            var rack = Fill(kept, ref random);
            if (!RackRule.IsMet(rack, minimum))
                continue;
            if (generator.TopScoring(Board, rack) is { } top)
                return new(Rules, Board, rack, top.Play, top.Score);
            racksWithNoPlay++;
        }
        return null;
    }

    /// <summary>Lays the top play of a turn that was drawn from this game.</summary>
    /// <exception cref="ArgumentException">The turn is another game's.</exception>
    public DuplicateGame After(DuplicateTurn turn)
    {
        if (!turn.Board.Equals(Board) || !Unplayed.Contains(turn.Rack) || !turn.Rack.Contains(turn.TopPlay.Tiles))
            throw new ArgumentException($"Turn {Turns.Length + 1} can't play {turn.TopPlay} from {turn.Rack}.");
        return new(Rules, Board.With(turn.TopPlay), Unplayed - turn.TopPlay.Tiles, Turns.Add(turn));
    }

    /// <summary>Makes a stored turn again. It asks no word list, so the game comes out as it did.</summary>
    /// <exception cref="ArgumentException">The turn does not fit this game.</exception>
    public DuplicateGame Replay(Rack rack, Play topPlay, int topScore) =>
        After(new(Rules, Board, rack, topPlay, topScore));

    private Rack Fill(Rack kept, ref SplitMix random)
    {
        byte[] bag = (Unplayed - kept).Codes.ToArray();
        random.Shuffle(bag.AsSpan());
        int count = Math.Min(Rack.FullSize - kept.Count, bag.Length);
        return kept + new Rack(Rules.TileSet, bag[..count]);
    }
}
