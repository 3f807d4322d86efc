namespace Tilewright.Views;

/// <summary>A layout and a tile set, for the board component to draw.</summary>
internal sealed record EquipmentView(
    int Size,
    string Centre,
    IReadOnlyList<PremiumView> Premiums,
    IReadOnlyList<LetterView> Letters
)
{
    public static EquipmentView Of(Layout layout, TileSet tiles) =>
        new(
            layout.Size,
            layout.Centre.ToString(),
            [
                .. layout
                    .Squares.Select(square => PremiumView.Of(square, layout[square]))
                    .Where(premium => premium.Times > 1),
            ],
            [
                .. tiles.Select(tile => new LetterView(
                    tile.Letter!.Text,
                    tile.Points,
                    tile.ToString(),
                    tile.AsBlank().ToString(),
                    tile.Letter.IsVowel
                )),
            ]
        );
}

internal sealed record PremiumView(string Square, int Times, string Applies)
{
    public static PremiumView Of(Square square, Premium premium) =>
        premium.WordMultiplier > 1
            ? new($"{square}", premium.WordMultiplier, "word")
            : new($"{square}", premium.LetterMultiplier, "letter");
}

internal sealed record LetterView(string Face, int Points, string Tile, string AsBlank, bool Vowel);
