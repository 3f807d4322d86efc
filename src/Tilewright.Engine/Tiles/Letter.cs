namespace Tilewright;

/// <summary>One kind of tile in a <see cref="TileSet"/>.</summary>
/// <param name="Text">What the tile shows, in upper case: <c>A</c>, <c>Ñ</c> or <c>CH</c>.</param>
/// <param name="Count">How many of them a full bag holds. With none, the letter is played only by a blank.</param>
/// <param name="Points">What each is worth.</param>
/// <param name="IsVowel">Whether computer players treat it as a vowel.</param>
public sealed record Letter(string Text, int Count, int Points, bool IsVowel = false)
{
    /// <summary>
    /// The lower-case form, which words and blanks are written in. Set it where a language has its own (Turkish I and
    /// ı).
    /// </summary>
    public string LowerText { get; init; } = Text.ToLowerInvariant();
}
