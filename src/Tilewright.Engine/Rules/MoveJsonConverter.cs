using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>Gives one kind of move the JSON of <see cref="Move"/>, since converters are not inherited.</summary>
internal sealed class MoveJsonConverter<T> : JsonConverter<T>
    where T : Move
{
    private readonly NotationJsonConverter<Move> anyMove = new();

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        anyMove.Read(ref reader, typeof(Move), options) as T
        ?? throw new JsonException($"The move is no {typeof(T).Name}.");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        anyMove.Write(writer, value, options);
}
