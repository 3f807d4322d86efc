using System.Collections;
using System.Diagnostics;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// An alphabet of up to 63 letters with their counts and values. It lists one <see cref="Tile"/> for each letter, in
/// alphabetical order. As an <see cref="IFormatProvider"/> it tells generic parsers which alphabet to read.
/// </summary>
[DebuggerDisplay("{Name,nq}: {Count} letters, {TotalTiles} tiles")]
[JsonConverter(typeof(TileSetJsonConverter))]
public sealed class TileSet : IReadOnlyList<Tile>, IEquatable<TileSet>, IFormatProvider
{
    /// <summary>The most letters that a set can have.</summary>
    public const int MaxLetters = TileCode.Kinds - 1;

    internal const int MaxNameLength = 60;

    private const int MaxCount = 99;
    private const int MaxPoints = 99;
    private const int MaxTileLength = 4;

    private readonly Letter[] letters;
    private string? definition;

    /// <summary>Makes a set from its letters, given in alphabetical order.</summary>
    /// <exception cref="ArgumentException">A letter is repeated or malformed, or a number is out of range.</exception>
    public TileSet(string name, IEnumerable<Letter> letters, int blanks = 2)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = Printable.Escape(name.Trim());
        this.letters = [.. letters];
        Blanks = blanks;
        if (Name.Length > MaxNameLength)
            throw new ArgumentException($"A tile set's name has at most {MaxNameLength} characters.");
        if (FaultIn(this.letters, blanks) is { } fault)
            throw new ArgumentException(fault);
        Counts[TileCode.Blank] = (byte)blanks;
        TotalTiles = blanks;
        for (int code = 1; code <= Count; code++)
        {
            var letter = this.letters[code - 1];
            Points[code] = (byte)letter.Points;
            Counts[code] = (byte)letter.Count;
            TotalTiles += letter.Count;
            Vowels |= letter.IsVowel ? 1UL << code : 0;
        }
        Spelling = new Spelling(this.letters);
    }

    /// <summary>The standard 100 English tiles.</summary>
    public static TileSet English => BuiltInTileSets.English;

    /// <summary>The names that <see cref="Named"/> knows.</summary>
    public static IReadOnlyList<string> BuiltInNames => BuiltInTileSets.Names;

    /// <summary>What the set is called.</summary>
    public string Name { get; }

    /// <summary>The letters, in alphabetical order.</summary>
    public IReadOnlyList<Letter> Letters => letters.AsReadOnly();

    /// <summary>How many blanks a full bag holds.</summary>
    public int Blanks { get; }

    /// <summary>How many tiles a full bag holds.</summary>
    public int TotalTiles { get; }

    /// <summary>How many letters there are.</summary>
    public int Count => letters.Length;

    /// <summary>The blank, before it is given a letter.</summary>
    public Tile Blank => new(this, TileCode.Blank);

    /// <summary>The whole set as text that <see cref="Parse"/> reads.</summary>
    public string Definition => definition ??= TileSetFormat.Write(this);

    /// <summary>Points by tile code, so that a played blank needs no test: its entry is 0.</summary>
    internal byte[] Points { get; } = new byte[256];

    internal byte[] Counts { get; } = new byte[TileCode.Kinds];

    internal ulong Vowels { get; }

    internal ulong AllLetters => (ulong.MaxValue >> (MaxLetters - Count)) & ~1UL;

    internal Spelling Spelling { get; }

    /// <summary>The tile of the letter at this place in the alphabet, from 0.</summary>
    public Tile this[int index] =>
        (uint)index < (uint)Count ? new(this, (byte)(index + 1)) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>The built-in set of this name, in any case, or null.</summary>
    public static TileSet? Named(string name) => BuiltInTileSets.Named(name);

    /// <summary>Reads a <see cref="Definition"/>, or the name of a built-in set.</summary>
    public static ParseResult<TileSet> Read(string text) =>
        Named(text) is { } builtIn ? new(builtIn) : TileSetFormat.Read(text);

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">The message names the line at fault.</exception>
    public static TileSet Parse(string text) => Read(text).Value;

    /// <summary>
    /// What the letters of any text are worth. Case is ignored, accents fold to their letter, and the rest counts 0.
    /// </summary>
    public int Score(ReadOnlySpan<char> text) => PointsOf(Spelling.LettersIn(text));

    /// <summary>The letters of any text as a word, leaving out what no tile spells.</summary>
    public Word LettersIn(ReadOnlySpan<char> text) => new(this, Spelling.LettersIn(text));

    /// <inheritdoc/>
    public IEnumerator<Tile> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    object? IFormatProvider.GetFormat(Type? formatType) => formatType == typeof(TileSet) ? this : null;

    /// <summary>Sets are equal when their definitions are.</summary>
    public bool Equals(TileSet? other) =>
        ReferenceEquals(this, other) || (other is not null && Definition == other.Definition);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as TileSet);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Count);

    /// <summary>The set's name.</summary>
    public override string ToString() => Name;

    internal Letter LetterAt(byte code) => letters[TileCode.LetterOf(code) - 1];

    internal int PointsOf(ReadOnlySpan<byte> codes)
    {
        int total = 0;
        foreach (byte code in codes)
            total += Points[code];
        return total;
    }

    /// <summary>Orders values that differ only in their set, so that ordering agrees with equality.</summary>
    internal int CompareTo(TileSet other) => Equals(other) ? 0 : string.CompareOrdinal(Definition, other.Definition);

    internal void RequireSame(TileSet other)
    {
        if (!Equals(other))
            throw new ArgumentException($"Tiles of the sets '{Name}' and '{other.Name}' can't be mixed.");
    }

    internal static string? FaultIn(Letter[] letters, int blanks)
    {
        if (letters.Length is 0 or > MaxLetters)
            return $"A tile set has 1 to {MaxLetters} letters, not {letters.Length}.";
        if (blanks is < 0 or > MaxCount)
            return $"A tile set has 0 to {MaxCount} blanks, not {blanks}.";
        var seen = new HashSet<string>();
        foreach (var letter in letters)
        {
            if (FaultIn(letter) is { } fault)
                return fault;
            if (!seen.Add(letter.Text) || !seen.Add(letter.LowerText))
                return $"The letter {letter.Text} is listed twice.";
        }
        return null;
    }

    internal static string? FaultIn(Letter letter) =>
        letter switch
        {
            _ when !IsTileText(letter.Text) || !IsTileText(letter.LowerText) =>
                $"{Printable.Quote(letter.Text)} can't be a tile: a tile shows 1 to {MaxTileLength} letters.",
            _ when letter.Text == letter.LowerText =>
                $"The letter {letter.Text} needs an upper and a lower case, since lower case marks a blank.",
            { Count: < 0 or > MaxCount } => $"The count of {letter.Text} must be 0 to {MaxCount}.",
            { Points: < 0 or > MaxPoints } => $"The value of {letter.Text} must be 0 to {MaxPoints}.",
            _ => null,
        };

    private static bool IsTileText(string text)
    {
        foreach (char character in text)
        {
            if (!char.IsLetter(character) && character != '·')
                return false;
        }
        return text.Length is > 0 and <= MaxTileLength;
    }
}
