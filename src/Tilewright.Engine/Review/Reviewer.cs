using System.Diagnostics;

namespace Tilewright;

/// <summary>
/// Finds what each turn of a game cost, knowing only what its player knew. A game of two is searched; with one player,
/// or more than two, turns are judged by equity. It is not thread-safe.
/// </summary>
/// <param name="lexicon">The words that might have been played.</param>
/// <param name="leaves">The leave values; by default <see cref="Leaves.For"/>.</param>
public sealed class Reviewer(Lexicon lexicon, Leaves? leaves = null)
{
    /// <summary>How long a whole game is searched, unless told otherwise.</summary>
    public static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(7);

    private const int EndgameShares = 3;

    // A real game is judged whole however short the time. Only a record of more turns than this can be cut short.
    private const int LongestRealGame = 60;

    // No search gets through its first round in less.
    private static readonly TimeSpan ShortestSearch = TimeSpan.FromMilliseconds(20);

    /// <summary>
    /// How long to search the whole game. With zero, every turn is judged by equity, and always alike.
    /// </summary>
    public TimeSpan Time { get; init; } = DefaultTime;

    /// <summary>How many threads a search uses.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The seed of the random draws.</summary>
    public long Seed { get; init; }

    /// <summary>Reviews each turn in order, as it is asked for.</summary>
    /// <param name="record">The game.</param>
    /// <param name="cancellation">Ends the review with an exception.</param>
    /// <exception cref="ArgumentException">The record is in other tiles than the word list.</exception>
    public IEnumerable<TurnReview> Review(GameRecord record, CancellationToken cancellation = default)
    {
        lexicon.TileSet.RequireSame(record.Board.TileSet);
        return ReviewEach(record, cancellation);
    }

    private static int SharesOf(RecordedTurn turn)
    {
        if (turn.WhyNotJudged is not null)
            return 0;
        return turn.BagCount == 0 ? EndgameShares : 1;
    }

    private static double? FirstPlayerWinChance(GameRecord record, RecordedTurn turn, TurnReview review, bool isLast)
    {
        if (turn.Totals is not [var first, var second])
            return null;
        if (isLast && record.HasEnding)
            return Prospect.OfResult(first - second, exact: true).WinChance;
        bool firstMoved = turn.Entry.Seat == 0;
        double mover = review.Played?.WinChance
            ?? 1 - WinChanceModel.Of(firstMoved ? second - first : first - second, turn.BagCountAfter);
        return firstMoved ? mover : 1 - mover;
    }

    private IEnumerable<TurnReview> ReviewEach(GameRecord record, CancellationToken cancellation)
    {
        var values = leaves ?? Leaves.For(lexicon);
        var judge = new TurnJudge(new(lexicon, values) { Threads = Threads, Seed = Seed }, values, cancellation);
        var turns = RecordedTurn.AllOf(record);
        int sharesLeft = turns.Sum(SharesOf);
        var timeLeft = Time;
        int exchanges = 0;
        foreach (var turn in turns)
        {
            cancellation.ThrowIfCancellationRequested();

            // What a clear turn does not use goes to the later ones.
            long start = Stopwatch.GetTimestamp();
            var share = sharesLeft > 0 ? timeLeft * SharesOf(turn) / sharesLeft : TimeSpan.Zero;
            bool searches = record.Players.Count == 2 && (turns.Count <= LongestRealGame || share >= ShortestSearch);
            bool isLate = Time > TimeSpan.Zero && timeLeft <= TimeSpan.Zero && turns.Count > LongestRealGame;
            bool mayExchange = record.Players.Count > 1 || exchanges < GameRules.SolitaireExchanges;
            string? reason = turn.WhyNotJudged ?? (isLate ? "The review ran out of time." : null);
            var review = reason is null
                ? judge.Judge(turn, searches ? share : TimeSpan.Zero, mayExchange)
                : new(turn.Number, turn.Entry) { WhyNotJudged = reason };
            sharesLeft -= SharesOf(turn);
            timeLeft -= Stopwatch.GetElapsedTime(start);
            exchanges += turn.Entry.Kind == RecordEntryKind.Exchange ? 1 : 0;
            yield return review with
            {
                FirstPlayerWinChance = FirstPlayerWinChance(record, turn, review, turn.Number == turns.Count),
            };
        }
    }
}
