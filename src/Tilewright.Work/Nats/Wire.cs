using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using Tilewright.Work.Units;

namespace Tilewright.Work.Nats;

/// <summary>A unit on its way to a worker. Only one engine version reads it, so it is no format to keep.</summary>
internal sealed record Order(string Sender, long Number, KitName Kit, string Kind, JsonElement Unit);

/// <summary>A unit's result on its way back, or why the unit was set aside.</summary>
internal sealed record Delivery(long Number, JsonElement? Result, string? Failure);

/// <summary>Writes units and their results as JSON, with tiles and moves in a kit's own notation.</summary>
internal static class Wire
{
    private static readonly Type[] Kinds =
    [
        typeof(TurnUnit),
        typeof(SelfPlayUnit),
        typeof(TrainingUnit),
        typeof(JudgementUnit),
        typeof(PositionPuzzleUnit),
        typeof(SelfPlayPuzzleUnit),
    ];

    private static readonly ConcurrentDictionary<(TileSet, Layout), JsonSerializerOptions> OptionsByEquipment = [];

    public static JsonElement Write(object? value, Kit kit) =>
        JsonSerializer.SerializeToElement(value, OptionsFor(kit));

    public static Unit ReadUnit(Order order, Kit kit)
    {
        var kind = Array.Find(Kinds, kind => kind.Name == order.Kind)
            ?? throw new InvalidDataException($"No unit is called {Printable.Quote(order.Kind)}.");
        return (Unit)order.Unit.Deserialize(kind, OptionsFor(kit))!;
    }

    public static TResult ReadResult<TResult>(Delivery delivery, Kit kit) =>
        delivery.Result is { } result ? result.Deserialize<TResult>(OptionsFor(kit))! : default!;

    public static byte[] Pack<T>(T message) => JsonSerializer.SerializeToUtf8Bytes(message);

    /// <summary>The message, or null if the bytes are not one.</summary>
    public static T? Unpack<T>(byte[]? bytes)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(bytes, JsonSerializerOptions.Strict);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static JsonSerializerOptions OptionsFor(Kit kit) =>
        OptionsByEquipment.GetOrAdd((kit.Rules.TileSet, kit.Rules.Layout), equipment =>
        {
            var (tiles, layout) = equipment;
            return new()
            {
                Converters =
                {
                    new Via<Move, string>(move => move.ToString(), text => Move.Parse(text, tiles)),
                    new Via<Rack, string>(rack => rack.ToString(), text => Rack.Parse(text, tiles)),
                    new Via<Word, string>(word => word.ToNotation(), text => Word.Parse(text, tiles)),
                    new Via<Position, PositionParts>(
                        position =>
                            new(
                                $"{position.Board}",
                                [.. position.Racks],
                                [.. position.Scores],
                                position.ScorelessTurns
                            ),
                        parts =>
                            Portable.PositionOf(
                                Board.Parse(parts.Board, tiles, layout),
                                parts.Racks,
                                parts.Scores,
                                parts.Scoreless
                            )
                    ),
                },
            };
        });

    private sealed record PositionParts(string Board, Rack[] Racks, int[] Scores, int Scoreless);

    private sealed class Via<T, TWritten>(Func<T, TWritten> write, Func<TWritten, T> read) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            read(JsonSerializer.Deserialize<TWritten>(ref reader, options)!);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, write(value), options);
    }
}
