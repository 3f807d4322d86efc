using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// Writes a value as its notation. Outside English it needs its alphabet too: <c>{"tile_set": …, "text": …}</c>.
/// </summary>
internal sealed class NotationJsonConverter<T> : JsonConverter<T>
    where T : INotation<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName)
            return Require(T.Read(reader.GetString()!, null));
        var value = JsonElement.ParseValue(ref reader);
        return
            value.ValueKind == JsonValueKind.Object
            && value.TryGetProperty("tile_set", out var set)
            && value.TryGetProperty("text", out var text)
            ? Require(T.Read(text.ToString(), Require(TileSet.Read(set.ToString()))))
            : throw new JsonException($"A {typeof(T).Name} is a string, or an object with 'tile_set' and 'text'.");
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (value.TileSet.Equals(TileSet.English))
        {
            writer.WriteStringValue(value.Notation);
            return;
        }
        writer.WriteStartObject();
        writer.WriteString("tile_set", TileSetJsonConverter.ShortestText(value.TileSet));
        writer.WriteString("text", value.Notation);
        writer.WriteEndObject();
    }

    public override T ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Read(ref reader, typeToConvert, options);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(
            value.TileSet.Equals(TileSet.English)
                ? value.Notation
                : throw new NotSupportedException(
                    "Only values in English tiles can be JSON keys, since a key has no room for its tile set."
                )
        );

    private static TValue Require<TValue>(ParseResult<TValue> result) =>
        result.Success ? result.Value : throw new JsonException(result.Error);
}

/// <summary>Writes a built-in tile set as its name, and any other as its definition.</summary>
internal sealed class TileSetJsonConverter : JsonConverter<TileSet>
{
    public static string ShortestText(TileSet set) => set.Equals(TileSet.Named(set.Name)) ? set.Name : set.Definition;

    public override TileSet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var result = TileSet.Read(reader.GetString()!);
        return result.Success ? result.Value : throw new JsonException(result.Error);
    }

    public override void Write(Utf8JsonWriter writer, TileSet value, JsonSerializerOptions options) =>
        writer.WriteStringValue(ShortestText(value));
}
