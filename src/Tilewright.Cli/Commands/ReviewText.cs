namespace Tilewright.Cli;

/// <summary>A review as lines of text, a turn at a time.</summary>
internal sealed class ReviewText(GameRecord record)
{
    private const int MovesShown = 3;
    private const int GraphHalfWidth = 20;

    private readonly IReadOnlyList<RecordedTurn> recorded = RecordFile.TurnsOf(record);

    public IEnumerable<string> Heading(string file, string list) =>
        [
            $"{file}, reviewed with {list}",
            string.Join(", ", record.Players.Select(player => $"{player.Name} {player.Score}")),
            "",
        ];

    public IEnumerable<string> Turn(TurnReview turn)
    {
        var entry = turn.Entry;
        var facts = recorded[turn.Number - 1];
        string mark = (facts.WasWithdrawn, entry.Phonies.Count) switch
        {
            (true, _) => ", challenged off",
            (_, > 0) => ", a phony",
            _ => "",
        };
        string name = record.Players[entry.Seat].Name;
        string totals = string.Join('-', facts.Totals);
        yield return $"{turn.Number, 2}. {name}  {entry.Rack}  {Made(entry)}{mark}  ({totals})";
        if (turn.Played is not { } played)
        {
            yield return $"    Not judged. {turn.WhyNotJudged}";
            yield return "";
            yield break;
        }
        string search = turn switch
        {
            { Method: not ReviewMethod.Endgame } => "",
            { IsExact: true } => " The endgame is exact.",
            _ => " The endgame ran out of time.",
        };
        if (turn.Why is { } why)
        {
            yield return $"    {turn.Grade}. {why}";
            yield return $"    Cost {Cost(turn)}.{search}";
        }
        else
        {
            yield return $"    {(turn.IsBest ? "Best." : "Best, as far as the search can tell.")}{search}";
        }
        foreach (var move in turn.Best.Take(MovesShown).Append(played).DistinctBy(rated => rated.Move))
        {
            string worth =
                turn.Method == ReviewMethod.Endgame
                    ? $"spread {move.Equity, 6:+0;-0;0}"
                    : $"equity {move.Equity, 6:F1}";
            string wins = move.WinChance is { } chance ? $"  wins {100 * chance, 5:F1}%" : "";
            char pointer = move.Move == played.Move ? '>' : ' ';
            yield return $"    {pointer} {move.Move, -22} {move.Score, 3}  {move.Leave, -7}  {worth}{wins}";
        }
        if (Coaching.AssessmentOf(turn)?.Familiar is { } familiar)
        {
            yield return familiar.Move == played.Move
                ? "    In familiar words, no play was worth more points than the move made."
                : $"    In familiar words: {familiar}";
        }
        if (turn is { IsBest: false, Line.Count: > 1 })
            yield return $"    Best line: {string.Join(", ", turn.Line)}";
        var bingos = turn.MissedBingos.Take(MovesShown + 2).Select(bingo => bingo.Play);
        if (turn.MissedBingos.Count > 0)
            yield return $"    Missed bingos: {string.Join(", ", bingos)}";
        yield return "";
    }

    public IEnumerable<string> Summary(IReadOnlyList<TurnReview> turns) =>
        [
            .. Graph(turns),
            .. PlayerReview.ForEachPlayer(record, turns).SelectMany(Player),
            .. new GameStory(record, turns).Sentences,
            "",
        ];

    private static string Made(RecordEntry entry) =>
        entry switch
        {
            { Kind: RecordEntryKind.Play } => $"{entry.Move} +{entry.Score}",
            { Kind: RecordEntryKind.Exchange } =>
                $"exchanged {(entry.Move is null ? Printable.Count(entry.TileCount, "tile") : entry.Tiles)}",
            _ => "passed",
        };

    private static string Cost(TurnReview turn) =>
        $"{turn.EquityLost:F1} in {(turn.Method == ReviewMethod.Endgame ? "spread" : "equity")}"
        + (turn.WinChanceLost is { } lost ? $" and {100 * lost:F1}% in chance of winning" : "");

    private IEnumerable<string> Graph(IReadOnlyList<TurnReview> turns)
    {
        if (turns is not [{ FirstPlayerWinChance: not null }, ..])
            yield break;
        yield return $"The chance that {record.Players[0].Name} wins, after each turn";
        foreach (var turn in turns)
        {
            double chance = turn.FirstPlayerWinChance!.Value;
            int lead = (int)Math.Round((2 * chance - 1) * GraphHalfWidth);
            string behind = new('█', Math.Max(0, -lead));
            string ahead = new('█', Math.Max(0, lead));
            yield return $"{turn.Number, 2}. {100 * chance, 3:F0}% {behind, GraphHalfWidth}│{ahead}";
        }
        yield return "";
    }

    private IEnumerable<string> Player(PlayerReview player)
    {
        string name = record.Players[player.Seat].Name;
        yield return player.Judged == 0
            ? $"{name}: no turn could be judged."
            : $"{name}: accuracy {player.Accuracy:F0}%, "
                + $"best on {player.BestFound} of {Printable.Count(player.Judged, "judged turn")}, "
                + $"{player.EquityLost:F1} lost in equity, "
                + $"a bingo missed on {Printable.Count(player.MissedBingos, "turn")}.";
        if (GameStory.LuckOf(player) is { } luck)
            yield return $"    Luck of the draws: {luck:+0;-0;0} points.";
        foreach (var turn in player.Costliest)
        {
            string best = MoveText.Describe(turn.Best[0].Move, turn.Best[0].Score);
            yield return $"    Turn {turn.Number}: {Made(turn.Entry)} cost {Cost(turn)}. Best was {best}.";
        }
        yield return "";
    }
}
