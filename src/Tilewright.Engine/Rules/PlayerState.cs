namespace Tilewright;

/// <summary>How one player stands in a game.</summary>
/// <param name="Rack">Their tiles, which stay after the end.</param>
/// <param name="Score">Their score, with <paramref name="Adjustment"/> once the game is over.</param>
/// <param name="Adjustment">What the tiles left on the racks added or took away at the end.</param>
/// <param name="HasResigned">Whether they have left the game.</param>
public readonly record struct PlayerState(Rack Rack, int Score, int Adjustment = 0, bool HasResigned = false);
