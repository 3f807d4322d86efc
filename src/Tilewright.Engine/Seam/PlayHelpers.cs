namespace Tilewright.Seam;

/// <summary>What the product asks of boards and games beyond their public members.</summary>
internal static class PlayHelpers
{
    /// <summary>Whether a move forms no slur or obscenity, along its line or across it.</summary>
    public static bool IsCleanAfter(this Board board, Move move) =>
        OffensiveWords.For(board.TileSet).Allow(board, move);
}
