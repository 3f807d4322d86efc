using System.Diagnostics.CodeAnalysis;

namespace Tilewright;

/// <summary>
/// A value with a text form. From one reader it gets .NET's parsing and formatting interfaces, and JSON.
/// </summary>
internal interface INotation<TSelf> : ISpanParsable<TSelf>, ISpanFormattable
    where TSelf : INotation<TSelf>
{
    /// <summary>The alphabet that the text is in.</summary>
    TileSet TileSet { get; }

    /// <summary>Text that <see cref="Read"/> turns into an equal value.</summary>
    string Notation => ToString()!;

    static abstract ParseResult<TSelf> Read(string text, TileSet? tileSet);

    static TSelf IParsable<TSelf>.Parse(string s, IFormatProvider? provider) =>
        TSelf.Read(s, provider as TileSet).Value;

    static bool IParsable<TSelf>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out TSelf result
    ) => (s is null ? default : TSelf.Read(s, provider as TileSet)).TryGetValue(out result);

    static TSelf ISpanParsable<TSelf>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        TSelf.Read(s.ToString(), provider as TileSet).Value;

    static bool ISpanParsable<TSelf>.TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out TSelf result
    ) => TSelf.Read(s.ToString(), provider as TileSet).TryGetValue(out result);

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        string.IsNullOrEmpty(format)
            ? ToString()!
            : Format(format) ?? throw new FormatException($"{typeof(TSelf).Name} has no format '{format}'.");

    bool ISpanFormattable.TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    )
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    /// <summary>The value in a named format, or null if the type has no such format.</summary>
    string? Format(string format) => null;
}
