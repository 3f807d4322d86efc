using System.Diagnostics.CodeAnalysis;

namespace Tilewright;

/// <summary>A value read from text, or the reason why the text is not one.</summary>
/// <typeparam name="T">The type that was read.</typeparam>
public readonly struct ParseResult<T>
{
    private readonly T value;
    private readonly string? error;

    internal ParseResult(T value)
    {
        this.value = value;
        Success = true;
    }

    internal ParseResult(string error)
    {
        value = default!;
        this.error = error;
    }

    /// <summary>Whether the text was read.</summary>
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Success { get; }

    /// <summary>What is wrong with the text and where, as a sentence for people; null on success.</summary>
    public string? Error => Success ? null : error ?? "Nothing was read.";

    /// <summary>The value.</summary>
    /// <exception cref="FormatException">The text was not read. The message is <see cref="Error"/>.</exception>
    public T Value => Success ? value : throw new FormatException(Error);

    /// <summary>Gives the value if there is one.</summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T result)
    {
        result = value;
        return Success;
    }

    /// <summary>The value's text, or the error.</summary>
    public override string ToString() => Error ?? $"{value}";
}
