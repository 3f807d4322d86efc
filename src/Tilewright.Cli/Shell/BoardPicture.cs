namespace Tilewright.Cli;

/// <summary>
/// Draws a position in a terminal. Premium squares carry labels, and colour is added only where a person will see it.
/// </summary>
internal static class BoardPicture
{
    private const string TileColour = "1;38;5;235;48;5;223";
    private const string BlankColour = "1;38;5;124;48;5;223";
    private const string Faint = "2";

    public static void Draw(Terminal terminal, Position position)
    {
        Draw(terminal, position.Board);
        terminal.Output.WriteLine(
            $"Rack {position.Rack}   Score {string.Join(" to ", position.Scores)}   Bag {position.BagCount}"
        );
        terminal.Output.WriteLine();
    }

    public static void Draw(Terminal terminal, Board board)
    {
        var output = terminal.Output;
        int size = board.Layout.Size;
        string Painted(string text, string colour) => terminal.ShowsColour ? $"\u001B[{colour}m{text}\u001B[0m" : text;
        output.WriteLine(
            "   " + string.Concat(Enumerable.Range('A', size).Select(column => $" {(char)column} ")).TrimEnd()
        );
        for (int row = 0; row < size; row++)
        {
            var cells = Enumerable
                .Range(0, size)
                .Select(column => Cell(board, new(row, column)))
                .Select(cell => Painted(cell.Text, cell.Colour));
            output.WriteLine($"{row + 1, 2} {string.Concat(cells)}".TrimEnd());
        }
        output.WriteLine();
    }

    private static (string Text, string Colour) Cell(Board board, Square square)
    {
        if (board[square] is { Letter: { } letter } tile)
        {
            string face = tile.IsBlank ? letter.LowerText : letter.Text;
            return ((face.Length < 3 ? " " + face : face).PadRight(3), tile.IsBlank ? BlankColour : TileColour);
        }
        var premium = board.Layout[square];
        return premium == default
            ? (" · ", Faint)
            : (
                $" {premium}".ToLowerInvariant(),
                premium switch
                {
                    { WordMultiplier: > 2 } => "38;5;167",
                    { WordMultiplier: 2 } => "38;5;173",
                    { LetterMultiplier: > 2 } => "38;5;31",
                    _ => "38;5;73",
                }
            );
    }
}
