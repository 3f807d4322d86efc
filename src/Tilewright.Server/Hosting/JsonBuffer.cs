using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Writes JSON piece by piece into a buffer that its thread keeps, for answers that are made thousands of times a
/// second. Each value follows the raw text that leads to it, and is spelled as <see cref="Api.Json"/> would.
/// </summary>
internal sealed class JsonBuffer
{
    private const int MaxNumberBytes = 20;

    private static readonly SearchValues<char> Unescaped = SearchValues.Create(
        " !#$%()*,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~"
    );

    [ThreadStatic]
    private static JsonBuffer? ofThread;

    private byte[] bytes = new byte[16 * 1024];

    public int Length { get; private set; }

    /// <summary>The JSON so far, which is good until this thread starts the next.</summary>
    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, Length);

    public static JsonBuffer Start()
    {
        var buffer = ofThread ??= new();
        buffer.Length = 0;
        return buffer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raw(ReadOnlySpan<byte> json)
    {
        json.CopyTo(Room(json.Length));
        Length += json.Length;
    }

    /// <summary>Ends an array whose every item was followed by a comma.</summary>
    public void EndArray()
    {
        if (bytes[Length - 1] == ',')
            Length--;
        Raw("]"u8);
    }

    public void Flag(ReadOnlySpan<byte> lead, bool flag)
    {
        Raw(lead);
        Raw(flag ? "true"u8 : "false"u8);
    }

    public void Number(ReadOnlySpan<byte> lead, long? number)
    {
        Raw(lead);
        if (number is null)
        {
            Raw("null"u8);
            return;
        }
        number.Value.TryFormat(Room(MaxNumberBytes), out int written, provider: CultureInfo.InvariantCulture);
        Length += written;
    }

    public void Text(ReadOnlySpan<byte> lead, string? text)
    {
        Raw(lead);
        if (text is null)
        {
            Raw("null"u8);
            return;
        }

        // Most texts are one tile.
        if (text is [var letter] && char.IsAsciiLetter(letter))
        {
            Raw([(byte)'"', (byte)letter, (byte)'"']);
            return;
        }
        if (text.AsSpan().ContainsAnyExcept(Unescaped))
        {
            Raw(JsonSerializer.SerializeToUtf8Bytes(text, Api.Json));
            return;
        }
        var room = Room(text.Length + 2);
        room[0] = (byte)'"';
        Ascii.FromUtf16(text, room[1..], out _);
        room[text.Length + 1] = (byte)'"';
        Length += text.Length + 2;
    }

    public void Choice<T>(ReadOnlySpan<byte> lead, T? choice)
        where T : struct, Enum => Text(lead, choice is { } given ? Api.NameOf(given) : null);

    private Span<byte> Room(int count)
    {
        if (Length + count > bytes.Length)
            Array.Resize(ref bytes, 2 * (Length + count));
        return bytes.AsSpan(Length);
    }
}
