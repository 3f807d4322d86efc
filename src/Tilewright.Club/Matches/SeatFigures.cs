namespace Tilewright.Club.Matches;

/// <summary>What a player's history keeps of their plays in one match.</summary>
/// <param name="Bingos">How many used all seven tiles.</param>
/// <param name="BestWord">The main word of the one that scored most.</param>
/// <param name="BestScore">What that scored.</param>
internal sealed record SeatFigures(int Bingos, string? BestWord, int BestScore)
{
    public static SeatFigures Of(Match match, int seat)
    {
        // A play that was challenged off does not count.
        List<MatchTurn> plays = [];
        foreach (var turn in match.Turns)
        {
            if (turn.Seat == seat && turn.Move is Play)
                plays.Add(turn);
            else if (turn.Challenge is { Upheld: true } challenge && challenge.Seat == seat)
                plays.RemoveAt(plays.Count - 1);
        }
        var best = plays.MaxBy(play => play.Score);
        int bingos = plays.Count(play => play.Move.Tiles.Count == Rack.FullSize);
        return new(bingos, best?.MainWord?.Text, best?.Score ?? 0);
    }
}
