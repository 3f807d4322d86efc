using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// Tiles whose order never matters: a multiset. It lists them alphabetically, blanks last. The default is empty.
/// </summary>
[CollectionBuilder(typeof(Rack), nameof(Create))]
[DebuggerDisplay("{ToString(),nq}")]
[JsonConverter(typeof(NotationJsonConverter<Rack>))]
public readonly struct Rack : IReadOnlyList<Tile>, IEquatable<Rack>, INotation<Rack>
{
    /// <summary>
    /// How many tiles a player holds. A <see cref="Rack"/> as a value may hold any number, such as all the unseen
    /// tiles.
    /// </summary>
    public const int FullSize = 7;

    private readonly TileSet? tileSet;
    private readonly byte[]? codes;

    /// <summary>Takes over the array, and sorts it.</summary>
    internal Rack(TileSet tileSet, byte[] codes)
    {
        Sort(codes);
        this.tileSet = tileSet;
        this.codes = codes;
    }

    /// <summary>The set that its tiles come from.</summary>
    public TileSet TileSet => tileSet ?? TileSet.English;

    /// <summary>How many tiles it holds.</summary>
    public int Count => Codes.Length;

    /// <summary>The sum of its tiles' points.</summary>
    public int Points => TileSet.PointsOf(Codes);

    internal ReadOnlySpan<byte> Codes => codes;

    /// <summary>The tile at a place in alphabetical order, from 0.</summary>
    public Tile this[int index] => TileSequence.At(TileSet, Codes, index);

    /// <summary>Makes a rack of tiles. A blank forgets the letter that it stood for.</summary>
    /// <exception cref="ArgumentException">The tiles come from different sets.</exception>
    public static Rack Create(params ReadOnlySpan<Tile> tiles)
    {
        var (set, codes) = TileSequence.Collect(tiles, TileCode.OnRack);
        return new(set, codes);
    }

    /// <summary>Every tile of a set.</summary>
    public static Rack AllOf(TileSet tileSet) => FromCounts(tileSet, tileSet.Counts);

    /// <summary>
    /// Reads tiles in any order and case, with <c>?</c> or <c>_</c> for a blank. Spaces and commas may part them.
    /// </summary>
    public static ParseResult<Rack> Read(string text, TileSet? tileSet = null)
    {
        tileSet ??= TileSet.English;
        var tiles = new List<byte>(text.Length);
        foreach (var part in text.AsSpan().SplitAny(" ,\t\u00A0"))
        {
            var codes = tileSet.Spelling.Read(text.AsSpan(part), SpellingMode.Rack);
            if (!codes.Success)
                return new(codes.Error);
            tiles.AddRange(codes.Value);
        }
        return new(new Rack(tileSet, [.. tiles]));
    }

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">A character is no tile.</exception>
    public static Rack Parse(string text, TileSet? tileSet = null) => Read(text, tileSet).Value;

    /// <summary>Reads English tiles, if the text is such.</summary>
    public static bool TryParse(string? text, out Rack rack) =>
        (text is null ? default : Read(text)).TryGetValue(out rack);

    /// <summary>How many of this tile it holds. A played blank counts the blanks.</summary>
    public int CountOf(Tile tile) => TileSet.Equals(tile.TileSet) ? Codes.Count(TileCode.OnRack(tile.Code)) : 0;

    /// <summary>Whether it holds this tile.</summary>
    public bool Contains(Tile tile) => CountOf(tile) > 0;

    /// <summary>Whether it holds all of these tiles, as many times as they occur.</summary>
    public bool Contains(Rack tiles) =>
        tiles.Count == 0 || (TileSet.Equals(tiles.TileSet) && (tiles - this).Count == 0);

    /// <summary>Some of the tiles in alphabetical order, as in <c>rack[1..]</c>.</summary>
    public Rack Slice(int start, int length) => new(TileSet, Codes.Slice(start, length).ToArray());

    /// <inheritdoc/>
    public IEnumerator<Tile> GetEnumerator() => TileSequence.Enumerate(TileSet, codes);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(Rack other) => TileSequence.AreEqual(TileSet, Codes, other.TileSet, other.Codes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rack other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => TileSequence.Hash(Codes);

    /// <summary>The tiles in alphabetical order: <c>AEINRT?</c>.</summary>
    public override string ToString() => TileSet.Spelling.Notation(Codes);

    /// <summary>The tiles of both.</summary>
    public static Rack operator +(Rack left, Rack right)
    {
        if (left.Count == 0 || right.Count == 0)
            return right.Count == 0 ? left : right;
        left.TileSet.RequireSame(right.TileSet);
        return new(left.TileSet, [.. left.Codes, .. right.Codes]);
    }

    /// <summary>
    /// What is left once the right-hand tiles are taken away. A tile that isn't there is passed over.
    /// </summary>
    public static Rack operator -(Rack left, Rack right)
    {
        if (left.Count == 0 || right.Count == 0)
            return left;
        left.TileSet.RequireSame(right.TileSet);
        Span<byte> kept = left.Count <= 256 ? stackalloc byte[left.Count] : new byte[left.Count];
        var taken = right.Codes;
        int count = 0;
        int next = 0;
        foreach (byte code in left.Codes)
        {
            while (next < taken.Length && Rank(taken[next]) < Rank(code))
                next++;
            if (next < taken.Length && taken[next] == code)
                next++;
            else
                kept[count++] = code;
        }
        return new(left.TileSet, kept[..count].ToArray());
    }

#pragma warning disable CS1591 // Operators mean what they always do.
    public static bool operator ==(Rack left, Rack right) => left.Equals(right);

    public static bool operator !=(Rack left, Rack right) => !left.Equals(right);
#pragma warning restore CS1591

    internal static Rack FromCounts(TileSet tileSet, ReadOnlySpan<byte> counts)
    {
        int total = 0;
        int at = 0;
        foreach (byte count in counts)
            total += count;

        // The blanks' code is zero, so the end of the array needs no filling.
        var codes = new byte[total];
        for (int code = 1; code < counts.Length; at += counts[code++])
            codes.AsSpan(at, counts[code]).Fill((byte)code);
        return new(tileSet, codes);
    }

    /// <summary>Puts codes in a rack's order.</summary>
    internal static void Sort(Span<byte> codes)
    {
        // Short or already sorted runs, which are nearly all there are, suit insertion; the rest must not take
        // quadratic time.
        if (codes.Length > 256)
        {
            codes.Sort((left, right) => Rank(left) - Rank(right));
            return;
        }
        for (int i = 1; i < codes.Length; i++)
        {
            byte code = codes[i];
            int place = i;
            for (; place > 0 && Rank(codes[place - 1]) > Rank(code); place--)
                codes[place] = codes[place - 1];
            codes[place] = code;
        }
    }

    // Wraps the blank round to the end.
    private static byte Rank(byte code) => (byte)(code - 1);
}
