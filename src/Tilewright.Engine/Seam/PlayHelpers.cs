namespace Tilewright.Seam;

/// <summary>What the product asks of boards and games beyond their public members.</summary>
internal static class PlayHelpers
{
    /// <summary>Whether a move forms no slur or obscenity, along its line or across it.</summary>
    public static bool IsCleanAfter(this Board board, Move move) =>
        OffensiveWords.For(board.TileSet).Allow(board, move);

    /// <summary>The refusal of a play for the words that the game's list lacks, or null if it has them all.</summary>
    public static Rejection? CheckWords(this Game game, Legal play) => game.UnknownAmong(play.Words);

    /// <summary>The board that goes by a name, such as <c>standard</c>, or null.</summary>
    public static Layout? LayoutNamed(string name) => Layout.Named(name, given: null);

    /// <inheritdoc cref="EverydayDeal.Find"/>
    public static DuplicateGame? DealPuzzle(GameRules rules, int turns, ulong seed) =>
        EverydayDeal.Find(rules, turns, seed);

    /// <summary>Whether this word could be the one that a play spells, where a dot stands for any letter.</summary>
    public static bool Spells(this Play play, Word word) =>
        word.Length == play.Length
        && Enumerable
            .Range(0, play.Length)
            .All(at => play.Codes[at] == Play.Through || TileCode.LetterOf(play.Codes[at]) == word[at].Code);
}
