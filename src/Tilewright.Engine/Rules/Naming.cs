namespace Tilewright;

/// <summary>What a position or a record says that it was played with. Either part may be left unsaid.</summary>
internal readonly record struct Naming(string? Lexicon, TileSet? TileSet);
