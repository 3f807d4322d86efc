namespace Tilewright;

/// <summary>Cuts a record into questions that can be answered apart, and puts each answer back in its game.</summary>
internal sealed class ReviewPlan(GameRecord record, Lexicon lexicon, long seed)
{
    /// <summary>The rollouts for each turn, unless told otherwise.</summary>
    public const int DefaultEffort = 4000;

    private const int LongestRealGame = 60;

    // A player who has played this many words from beyond the everyday ones has studied.
    private const int RareWordsOfStudent = 3;

    private readonly Dictionary<int, Level> vocabularies = [];

    public IReadOnlyList<RecordedTurn> Turns { get; } = RecordedTurn.AllOf(record);

    internal bool IsLongerThanAGame => Turns.Count > LongestRealGame;

    /// <summary>
    /// Null for a turn that can't be judged. An overlong record shares the effort of the longest game.
    /// </summary>
    public TurnQuestion? Ask(RecordedTurn turn, int effort) =>
        Ask(turn, SearchLimit.Of(IsLongerThanAGame ? (int)((long)effort * LongestRealGame / Turns.Count) : effort));

    public TurnReview Conclude(RecordedTurn turn, Assessment? found)
    {
        var review = found is null
            ? new(turn.Number, turn.Entry) { WhyNotJudged = turn.WhyNotJudged }
            : TurnReview.Of(turn, found);
        return review with { FirstPlayerWinChance = FirstPlayerWinChance(turn, found) };
    }

    internal TurnQuestion? Ask(RecordedTurn turn, SearchLimit limit)
    {
        if (turn.WhyNotJudged is not null)
            return null;
        var earlier = Turns.Take(turn.Number - 1).Where(other => other.Entry.Seat == turn.Entry.Seat).ToList();
        int exchanges = earlier.Count(other => other.Entry.Kind == RecordEntryKind.Exchange);
        var kept = earlier is [.., var last] ? LeaveOf(last) : turn.Entry.Rack - turn.Entry.Rack;
        return new(turn.Before, turn.WasWithdrawn ? Move.Pass : turn.Entry.Move!, limit, seed)
        {
            WasWithdrawn = turn.WasWithdrawn,
            MayExchange = record.Players.Count > 1 || exchanges < GameRules.SolitaireExchanges,
            Kept = kept is { } tiles && turn.Entry.Rack.Contains(tiles) ? tiles : (Rack?)null,
            Vocabulary = limit.IsNone ? Level.Casual : VocabularyOf(turn.Entry.Seat),
        };
    }

    private static Rack? LeaveOf(RecordedTurn turn)
    {
        if (turn.WhyNotJudged is not null)
            return null;
        return turn.WasWithdrawn ? turn.Entry.Rack : turn.Entry.Rack - turn.Entry.Tiles;
    }

    private Level VocabularyOf(int seat)
    {
        if (vocabularies.TryGetValue(seat, out var known))
            return known;
        var everyday = Vocabulary.Of(lexicon, Level.Casual);
        int rare = Turns
            .Where(turn => turn.Entry.Seat == seat && turn.Entry.Phonies.Count == 0)
            .Select(turn => turn.Entry.Move)
            .OfType<Play>()
            .Count(play => !everyday.Contains(TurnJudge.MainWord(play)));
        return vocabularies[seat] = rare >= RareWordsOfStudent ? Level.Club : Level.Casual;
    }

    private double? FirstPlayerWinChance(RecordedTurn turn, Assessment? found)
    {
        if (turn.Totals is not [var first, var second])
            return null;
        if (turn.Number == Turns.Count && record.HasEnding)
            return Prospect.OfResult(first - second, exact: true).WinChance;
        bool firstMoved = turn.Entry.Seat == 0;
        double mover = found?.Played.WinChance
            ?? 1 - WinChanceModel.Of(firstMoved ? second - first : first - second, turn.BagCountAfter);
        return firstMoved ? mover : 1 - mover;
    }
}
