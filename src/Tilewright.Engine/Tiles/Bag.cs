using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>Tiles in the order that they will be drawn. Drawing gives a new bag. The default is empty.</summary>
[CollectionBuilder(typeof(Bag), nameof(Create))]
[DebuggerDisplay("{Count} tiles: {ToString(),nq}")]
[JsonConverter(typeof(NotationJsonConverter<Bag>))]
public readonly struct Bag : IReadOnlyList<Tile>, IEquatable<Bag>, INotation<Bag>
{
    private readonly TileSet? tileSet;
    private readonly ReadOnlyMemory<byte> codes;

    private Bag(TileSet tileSet, ReadOnlyMemory<byte> codes)
    {
        this.tileSet = tileSet;
        this.codes = codes;
    }

    /// <summary>The set that its tiles come from.</summary>
    public TileSet TileSet => tileSet ?? TileSet.English;

    /// <summary>How many tiles are left.</summary>
    public int Count => codes.Length;

    /// <summary>What it holds, without the order.</summary>
    public Rack Tiles => new(TileSet, codes.ToArray());

    /// <summary>A number that only someone who knows the order can tell.</summary>
    internal ulong OrderHash
    {
        get
        {
            ulong hash = 1;
            foreach (byte code in codes.Span)
                hash = SplitMix.Derive(hash, code);
            return hash;
        }
    }

    /// <summary>The tile that is this many draws away, from 0.</summary>
    public Tile this[int index] => TileSequence.At(TileSet, codes.Span, index);

    /// <summary>A full bag in an order that nobody can predict.</summary>
    public static Bag Shuffled(TileSet? tileSet = null)
    {
        byte[] all = Rack.AllOf(tileSet ??= TileSet.English).Codes.ToArray();
        RandomNumberGenerator.Shuffle(all.AsSpan());
        return new(tileSet, all);
    }

    /// <summary>A full bag in the order that this seed always gives.</summary>
    public static Bag Shuffled(long seed, TileSet? tileSet = null)
    {
        byte[] all = Rack.AllOf(tileSet ??= TileSet.English).Codes.ToArray();
        new SplitMix((ulong)seed).Shuffle(all.AsSpan());
        return new(tileSet, all);
    }

    /// <summary>Makes a bag that gives these tiles in this order.</summary>
    public static Bag Create(params ReadOnlySpan<Tile> tiles)
    {
        var (set, codes) = TileSequence.Collect(tiles, TileCode.OnRack);
        return new(set, codes);
    }

    /// <summary>Reads tiles in the order of drawing, with <c>?</c> for a blank.</summary>
    public static ParseResult<Bag> Read(string text, TileSet? tileSet = null)
    {
        tileSet ??= TileSet.English;
        var codes = tileSet.Spelling.Read(text, SpellingMode.Rack);
        return codes.Success ? new(new Bag(tileSet, codes.Value)) : new(codes.Error);
    }

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">A character is no tile.</exception>
    public static Bag Parse(string text, TileSet? tileSet = null) => Read(text, tileSet).Value;

    /// <summary>Reads a bag of English tiles, if the text is one.</summary>
    public static bool TryParse(string? text, out Bag bag) =>
        (text is null ? default : Read(text)).TryGetValue(out bag);

    /// <summary>Takes the next tiles, or as many as are left.</summary>
    public (Rack Drawn, Bag Remaining) Draw(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        count = Math.Min(count, Count);
        return (new(TileSet, codes[..count].ToArray()), new(TileSet, codes[count..]));
    }

    /// <summary>Takes out the first of each of these tiles, wherever it lies.</summary>
    /// <exception cref="ArgumentException">The bag lacks one of them.</exception>
    public Bag Without(Rack tiles)
    {
        if (!Tiles.Contains(tiles))
            throw new ArgumentException($"The bag does not hold {tiles}.", nameof(tiles));
        List<byte> rest = [.. codes.Span];
        foreach (byte code in tiles.Codes)
            rest.Remove(code);
        return new(TileSet, rest.ToArray());
    }

    /// <summary>
    /// Mixes tiles back in. Their places follow from the bag's own order, so they are as secret, and as repeatable, as
    /// it is.
    /// </summary>
    public Bag With(Rack tiles) => With(tiles, OrderHash);

    /// <summary>
    /// As <see cref="With(Rack)"/>, but a bag with too few tiles to keep a secret takes the places from a seed.
    /// </summary>
    internal Bag With(Rack tiles, ulong seedIfLow)
    {
        if (tiles.Count == 0)
            return this;
        if (Count > 0)
            TileSet.RequireSame(tiles.TileSet);
        var random = new SplitMix(Count < Rack.FullSize ? seedIfLow : OrderHash);
        List<byte> mixed = [.. codes.Span];
        foreach (byte code in tiles.Codes)
            mixed.Insert(random.Below(mixed.Count + 1), code);
        return new(tiles.TileSet, mixed.ToArray());
    }

    /// <summary>A run of the tiles, as in <c>bag[..7]</c>.</summary>
    public Bag Slice(int start, int length) => new(TileSet, codes.Slice(start, length));

    /// <inheritdoc/>
    public IEnumerator<Tile> GetEnumerator() => TileSequence.Enumerate(TileSet, codes);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(Bag other) => TileSequence.AreEqual(TileSet, codes.Span, other.TileSet, other.codes.Span);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Bag other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => TileSequence.Hash(codes.Span);

    /// <summary>The tiles in the order of drawing.</summary>
    public override string ToString() => TileSet.Spelling.Notation(codes.Span);

#pragma warning disable CS1591 // Operators mean what they always do.
    public static bool operator ==(Bag left, Bag right) => left.Equals(right);

    public static bool operator !=(Bag left, Bag right) => !left.Equals(right);
#pragma warning restore CS1591
}
