namespace Tilewright;

/// <summary>How many of one unseen tile the other player's rack holds on average.</summary>
/// <param name="Tile">The tile.</param>
/// <param name="Expected">Given their last move.</param>
/// <param name="Prior">Without it.</param>
public readonly record struct TileGuess(Tile Tile, double Expected, double Prior);
