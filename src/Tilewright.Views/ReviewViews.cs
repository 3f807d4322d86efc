using System.Text.Json.Serialization;

namespace Tilewright.Views;

/// <summary>One line of a review as it streams: the game, then each turn, then the summary.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(ReviewedGameView), "game")]
[JsonDerivedType(typeof(TurnReviewView), "turn")]
[JsonDerivedType(typeof(ReviewSummaryView), "summary")]
[JsonDerivedType(typeof(ReviewFailureView), "error")]
internal abstract record ReviewPart;

/// <summary>All that the record itself tells, which is enough to step through the game.</summary>
internal sealed record ReviewedGameView(
    string? Title,
    string Lexicon,
    bool Finished,
    IReadOnlyList<RecordedPlayerView> Players,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<RecordedTurnView> Turns,
    EquipmentView Equipment
) : ReviewPart
{
    public static ReviewedGameView Of(GameRecord record, string lexicon, string? notice = null) =>
        new(
            record.Title,
            lexicon,
            record.HasEnding,
            [.. record.Players.Select(player => new RecordedPlayerView(player.Name, player.Score))],
            [.. record.Warnings.Select(warning => warning.ToString()).Prepend(notice).OfType<string>()],
            [.. RecordFile.TurnsOf(record).Select(RecordedTurnView.Of)],
            EquipmentView.Of(record.Board.Layout, record.Board.TileSet)
        );
}

internal sealed record RecordedPlayerView(string Name, int Score);

internal sealed record AdjustmentView(int Seat, RecordEntryKind Kind, int Score);

internal sealed record RecordedTurnView(
    int Number,
    int Line,
    int Seat,
    RecordEntryKind Kind,
    string Move,
    int Score,
    IReadOnlyList<string> Rack
)
{
    public required IReadOnlyList<PlacementView> Tiles { get; init; }

    public required int Bag { get; init; }

    public required bool Withdrawn { get; init; }

    public required IReadOnlyList<string> Phonies { get; init; }

    public required IReadOnlyList<AdjustmentView> Adjustments { get; init; }

    public required IReadOnlyList<int> Totals { get; init; }

    public required string? Note { get; init; }

    public required string? Cgp { get; init; }

    public static RecordedTurnView Of(RecordedTurn turn)
    {
        var entry = turn.Entry;
        string?[] notes = [entry.Note, .. turn.Adjustments.Select(adjustment => adjustment.Note)];
        string move = entry.Move?.ToString() ?? $"-{entry.TileCount}";
        return new(turn.Number, entry.Line, entry.Seat, entry.Kind, move, entry.Score, MoveView.TilesOf(entry.Rack))
        {
            Tiles = PlacementView.Of((entry.Move as Play)?.Placements ?? []),
            Bag = turn.BagCount,
            Withdrawn = turn.WasWithdrawn,
            Phonies = [.. entry.Phonies.Select(word => word.Text)],
            Adjustments =
            [
                .. turn.Adjustments.Select(adjustment => new AdjustmentView(
                    adjustment.Seat,
                    adjustment.Kind,
                    adjustment.Score
                )),
            ],
            Totals = turn.Totals,
            Note = string.Join('\n', notes.OfType<string>()) is { Length: > 0 } note ? note : null,
            Cgp = turn.Before.ToCgp(),
        };
    }
}

internal sealed record MissedBingoView(string Word, string Letters, MoveView Play)
{
    public static MissedBingoView Of(MissedBingo bingo) =>
        new(bingo.Word.Text, Rack.Create([.. bingo.Word]).ToString(), MoveView.Of(bingo.Play));
}

internal sealed record TurnReviewView(
    int Number,
    ReviewMethod Method,
    string? Reason,
    MoveView? Played,
    IReadOnlyList<MoveView> Best
) : ReviewPart
{
    public required bool IsBest { get; init; }

    public required double? EquityLost { get; init; }

    public required double? WinChanceLost { get; init; }

    public required bool Exact { get; init; }

    public required IReadOnlyList<MoveView> Line { get; init; }

    public required IReadOnlyList<MissedBingoView> MissedBingos { get; init; }

    public required double? FirstPlayerWinChance { get; init; }

    public required TurnGrade? Grade { get; init; }

    public required string? Why { get; init; }

    public required MistakeCause? Cause { get; init; }

    public required double? Cost { get; init; }

    public required double? Luck { get; init; }

    public required MoveView? Familiar { get; init; }

    public static TurnReviewView Of(TurnReview turn) =>
        new(
            turn.Number,
            turn.Method,
            turn.WhyNotJudged,
            turn.Played is null ? null : MoveView.Of(turn.Played),
            [.. turn.Best.Select(MoveView.Of)]
        )
        {
            IsBest = turn.IsBest,
            EquityLost = turn.Played is null ? null : Math.Round(turn.EquityLost, 2),
            WinChanceLost = MoveView.Chance(turn.WinChanceLost),
            Exact = turn.IsExact,
            Line = [.. turn.Line.Select(MoveView.Of)],
            MissedBingos = [.. turn.MissedBingos.Select(MissedBingoView.Of)],
            FirstPlayerWinChance = MoveView.Chance(turn.FirstPlayerWinChance),
            Grade = turn.Grade,
            Why = turn.Why,
            Cause = Coaching.AssessmentOf(turn)?.Cause,
            Cost = Tenths.Of(Coaching.AssessmentOf(turn)?.Cost),
            Luck = Tenths.Of(Coaching.AssessmentOf(turn)?.Luck),
            Familiar = Coaching.AssessmentOf(turn)?.Familiar is { } familiar ? MoveView.Of(familiar) : null,
        };
}

internal sealed record PlayerReviewView(
    int Turns,
    int Judged,
    int Best,
    double EquityLost,
    int MissedBingos,
    IReadOnlyList<int> Costliest,
    double? Accuracy,
    double? Luck
)
{
    public static PlayerReviewView Of(PlayerReview player) =>
        new(
            player.Turns.Count,
            player.Judged,
            player.BestFound,
            Math.Round(player.EquityLost, 2),
            player.MissedBingos,
            [.. player.Costliest.Select(turn => turn.Number)],
            Tenths.Of(player.Accuracy),
            Tenths.Of(GameStory.LuckOf(player))
        );
}

internal sealed record ReviewSummaryView(
    IReadOnlyList<PlayerReviewView> Players,
    IReadOnlyList<string> Story,
    IReadOnlyList<int> Deciding
) : ReviewPart
{
    public static ReviewSummaryView Of(GameRecord record, IReadOnlyList<TurnReview> turns)
    {
        var story = new GameStory(record, turns);
        return new(
            [.. PlayerReview.ForEachPlayer(record, turns).Select(PlayerReviewView.Of)],
            story.Sentences,
            [.. story.DecidingTurns.Select(turn => turn.Number)]
        );
    }
}

internal sealed record ReviewFailureView(string Message) : ReviewPart;

internal static class Tenths
{
    public static double? Of(double? figure) => figure is { } known ? Math.Round(known, 1) : null;
}
