using System.Text;

namespace Tilewright;

/// <summary>Moves as text.</summary>
internal static class MoveFormat
{
    private const int MaxLength = 200;

    public static string Write(Play play, bool dots)
    {
        var text = new StringBuilder(play.Start.ToString(play.Direction)).Append(' ');
        bool open = false;
        foreach (byte code in play.Codes)
        {
            bool dot = !Play.IsNew(code) && (dots || code == Play.Through);
            bool bracketed = !Play.IsNew(code) && !dot;
            if (bracketed != open)
                text.Append(open ? ')' : '(');
            open = bracketed;
            text.Append(dot ? "." : play.Alphabet.Spelling.Notation((byte)(code & ~Play.Through)));
        }
        return text.Append(open ? ")" : "").ToString();
    }

    public static ParseResult<Move> Read(string text, TileSet tileSet)
    {
        if (text.Length > MaxLength)
            return new($"A move has at most {MaxLength} characters.");
        var move = Accents.Compose(text.AsSpan().Trim());
        if (move is "-" || move.Equals("pass", StringComparison.OrdinalIgnoreCase))
            return new(Move.Pass);
        if (move.Equals("challenge", StringComparison.OrdinalIgnoreCase))
            return new(new Challenge());
        if (move.Equals("resign", StringComparison.OrdinalIgnoreCase))
            return new(new Resignation());
        if (move is ['-', .. var exchanged])
        {
            var tiles = Rack.Read(exchanged.ToString(), tileSet);
            return tiles.Success ? new(new Exchange(tiles.Value)) : new(tiles.Error);
        }
        int space = move.IndexOfAny(" \t\u00A0");
        if (space < 0 || !Square.TryRead(move[..space], out var start, out var direction))
            return new(
                $"{Printable.Quote(move)} is not a move. Write '8D WORD' across, 'D8 WORD' down, "
                    + "'-ABC' to exchange or '-' to pass."
            );
        var codes = new List<byte>();
        return ReadWord(move[space..].Trim(), tileSet, codes) is { } fault
            ? new($"{fault} in the move {Printable.Quote(move)}.")
            : new(new Play(tileSet, start, direction, [.. codes]));
    }

    private static string? ReadWord(ReadOnlySpan<char> word, TileSet tileSet, List<byte> codes)
    {
        Span<byte> tiles = stackalloc byte[Spelling.MaxTilesPerCharacter];
        bool open = false;
        for (int at = 0; at < word.Length; )
        {
            switch (word[at])
            {
                case '(' or ')' when open == (word[at] == '('):
                    return "The parentheses don't match";
                case '(' or ')':
                    open = !open;
                    at++;
                    break;
                case '.':
                    codes.Add(Play.Through);
                    at++;
                    break;
                case '?' or '_':
                    return "A blank needs its letter, in lower case,";
                default:
                    int count = tileSet.Spelling.ReadOne(word, ref at, SpellingMode.Board, tiles);
                    if (count == 0)
                        return Spelling.NoTile(word, at);
                    foreach (byte tile in tiles[..count])
                        codes.Add(open ? (byte)(tile | Play.Through) : tile);
                    break;
            }
        }
        return open ? "The parentheses don't match"
            : codes.Count == 0 ? "There is no word"
            : null;
    }
}
