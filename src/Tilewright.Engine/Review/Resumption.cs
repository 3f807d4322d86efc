namespace Tilewright;

/// <summary>
/// Makes a record into a game that can be played on from one of its turns. The board and that turn's rack are the
/// record's. Earlier racks are too where they fit together, and are otherwise made up from the tiles played next.
/// </summary>
internal static class Resumption
{
    /// <summary>
    /// The game just before a turn, whose player has seat 0; or null if it is not a game of two that took turns, or the
    /// rack is not known. A play that was challenged off becomes a pass.
    /// </summary>
    public static Game? Before(GameRecord record, int number, GameRules rules)
    {
        var turns = RecordedTurn.AllOf(record);
        if (record.Players.Count != 2 || turns[number - 1].WhyNotJudged is not null)
            return null;
        return Rebuild(turns, number - 1, rules, keepsRacks: true)
            ?? Rebuild(turns, number - 1, rules, keepsRacks: false);
    }

    private static Game? Rebuild(IReadOnlyList<RecordedTurn> turns, int index, GameRules rules, bool keepsRacks)
    {
        var position = turns[index].Before;
        int SeatOf(int turn) => turns[turn].Entry.Seat == turns[index].Entry.Seat ? 0 : 1;
        Rack[] racks = [position.Rack, OtherRack(turns, index, keepsRacks)];

        // Going backwards, each rack follows from the one after it.
        var steps = new Stack<(int Seat, Move Move, Rack Drawn)>();
        for (int turn = index - 1; turn >= 0; turn--)
        {
            var entry = turns[turn].Entry;
            var after = racks[SeatOf(turn)];
            bool isKnown = keepsRacks && turns[turn].WhyNotJudged is null && after.Contains(entry.Rack - entry.Tiles);
            var move = turns[turn].WasWithdrawn || (entry.Move is not Play && !isKnown) ? Move.Pass : entry.Move!;
            int keptCount = Math.Clamp(entry.RackSize - move.Tiles.Count, 0, after.Count);
            var kept = isKnown && move is not Pass ? entry.Rack - entry.Tiles : after[..keptCount];
            steps.Push((SeatOf(turn), move, after - kept));
            racks[SeatOf(turn)] = kept + move.Tiles;
        }
        try
        {
            var rest = Bag.Shuffled(rules.TileSet).Without(racks[0] + racks[1]);
            var game = Game.Start(rules, 2, Bag.Create([.. racks[0], .. racks[1], .. rest])).OpenedBy(SeatOf(0));
            foreach (var (seat, move, drawn) in steps)
                game = game.Replay(seat, move, drawn);
            return game is { IsOver: false, ToMove: 0 } && game.Rack == position.Rack ? game : null;
        }
        catch (Exception misfit) when (misfit is InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    private static Rack OtherRack(IReadOnlyList<RecordedTurn> turns, int index, bool keepsRacks)
    {
        var unseen = turns[index].Before.Unseen;
        var next = turns.ElementAtOrDefault(index + 1);
        return keepsRacks && next is { WhyNotJudged: null } && unseen.Contains(next.Entry.Rack)
            ? next.Entry.Rack
            : DrawLuck.Draws(unseen, Rack.FullSize, Random.Shared.NextInt64()).First();
    }
}
