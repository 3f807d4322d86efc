using CsCheck;

namespace Tilewright.Engine.Tests;

/// <summary>Random values of the library's types. The alphabets are small, so that equal values come up.</summary>
internal static class Values
{
    public static Gen<Word> Words { get; } = Gen.String[Gen.Char["acdgoqt"], 0, 4].Select(text => Word.Parse(text));

    public static Gen<Rack> Racks { get; } = Gen.String[Gen.Char["AEQS?"], 0, 7].Select(text => Rack.Parse(text));

    public static Gen<Tile> Tiles { get; } = Gen.Char["AaBbZ?"].Select(letter => Tile.Parse($"{letter}"));

    public static Gen<Bag> Bags { get; } =
        Gen.Select(Gen.Long[0, 3], Gen.Int[0, 4], (seed, count) => Bag.Shuffled(seed)[..(25 * count)]);

    public static Gen<Square> Squares { get; } =
        Gen.Select(Gen.Int[0, 20], Gen.Int[0, 20], (row, column) => new Square(row, column));

    public static Gen<Game> Games { get; } =
        Seeded.OneOf<Game>([
            .. Enumerable
                .Range(1, 4)
                .SelectMany(players => Equipment.RandomGame(new(Equipment.English), players, players)),
        ]);

    public static Gen<Move> Moves { get; } = Games.Select(game => game.LastTurn?.Move ?? Move.Pass);
}
