namespace Tilewright;

/// <summary>
/// Finds the plays that a rack can make. It remembers the last board and works only on what has changed, so keep one
/// for a run of positions, and one for each thread.
/// </summary>
/// <param name="lexicon">The words that may be played.</param>
public sealed class PlayGenerator(Lexicon lexicon)
{
    private PlaySearch? search;

    /// <summary>The words that may be played.</summary>
    public Lexicon Lexicon => lexicon;

    /// <summary>The search that was last set up.</summary>
    internal PlaySearch Search => search!;

    /// <summary>
    /// Every placement of tiles once, from the highest score down. On an empty board, plays across stand for those down
    /// too.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The rack has more than seven tiles, or it or the board is in another tile set.
    /// </exception>
    public IReadOnlyList<ScoredPlay> All(Board board, Rack rack) => Top(board, rack, int.MaxValue);

    /// <summary>The first plays of <see cref="All"/>.</summary>
    /// <inheritdoc cref="All" path="/exception"/>
    public IReadOnlyList<ScoredPlay> Top(Board board, Rack rack, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var plays = new List<FoundPlay>();
        SetUp(board, rack).FindAll(plays);
        plays.Sort((left, right) => left.Score != right.Score ? right.Score - left.Score : left.CompareTie(right));
        var top = new ScoredPlay[Math.Min(count, plays.Count)];
        for (int i = 0; i < top.Length; i++)
            top[i] = Describe(plays[i]);
        return top;
    }

    /// <summary>The first play of <see cref="All"/>, found many times faster; or null if there is none.</summary>
    /// <inheritdoc cref="All" path="/exception"/>
    public ScoredPlay? TopScoring(Board board, Rack rack)
    {
        SetUp(board, rack).Rack.Bonus.All.Clear();
        return search!.FindBest() is { Exists: true } best ? Describe(best.Play) : null;
    }

    /// <summary>The search, showing this board and holding this rack.</summary>
    internal PlaySearch SetUp(Board board, Rack rack)
    {
        lexicon.TileSet.RequireSame(board.TileSet);
        if (rack.Count > 0)
            lexicon.TileSet.RequireSame(rack.TileSet);
        if (rack.Count > Rack.FullSize)
            throw new ArgumentException($"A rack holds at most {Rack.FullSize} tiles, not {rack.Count}.", nameof(rack));
        if (search is null || !search.Board.Layout.Equals(board.Layout))
            search = new(lexicon, board.Layout);
        search.Board.Show(board);
        search.Rack.Hold(rack.Codes);
        return search;
    }

    /// <summary>A play just found, in public terms.</summary>
    internal ScoredPlay Describe(in FoundPlay play) =>
        new(search!.Board.Spell(play), play.Score, search.Rack.ToRack(search.Rack.All & ~play.Used));
}
