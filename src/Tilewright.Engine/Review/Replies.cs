namespace Tilewright;

/// <summary>The top-scoring answers to a board, over racks that the other player might hold.</summary>
internal sealed class Replies
{
    private readonly ScoredPlay?[] plays;

    public Replies(PlayGenerator generator, Board board, IEnumerable<Rack> racks) =>
        plays = [.. racks.Select(rack => generator.TopScoring(board, rack))];

    public double MeanScore => plays.Average(play => play?.Score ?? 0);

    /// <summary>The row or column in which these gain most over the same racks' answers to another board.</summary>
    public string? LaneOfGainOver(Replies other) =>
        plays
            .Zip(other.plays, (mine, theirs) => (Reply: mine, Gain: (mine?.Score ?? 0) - (theirs?.Score ?? 0)))
            .Where(pair => pair.Gain > 0)
            .GroupBy(pair => LaneOf(pair.Reply!.Play))
            .MaxBy(lane => lane.Sum(pair => pair.Gain))
            ?.Key;

    public static string LaneOf(Play play) =>
        play.Direction == Direction.Across ? $"row {play.Start.Row + 1}" : $"column {(char)('A' + play.Start.Column)}";
}
