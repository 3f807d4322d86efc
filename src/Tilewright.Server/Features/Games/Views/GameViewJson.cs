using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>
/// Writes a view as the API's serializer would, but faster: a turn sends three, and their long lists are most of each.
/// A test holds the two to the same bytes.
/// </summary>
internal static class GameViewJson
{
    private static readonly JsonSerializerOptions Options = new(Api.Json)
    {
        Converters = { new HistoryWriter(), new TilesWriter(), new CountsWriter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    private static readonly JsonTypeInfo<GameView> Shape =
        (JsonTypeInfo<GameView>)Options.GetTypeInfo(typeof(GameView));

    /// <inheritdoc cref="JsonBuffer.Write"/>
    public static ReadOnlySpan<byte> Write(GameView view) => JsonBuffer.Write(view, Shape);

    private abstract class ListWriter<T> : JsonConverter<IReadOnlyList<T>>
    {
        public override IReadOnlyList<T> Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => throw new NotSupportedException();
    }

    private sealed class HistoryWriter : ListWriter<HistoryEntry>
    {
        public override void Write(
            Utf8JsonWriter writer,
            IReadOnlyList<HistoryEntry> turns,
            JsonSerializerOptions options
        )
        {
            writer.WriteStartArray();
            for (int i = 0; i < turns.Count; i++)
                writer.WriteRawValue(turns[i].Json, skipInputValidation: true);
            writer.WriteEndArray();
        }
    }

    private sealed class TilesWriter : ListWriter<PlacementView>
    {
        public override void Write(
            Utf8JsonWriter writer,
            IReadOnlyList<PlacementView> tiles,
            JsonSerializerOptions options
        ) => writer.WriteRawValue(((BoardTiles)tiles).Json, skipInputValidation: true);
    }

    private sealed class CountsWriter : ListWriter<TileCount>
    {
        public override void Write(
            Utf8JsonWriter writer,
            IReadOnlyList<TileCount> counts,
            JsonSerializerOptions options
        )
        {
            writer.WriteStartArray();
            for (int i = 0; i < counts.Count; i++)
                writer.WriteRawValue(JsonPieces.Of(counts[i]), skipInputValidation: true);
            writer.WriteEndArray();
        }
    }
}

/// <summary>Answers with a view.</summary>
internal sealed class GameViewResult(GameView view) : IResult
{
    public Task ExecuteAsync(HttpContext http)
    {
        var json = GameViewJson.Write(view);
        http.Response.ContentType = "application/json; charset=utf-8";
        http.Response.ContentLength = json.Length;
        http.Response.BodyWriter.Write(json);
        return Task.CompletedTask;
    }
}
