using System.Text;

namespace Tilewright;

/// <summary>A board as CGP's first field.</summary>
internal static class BoardFormat
{
    public static string Write(Board board)
    {
        var text = new StringBuilder();
        int size = board.Layout.Size;
        for (int row = 0; row < size; row++)
        {
            int empty = 0;
            foreach (byte code in board.Cells.Slice(row * size, size))
            {
                if (code != 0 && empty > 0)
                    text.Append(empty);
                if (code != 0)
                    text.Append(board.TileSet.Spelling.Notation(code));
                empty = code == 0 ? empty + 1 : 0;
            }
            if (empty > 0)
                text.Append(empty);
            if (row < size - 1)
                text.Append('/');
        }
        return text.ToString();
    }

    public static ParseResult<Board> Read(string text, TileSet tileSet, Layout layout)
    {
        var field = Accents.Compose(text.AsSpan().Trim());
        int size = layout.Size;
        int row = 0;
        if (field.Count('/') + 1 != size)
            return new($"The board has {Printable.Count(field.Count('/') + 1, "row")}, not {size}.");
        var cells = new byte[size * size];
        foreach (var range in field.Split('/'))
        {
            if (ReadRow(field[range], tileSet, cells.AsSpan(size * row++, size)) is { } fault)
                return new($"{fault} in row {row} of the board, {Printable.Quote(field[range])}.");
        }
        return new(new Board(tileSet, layout, cells));
    }

    private static string? ReadRow(ReadOnlySpan<char> text, TileSet tileSet, Span<byte> row)
    {
        Span<byte> codes = stackalloc byte[Spelling.MaxTilesPerCharacter];
        int column = 0;
        for (int at = 0; at < text.Length && column <= row.Length; )
        {
            if (char.IsAsciiDigit(text[at]))
            {
                int run = 0;
                while (at < text.Length && char.IsAsciiDigit(text[at]) && run <= row.Length)
                    run = run * 10 + text[at++] - '0';
                column += run;
            }
            else if (tileSet.Spelling.ReadOne(text, ref at, SpellingMode.Board, codes) != 1)
                return Spelling.NoTile(text, Math.Min(at, text.Length - 1));
            else if (column++ < row.Length)
                row[column - 1] = codes[0];
        }
        return column == row.Length ? null
            : column > row.Length ? $"There are more than {row.Length} squares"
            : $"There are only {column} of {row.Length} squares";
    }
}
