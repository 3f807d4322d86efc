namespace Tilewright;

/// <summary>One turn of Duplicate: what every player faces, and the play that then goes on the board.</summary>
/// <param name="Rules">What it is played with.</param>
/// <param name="Board">The board before it.</param>
/// <param name="Rack">Everyone's tiles.</param>
/// <param name="TopPlay">A play that none outscores.</param>
/// <param name="TopScore">What that scores.</param>
internal sealed record DuplicateTurn(GameRules Rules, Board Board, Rack Rack, Play TopPlay, int TopScore)
{
    /// <summary>Every word that the top play forms.</summary>
    public IReadOnlyList<Word> TopWords => ((Legal)Board.Judge(TopPlay)).DistinctWords;

    /// <summary>Scores a player's own play, which changes nothing for anyone else.</summary>
    public Verdict Judge(Play play) => CheckWords(PlayJudge.Judge(Board, play, Rack));

    /// <inheritdoc cref="Judge(Play)"/>
    public Verdict Judge(IEnumerable<Placement> tiles) => CheckWords(PlayJudge.Judge(Board, [.. tiles], Rack));

    private Verdict CheckWords(Verdict verdict) =>
        verdict is Legal legal && Rules.UnknownAmong(legal.Words) is { } unknown ? new Illegal(unknown) : verdict;
}
