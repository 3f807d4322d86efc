namespace Tilewright;

/// <summary>
/// A tile in one byte: its letter's place in the tile set, from 1, and a flag for a blank that stands for that letter.
/// </summary>
internal static class TileCode
{
    /// <summary>A blank on a rack. On a board, the same code is an empty square.</summary>
    public const byte Blank = 0;
    public const byte BlankFlag = 0x80;
    public const byte LetterBits = 0x3F;

    /// <summary>The length of an array indexed by letter, the blank included.</summary>
    public const int Kinds = 64;

    public static byte LetterOf(byte code) => (byte)(code & LetterBits);

    /// <summary>What the tile was before it was played: a blank forgets its letter.</summary>
    public static byte OnRack(byte code) => code >= BlankFlag ? Blank : LetterOf(code);
}
