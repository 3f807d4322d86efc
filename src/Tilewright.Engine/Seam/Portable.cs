using System.Runtime.InteropServices;

namespace Tilewright.Seam;

/// <summary>What it takes to do part of the engine's work in another process, with the same result.</summary>
internal static class Portable
{
    /// <inheritdoc cref="SelfPlay.RunRange"/>
    public static SelfPlayTotals PlayRange(
        this SelfPlay match,
        int first,
        int games,
        Action<int, Game>? finished,
        CancellationToken cancellation
    ) => match.RunRange(first, games, finished, cancellation);

    /// <summary>Leave values to the last digit, where a leave file rounds them. It is no format to keep.</summary>
    public static byte[] Pack(Leaves leaves) =>
        [.. BitConverter.GetBytes(leaves.Passes), .. MemoryMarshal.AsBytes(leaves.Values.AsSpan())];

    /// <exception cref="InvalidDataException">The values are not for these tiles.</exception>
    public static Leaves UnpackLeaves(ReadOnlySpan<byte> packed, TileSet tiles)
    {
        var index = new LeaveIndex(tiles);
        if (packed.Length != sizeof(int) + index.Count * sizeof(short))
            throw new InvalidDataException($"The leave values are not for {tiles} tiles.");
        return new(
            index,
            MemoryMarshal.Cast<byte, short>(packed[sizeof(int)..]).ToArray(),
            BitConverter.ToInt32(packed)
        );
    }

    public static byte[] Pack(Judgement judgement)
    {
        using var content = new MemoryStream();
        JudgementFile.Write(judgement, content);
        return content.ToArray();
    }

    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public static Judgement UnpackJudgement(byte[] packed, string name) => JudgementFile.Read(packed, name);

    /// <summary>A position as a record has it, which CGP may refuse.</summary>
    public static Position PositionOf(Board board, Rack[] racks, int[] scores, int scorelessTurns) =>
        new(board, racks, scores, scorelessTurns, lexiconName: null);
}
