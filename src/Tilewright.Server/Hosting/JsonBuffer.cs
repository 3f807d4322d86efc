using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Writes JSON into a buffer that its thread keeps, for answers that are made thousands of times a second.
/// </summary>
internal static class JsonBuffer
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? buffer;

    [ThreadStatic]
    private static Utf8JsonWriter? writer;

    /// <returns>The JSON, which is good until this thread writes the next.</returns>
    public static ReadOnlySpan<byte> Write<T>(T value, JsonTypeInfo<T> shape)
    {
        buffer ??= new();
        writer ??= new(buffer, new() { Encoder = Api.Json.Encoder, SkipValidation = true });
        buffer.ResetWrittenCount();
        writer.Reset();
        JsonSerializer.Serialize(writer, value, shape);
        return buffer.WrittenSpan;
    }
}
