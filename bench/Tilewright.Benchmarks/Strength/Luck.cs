namespace Tilewright.Benchmarks;

/// <summary>
/// Measures what each draw of a game was worth: the mover's chance with the rack that they got, less their mean chance
/// with others that they might have got. That is zero on average whoever plays, so taking it off the results of a match
/// leaves their mean alone and removes most of their noise.
/// </summary>
internal sealed class Luck(Lexicon lexicon, int otherDraws)
{
    private readonly Analyser analyser = new(lexicon) { Threads = 1 };
    private readonly QuickEndgame endgame = new(lexicon);

    /// <summary>The first seat's luck over a finished game, from a turn on, as a chance of winning.</summary>
    public double Of(Game game, int firstTurn, SplitMix random)
    {
        double luck = 0;
        foreach (var moment in game.Moments().Skip(firstTurn))
        {
            luck += (moment.ToMove == 0 ? 1 : -1) * OfDraw(moment, ref random);
            if (moment.Bag.Count == 0)
                break;
        }
        return luck;
    }

    // Nobody has yet acted on either player's last draw, so those tiles and the bag's could be dealt in any order.
    private double OfDraw(Game moment, ref SplitMix random)
    {
        var position = moment.Position;
        var drawn = moment.TurnCount >= 2 ? moment.Previous!.LastTurn!.Drawn : position.Rack;
        var othersDraw = moment.LastTurn?.Drawn ?? moment.Players[1 - moment.ToMove].Rack;

        // An exchange can't draw the tiles that it gave up.
        if (drawn.Count == 0 || moment.Turns.TakeLast(2).Any(turn => turn.Move is Exchange))
            return 0;
        Tile[] pool = [.. drawn, .. othersDraw, .. moment.Bag];
        double others = 0;
        int count = moment.Bag.Count == 0 ? otherDraws / 2 : otherDraws;
        for (int draw = 0; draw < count; draw++)
        {
            random.Shuffle(pool.AsSpan());
            others += ChanceWith(position, position.Rack - drawn + Rack.Create(pool.AsSpan(0, drawn.Count)));
        }
        return ChanceWith(position, position.Rack) - others / count;
    }

    private double ChanceWith(Position position, Rack rack)
    {
        position = new Position(position.Board, [rack, []], position.Scores).Following(position.LastMove);
        if (position.BagCount > 0)
            return analyser
                .JudgeFor(position)!
                .Rank(position, mayExchange: true, count: 2, widestGap: 4)[0]
                .Prospect.WinChance;
        return endgame.Solve(position.Board, rack, position.Unseen).FirstMoveIn(position).WinChance!.Value;
    }
}
