namespace Tilewright;

/// <summary>A play that a rack can make.</summary>
/// <param name="Play">The play, in full notation.</param>
/// <param name="Score">What it scores.</param>
/// <param name="Leave">The tiles that stay on the rack.</param>
public sealed record ScoredPlay(Play Play, int Score, Rack Leave)
{
    /// <summary>The play and its score: <c>8D RETINAs +64</c>.</summary>
    public override string ToString() => $"{Play} +{Score}";
}
