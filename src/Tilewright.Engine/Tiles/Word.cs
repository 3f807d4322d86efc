using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// A run of letters, in a word list or not. Words are equal when their tiles are, and order by score, then
/// alphabetically. The default is the empty word. The format <c>t</c> gives the text without the score.
/// </summary>
[CollectionBuilder(typeof(Word), nameof(Create))]
[DebuggerDisplay("{ToString(),nq}")]
[JsonConverter(typeof(NotationJsonConverter<Word>))]
public readonly struct Word : IReadOnlyList<Tile>, IEquatable<Word>, IComparable<Word>, INotation<Word>
{
    private readonly TileSet? tileSet;
    private readonly ReadOnlyMemory<byte> letters;

    internal Word(TileSet tileSet, ReadOnlyMemory<byte> letters)
    {
        this.tileSet = tileSet;
        this.letters = letters;
    }

    /// <summary>Compares by score alone: cat and dog, both 5, are equal under it.</summary>
    public static WordScoreComparer ByScore { get; } = new();

    /// <summary>Compares in the order of the tile set's alphabet.</summary>
    public static IComparer<Word> Alphabetically { get; } =
        Comparer<Word>.Create((left, right) => left.Codes.SequenceCompareTo(right.Codes));

    /// <summary>The set that its tiles come from.</summary>
    public TileSet TileSet => tileSet ?? TileSet.English;

    /// <summary>How many tiles it has.</summary>
    public int Length => letters.Length;

    /// <summary>The word in lower case.</summary>
    public string Text => TileSet.Spelling.LowerCase(Codes);

    /// <summary>The sum of its tiles' points.</summary>
    public int Score => TileSet.PointsOf(Codes);

    int IReadOnlyCollection<Tile>.Count => Length;

    string INotation<Word>.Notation => Notation;

    // Spanish C then H would read back as the one tile CH, so such a word brackets each of its tiles.
    internal string Notation =>
        !TileSet.Spelling.HasLongTiles || (Read(Text, TileSet).TryGetValue(out var same) && same == this)
            ? Text
            : string.Concat(this.Select(tile => $"[{tile.Letter!.LowerText}]"));

    internal string Capitals => string.Concat(this.Select(tile => tile.Letter!.Text));

    internal ReadOnlySpan<byte> Codes => letters.Span;

    /// <summary>The tile at a place, from 0.</summary>
    public Tile this[int index] => TileSequence.At(TileSet, Codes, index);

    /// <summary>Makes a word of tiles. A blank gives the letter that it stands for.</summary>
    /// <exception cref="ArgumentException">A blank has no letter, or the tiles come from different sets.</exception>
    public static Word Create(params ReadOnlySpan<Tile> tiles)
    {
        var (set, codes) = TileSequence.Collect(tiles, TileCode.LetterOf);
        return codes.Contains(TileCode.Blank)
            ? throw new ArgumentException("A blank in a word needs a letter.", nameof(tiles))
            : new(set, codes);
    }

    /// <summary>Reads a word in any case. An accent folds to its letter unless the set has a tile for it.</summary>
    public static ParseResult<Word> Read(string text, TileSet? tileSet = null)
    {
        tileSet ??= TileSet.English;
        var codes = tileSet.Spelling.Read(text, SpellingMode.Word);
        return codes.Success ? new(new Word(tileSet, codes.Value)) : new(codes.Error);
    }

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">The tiles can't spell the text.</exception>
    public static Word Parse(string text, TileSet? tileSet = null) => Read(text, tileSet).Value;

    /// <summary>Reads an English word, if the tiles can spell the text.</summary>
    public static bool TryParse(string? text, out Word word) =>
        (text is null ? default : Read(text)).TryGetValue(out word);

    /// <summary>A part of the word, as in <c>word[1..]</c>.</summary>
    public Word Slice(int start, int length) => new(TileSet, letters.Slice(start, length));

    /// <summary>Whether one of its tiles is this letter, in either case.</summary>
    public bool Contains(char letter) =>
        Tile.Read(letter.ToString(), TileSet).TryGetValue(out var tile) && Codes.Contains(TileCode.LetterOf(tile.Code));

    /// <summary>Gives the text and the score.</summary>
    public void Deconstruct(out string text, out int score)
    {
        text = Text;
        score = Score;
    }

    /// <summary>Writes <see cref="Text"/> as UTF-8 without allocating, if it fits.</summary>
    internal bool TryWriteUtf8(Span<byte> destination, out int bytesWritten)
    {
        var spelling = TileSet.Spelling;
        bytesWritten = 0;
        foreach (byte letter in Codes)
        {
            string text = spelling.LowerCase(letter);
            if (text is [< '\x80' and var ascii] && bytesWritten < destination.Length)
                destination[bytesWritten++] = (byte)ascii;
            else if (Encoding.UTF8.TryGetBytes(text, destination[bytesWritten..], out int length))
                bytesWritten += length;
            else
                return false;
        }
        return true;
    }

    /// <inheritdoc/>
    public IEnumerator<Tile> GetEnumerator() => TileSequence.Enumerate(TileSet, letters);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(Word other) => TileSequence.AreEqual(TileSet, Codes, other.TileSet, other.Codes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Word other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => TileSequence.Hash(Codes);

    /// <inheritdoc/>
    public int CompareTo(Word other)
    {
        int order = Score - other.Score;
        if (order == 0)
            order = Codes.SequenceCompareTo(other.Codes);
        return order != 0 || Length == 0 ? order : TileSet.CompareTo(other.TileSet);
    }

    /// <summary>The word and its score: <c>cat: 5 points</c>.</summary>
    public override string ToString() => $"{Text}: {Printable.Count(Score, "point")}";

    string? INotation<Word>.Format(string format) => format == "t" ? Text : null;

    /// <summary>One word followed by another.</summary>
    public static Word operator +(Word left, Word right)
    {
        if (left.Length == 0 || right.Length == 0)
            return left.Length == 0 ? right : left;
        left.TileSet.RequireSame(right.TileSet);
        return new(left.TileSet, (byte[])[.. left.Codes, .. right.Codes]);
    }

#pragma warning disable CS1591 // Operators mean what they always do.
    public static bool operator ==(Word left, Word right) => left.Equals(right);

    public static bool operator !=(Word left, Word right) => !left.Equals(right);

    public static bool operator <(Word left, Word right) => left.CompareTo(right) < 0;

    public static bool operator >(Word left, Word right) => left.CompareTo(right) > 0;

    public static bool operator <=(Word left, Word right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Word left, Word right) => left.CompareTo(right) >= 0;
#pragma warning restore CS1591
}
