using System.Numerics;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// A shape that a whole word must have: <c>?</c> or <c>.</c> is one letter, <c>*</c> any run of letters, <c>[AEIOU]</c>
/// one of those and <c>[^AEIOU]</c> any other. Case is ignored.
/// </summary>
[JsonConverter(typeof(NotationJsonConverter<Pattern>))]
public sealed class Pattern : IEquatable<Pattern>, INotation<Pattern>
{
    /// <summary>The most letters, sets and wildcards that a pattern can have.</summary>
    public const int MaxParts = 63;

    private const int MaxTextLength = 1000;

    // A state is a set of bits: bit i means that the first i parts have matched.
    private readonly ulong[] partsTaking = new ulong[TileCode.Kinds];
    private readonly string text;
    private ulong runs;
    private int parts;

    private Pattern(string text, TileSet tileSet)
    {
        this.text = text;
        TileSet = tileSet;
    }

    /// <summary>The alphabet that it is written in.</summary>
    public TileSet TileSet { get; }

    internal ulong Start => SkipRuns(1);

    /// <summary>Reads a pattern.</summary>
    public static ParseResult<Pattern> Read(string text, TileSet? tileSet = null)
    {
        if (text.Length > MaxTextLength)
            return new($"A pattern has at most {MaxTextLength:N0} characters.");
        var pattern = new Pattern(Accents.Compose(text.AsSpan().Trim()).ToString(), tileSet ?? TileSet.English);
        return pattern.ReadParts() is { } fault
            ? new($"{fault} in the pattern {Printable.Quote(text)}.")
            : new(pattern);
    }

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">The text is no pattern.</exception>
    public static Pattern Parse(string text, TileSet? tileSet = null) => Read(text, tileSet).Value;

    /// <summary>Whether the whole word has this shape.</summary>
    public bool IsMatch(Word word)
    {
        ulong state = Start;
        foreach (byte letter in word.Codes)
            state = Step(state, letter);
        return IsComplete(state) && (word.Length == 0 || TileSet.Equals(word.TileSet));
    }

    /// <inheritdoc/>
    public bool Equals(Pattern? other) =>
        other is not null
        && runs == other.runs
        && partsTaking.AsSpan().SequenceEqual(other.partsTaking)
        && TileSet.Equals(other.TileSet);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Pattern);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(runs, parts, partsTaking[1]);

    /// <summary>The pattern as it was written.</summary>
    public override string ToString() => text;

    /// <summary>The state after one more letter. Zero means that no word can match from here.</summary>
    internal ulong Step(ulong state, int letter) => SkipRuns((state & partsTaking[letter]) << 1 | (state & runs));

    internal bool IsComplete(ulong state) => (state >> parts & 1) != 0;

    private ulong SkipRuns(ulong state) => state | (state & runs) << 1;

    private string? ReadParts()
    {
        Span<byte> codes = stackalloc byte[Spelling.MaxTilesPerCharacter];
        for (int at = 0; at < text.Length; )
        {
            switch (text[at])
            {
                case '*':
                    if (at++ == 0 || text[at - 2] != '*')
                        runs |= 1UL << parts++;
                    break;
                case '?' or '.' or '_':
                    AddPart(TileSet.AllLetters);
                    at++;
                    break;
                case '[':
                    if (ReadSet(ref at, codes) is { } fault)
                        return fault;
                    break;
                default:
                    int count = TileSet.Spelling.ReadOne(text, ref at, SpellingMode.Pattern, codes);
                    if (count == 0)
                        return Spelling.NoTile(text, at);
                    foreach (byte letter in codes[..count])
                        AddPart(1UL << letter);
                    break;
            }
            if (parts > MaxParts)
                return $"There are more than {MaxParts} letters and wildcards";
        }
        return parts == 0 ? "There is nothing" : null;
    }

    private string? ReadSet(ref int at, Span<byte> codes)
    {
        bool negated = text.AsSpan(++at) is ['^', ..];
        ulong letters = 0;
        for (at += negated ? 1 : 0; at < text.Length && text[at] != ']'; )
        {
            int count = text[at] is '?' or '_' ? 0 : TileSet.Spelling.ReadOne(text, ref at, SpellingMode.Rack, codes);
            if (count == 0)
                return Spelling.NoTile(text, at);
            foreach (byte letter in codes[..count])
                letters |= 1UL << letter;
        }
        if (at++ == text.Length)
            return "A '[' is never closed";
        AddPart(negated ? TileSet.AllLetters & ~letters : letters);
        return letters == 0 ? "A set of letters is empty" : null;
    }

    private void AddPart(ulong letters)
    {
        for (; letters != 0; letters &= letters - 1)
            partsTaking[BitOperations.TrailingZeroCount(letters)] |= 1UL << parts;
        parts++;
    }
}
