namespace Tilewright;

/// <summary>What a <see cref="LexiconLibrary"/> knows of a list without opening it.</summary>
/// <param name="Name">Its name, in lower case.</param>
/// <param name="Id">Its <see cref="Lexicon.Id"/>.</param>
/// <param name="Count">How many words it has.</param>
/// <param name="TileSet">The tiles that spell it.</param>
/// <param name="Layout">The board that it is played on.</param>
public sealed record InstalledLexicon(string Name, string Id, int Count, TileSet TileSet, Layout Layout);
