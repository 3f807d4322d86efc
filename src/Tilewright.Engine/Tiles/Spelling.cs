using System.Text;

namespace Tilewright;

/// <summary>How text maps to tiles.</summary>
internal enum SpellingMode
{
    /// <summary>As a dictionary writes: any case, and the longest tile wins, so Spanish CH is one tile.</summary>
    Word,

    /// <summary>As a word, but a full stop is a wildcard, and so never the dot of the Catalan L·L.</summary>
    Pattern,

    /// <summary>
    /// Loose tiles in any case, with <c>?</c> or <c>_</c> for a blank. Spanish CH is two tiles and [CH] is one.
    /// </summary>
    Rack,

    /// <summary>Tiles as on a rack, but lower case is a blank standing for that letter.</summary>
    Board,
}

/// <summary>Reads and writes the letters of one alphabet. Every notation in the library spells through it.</summary>
internal sealed class Spelling
{
    /// <summary>The most tiles that one character can stand for: the ligature ﬃ is three.</summary>
    public const int MaxTilesPerCharacter = 3;

    // Codes by character, with the blank flag on lower-case forms. Zero where the character is no letter.
    private readonly byte[] singles;
    private readonly List<(string Text, byte Code, bool Ambiguous)> multiples = [];
    private readonly string[] notation = new string[256];
    private readonly string[] lowerCase = new string[TileCode.Kinds];

    public Spelling(Letter[] letters)
    {
        char highest = '\0';
        foreach (var letter in letters)
            highest = (char)Math.Max(highest, Math.Max(letter.Text[0], letter.LowerText[0]));
        singles = new byte[highest + 1];
        notation[TileCode.Blank] = "?";
        for (byte code = 1; code <= letters.Length; code++)
        {
            var letter = letters[code - 1];
            notation[code] = letter.Text;
            notation[code | TileCode.BlankFlag] = letter.LowerText;
            lowerCase[code] = letter.LowerText;
            if (letter.Text.Length == 1)
            {
                singles[letter.Text[0]] = code;
                singles[letter.LowerText[0]] = (byte)(code | TileCode.BlankFlag);
            }
        }
        for (byte code = 1; code <= letters.Length; code++)
        {
            if (notation[code].Length > 1)
                AddMultiple(code);
        }
    }

    /// <summary>Whether a tile shows several characters, so that others side by side may look like it.</summary>
    public bool HasLongTiles => multiples.Count > 0;

    /// <summary>
    /// Reads the whole text. Returns how many codes it wrote, or the complement of the place that it could not read.
    /// </summary>
    public int Read(ReadOnlySpan<char> text, SpellingMode mode, Span<byte> codes)
    {
        int count = 0;
        for (int at = 0; at < text.Length; )
        {
            int written = ReadOne(text, ref at, mode, codes[count..]);
            if (written == 0)
                return ~at;
            count += written;
        }
        return count;
    }

    public ParseResult<byte[]> Read(ReadOnlySpan<char> text, SpellingMode mode)
    {
        text = Accents.Compose(text.Trim());
        var codes = new byte[text.Length * MaxTilesPerCharacter];
        int count = Read(text, mode, codes);
        return count >= 0
            ? new(codes[..count])
            : new($"{NoTile(text, ~count)} (character {~count + 1} of {Printable.Quote(text)}).");
    }

    /// <summary>
    /// Reads the tile at a place and moves past it. Returns how many codes it wrote: none for no tile, two for ß.
    /// </summary>
    public int ReadOne(ReadOnlySpan<char> text, ref int at, SpellingMode mode, Span<byte> codes)
    {
        var (code, length) = text[at] == '[' ? Bracketed(text[at..]) : Longest(text[at..], mode);
        if (code != 0)
        {
            codes[0] = mode == SpellingMode.Board ? code : TileCode.LetterOf(code);
            at += length;
            return 1;
        }
        if (mode == SpellingMode.Rack && text[at] is '?' or '_')
        {
            codes[0] = TileCode.Blank;
            at++;
            return 1;
        }
        if (char.IsAscii(text[at]) || Accents.FoldInAlphabet(text[at]) is not { Length: <= MaxTilesPerCharacter } plain)
            return 0;

        // In Turkish the capital of i is İ, and I is another letter.
        if (plain == "I" && Single('İ') != 0)
            plain = "İ";
        int written = Math.Max(0, Read(plain, mode, codes));
        at += written > 0 ? 1 : 0;
        return written;
    }

    /// <summary>The letters of any text, passing over whatever is not one.</summary>
    public byte[] LettersIn(ReadOnlySpan<char> text)
    {
        text = Accents.Compose(text);
        Span<byte> codes =
            text.Length <= 128
                ? stackalloc byte[text.Length * MaxTilesPerCharacter]
                : new byte[text.Length * MaxTilesPerCharacter];
        int count = 0;
        for (int at = 0; at < text.Length; )
        {
            int written = ReadOne(text, ref at, SpellingMode.Word, codes[count..]);
            count += written;
            at = written == 0 ? at + 1 : at;
        }
        return codes[..count].ToArray();
    }

    public static string NoTile(ReadOnlySpan<char> text, int at)
    {
        if (text[at] == '\uFFFD')
            return "There is a byte that is not UTF-8";
        bool isPair = char.IsHighSurrogate(text[at]) && at + 1 < text.Length;
        return $"There is no tile for {Printable.Quote(text.Slice(at, isPair ? 2 : 1))}";
    }

    /// <summary>The tiles that a character is read as though it is none of them, or null.</summary>
    public string? Folded(char character)
    {
        if (char.IsAscii(character) || Single(character) != 0)
            return null;
        Span<byte> codes = stackalloc byte[MaxTilesPerCharacter];
        int count = Read([character], SpellingMode.Rack, codes);
        return count > 0 ? Notation(codes[..count]) : null;
    }

    /// <summary>One tile as racks, boards and moves write it.</summary>
    public string Notation(byte code) => notation[code];

    public string Notation(ReadOnlySpan<byte> codes) => Join(codes, notation);

    public string LowerCase(byte letter) => lowerCase[letter];

    public string LowerCase(ReadOnlySpan<byte> letters) => Join(letters, lowerCase);

    private static string Join(ReadOnlySpan<byte> codes, string[] texts)
    {
        var joined = new StringBuilder(codes.Length);
        foreach (byte code in codes)
            joined.Append(texts[code]);
        return joined.ToString();
    }

    private void AddMultiple(byte code)
    {
        string text = notation[code];
        bool ambiguous = text.All(character => Single(character) != 0);
        multiples.Add((text, code, ambiguous));
        multiples.Sort((left, right) => right.Text.Length - left.Text.Length);
        if (ambiguous)
        {
            notation[code] = $"[{text}]";
            notation[code | TileCode.BlankFlag] = $"[{lowerCase[code]}]";
        }
    }

    private byte Single(char character) => character < singles.Length ? singles[character] : (byte)0;

    private (byte Code, int Length) Bracketed(ReadOnlySpan<char> text)
    {
        int close = text[..Math.Min(text.Length, 8)].IndexOf(']');
        if (close < 2)
            return default;
        var (code, length) = Longest(text[1..close], SpellingMode.Word);
        return length == close - 1 ? (code, close + 1) : default;
    }

    private (byte Code, int Length) Longest(ReadOnlySpan<char> text, SpellingMode mode)
    {
        foreach (var (tile, code, ambiguous) in multiples)
        {
            if ((!ambiguous || mode is SpellingMode.Word or SpellingMode.Pattern) && StartsWithTile(text, tile, mode))
                return (char.IsLower(text[0]) ? (byte)(code | TileCode.BlankFlag) : code, tile.Length);
        }
        return (Single(text[0]), 1);
    }

    // An accent may sit inside a tile: Catalan qüestió starts with QU.
    private bool StartsWithTile(ReadOnlySpan<char> text, string tile, SpellingMode mode)
    {
        if (text.Length < tile.Length)
            return false;
        for (int i = 0; i < tile.Length; i++)
        {
            char upper = char.ToUpperInvariant(text[i]);
            if (tile[i] == '·' && (upper is '•' or '‧' or '∙' or '⋅' || (upper == '.' && mode == SpellingMode.Word)))
                continue;
            if (upper != tile[i] && (Single(upper) != 0 || Accents.Fold(upper) is not [var plain] || plain != tile[i]))
                return false;
        }
        return true;
    }
}
