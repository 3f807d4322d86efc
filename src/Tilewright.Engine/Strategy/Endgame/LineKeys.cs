using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// Names the state of a line: its tiles, anchors and cross-checks. The cross-checks count only as far as they matter to
/// a rack's letters, so that more states are one.
/// </summary>
internal sealed unsafe class LineKeys
{
    private const int SaltsOfTiles = 4;
    private const int SaltsOfALine = SaltsOfTiles + 2 * SearchBoard.Stride;

    private readonly SearchBoard board;
    private readonly FastArray<ulong> salts;

    public LineKeys(SearchBoard board)
    {
        this.board = board;
        salts = new(board.LineCount * SaltsOfALine);
        var random = new SplitMix(1);
        foreach (ref ulong salt in salts.All)
            salt = random.Next();
    }

    /// <summary>A sum of terms that don't wait for each other, so the processor works on several at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Of(int line, ulong letters)
    {
        var facts = board.Facts(line);
        ulong* codes = (ulong*)board.Codes(line);
        ulong* salt = salts.Start + line * SaltsOfALine;
        ulong key = Mingle(codes[0], codes[1], salt) + Mingle(codes[2], board.Anchors(line), salt + 2);
        for (uint squares = board.Crossed(line); squares != 0; squares &= squares - 1)
        {
            int at = BitOperations.TrailingZeroCount(squares);
            ulong allowed = facts[at].Allowed & letters;
            int points = facts[at].CrossPoints & -(allowed == 0 ? 0 : 1);
            key += Mingle(allowed, (uint)points, salt + SaltsOfTiles + 2 * at);
        }
        return key;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mingle(ulong first, ulong second, ulong* salt)
    {
        var product = Math.BigMul(first ^ salt[0], second ^ salt[1]);
        return (ulong)(product >> 64) ^ (ulong)product;
    }
}
