namespace Tilewright;

/// <summary>What a position or a record says that it was played with. Either part may be left unsaid.</summary>
/// <param name="Lexicon">The word list's name.</param>
/// <param name="TileSet">The tiles.</param>
/// <param name="TilesAreInferred">Whether the tiles were worked out, so that a list of that name knows better.</param>
internal readonly record struct Naming(string? Lexicon, TileSet? TileSet, bool TilesAreInferred = false);
