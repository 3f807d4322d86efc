namespace Tilewright;

/// <summary>Which moves a computer player may make: any, or only those that form no slur or obscenity.</summary>
internal readonly struct WordFilter(bool cleanWords)
{
    public bool Allows(Position position, Move move) =>
        !cleanWords || OffensiveWords.For(position.TileSet).Allow(position.Board, move);

    /// <summary>The first of some moves that are allowed.</summary>
    public List<RatedMove> Among(Position position, IEnumerable<RatedMove> moves, int count)
    {
        var filter = this;
        return [.. moves.Where(rated => filter.Allows(position, rated.Move)).Take(count)];
    }

    /// <summary>The allowed moves of highest equity, or else the pass.</summary>
    public List<RatedMove> Best(StaticPlayer player, Position position, bool mayExchange, int count) =>
        Among(position, player.RankAll(position, mayExchange).Select(player.Describe), count) is [_, ..] allowed
            ? allowed
            : [player.Describe(default)];

    public RatedMove Choose(StaticPlayer player, Position position, bool mayExchange)
    {
        var best = player.Choose(position, mayExchange);
        return Allows(position, best.Move) ? best : Best(player, position, mayExchange, count: 1)[0];
    }
}
