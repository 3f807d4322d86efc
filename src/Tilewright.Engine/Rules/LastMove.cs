using System.Globalization;

namespace Tilewright;

/// <summary>What everyone saw of the move that led to a position: the tiles laid, or how many were exchanged.</summary>
/// <param name="Play">The play, if it was one.</param>
/// <param name="Exchanged">How many tiles were exchanged. With no play and none, it was a pass.</param>
internal sealed record LastMove(Play? Play, int Exchanged)
{
    /// <summary>How many tiles left the rack.</summary>
    public int TileCount => Play?.Tiles.Count ?? Exchanged;

    /// <summary>Null for what tells nothing of a rack, and for a play whose tiles are not on the board.</summary>
    public static LastMove? Of(Move move, Board after) =>
        move switch
        {
            Play play when LiesOn(after, play) => new(play, 0),
            Exchange { Tiles.Count: > 0 and <= Rack.FullSize } => new(null, move.Tiles.Count),
            Pass => new(null, 0),
            _ => null,
        };

    /// <summary>
    /// Reads the first move of CGP's <c>lm</c>, which is the newest. Null if it is no move that fits.
    /// </summary>
    public static LastMove? Read(string text, Board after)
    {
        string[] words = text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        string move = words switch
        {
            [var first, var tiles, ..] when first.StartsWith("exch", StringComparison.OrdinalIgnoreCase) => $"-{tiles}",
            [var first, var word, ..] when first.Any(char.IsAsciiDigit) && first[0] != '-' => $"{first} {word}",
            [var first, ..] => first,
            [] => "",
        };
        if (
            move is ['-', .. var count]
            && int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out int n)
        )
            return n <= Rack.FullSize ? new(null, n) : null;
        return Move.Read(move, after.TileSet).TryGetValue(out var read) ? Of(read, after) : null;
    }

    /// <summary>As CGP's <c>lm</c> has it.</summary>
    public override string ToString() => Play?.ToString() ?? (Exchanged > 0 ? $"exchange {Exchanged}" : "pass");

    /// <summary>The board as the mover found it.</summary>
    public Board BoardBefore(Board after)
    {
        byte[] cells = after.Cells.ToArray();
        foreach (var (square, _) in Play?.Placements ?? [])
            cells[after.Layout.IndexOf(square)] = 0;
        return new(after.TileSet, after.Layout, cells);
    }

    private static bool LiesOn(Board board, Play play)
    {
        int laid = 0;
        for (int i = 0; i < play.Length; i++)
        {
            if (!Play.IsNew(play.Codes[i]))
                continue;
            if (board.CodeAt(play.Start.Step(play.Direction, i)) != play.Codes[i])
                return false;
            laid++;
        }
        return laid is > 0 and <= Rack.FullSize && play.Alphabet.Equals(board.TileSet);
    }
}
