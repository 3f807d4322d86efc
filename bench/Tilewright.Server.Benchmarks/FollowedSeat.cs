using System.Buffers;
using System.Text;

namespace Tilewright.Server.Benchmarks;

/// <summary>A player with an open event stream, as a browser has.</summary>
internal sealed class FollowedSeat(Wire stream, Wire requests, string id, string token) : IDisposable
{
    private readonly ArrayBufferWriter<byte> unparsed = new();

    /// <summary>Takes a seat by a request, and opens its stream.</summary>
    public static async Task<FollowedSeat> SitAsync(ServerProcess server, Wire requests, string path, string json)
    {
        await requests.SendAsync(path, null, json);
        var opening = await requests.ReadAnswerAsync();
        string id = Field(opening.Span, "\"id\":"u8);
        string token = Field(opening.Span, "\"token\":"u8);
        var stream = await Wire.OpenAsync(server);
        await stream.SendAsync($"/{id}/events", token, null);
        await stream.ReadHeadAsync();
        return new(stream, requests, id, token);
    }

    public string Id => id;

    public ValueTask SendTurnAsync(int turn, string move) =>
        requests.SendAsync($"/{id}/turns", token, $$"""{"turn":{{turn}},"move":"{{move}}"}""");

    public async ValueTask ReadAnswerAsync() => await requests.ReadAnswerAsync();

    /// <summary>Reads the stream until it shows the game at a turn.</summary>
    public async ValueTask<View> SeeAsync(int turn)
    {
        while (true)
        {
            unparsed.Write((await stream.ReadChunkAsync()).Span);
            if (!unparsed.WrittenSpan.EndsWith("\n\n"u8))
                continue;
            var view = LastState(unparsed.WrittenSpan);
            unparsed.ResetWrittenCount();
            if (view is { Status: not "waiting" } && view.Turn >= turn)
                return view;
        }
    }

    public void Dispose() => stream.Dispose();

    // None of the values that are read holds a comma or an escape.
    private static string Field(ReadOnlySpan<byte> json, ReadOnlySpan<byte> key)
    {
        var value = json[(json.IndexOf(key) + key.Length)..];
        return Encoding.UTF8.GetString(value[..value.IndexOf((byte)',')].Trim((byte)'"'));
    }

    private View? LastState(ReadOnlySpan<byte> events)
    {
        int at = events.LastIndexOf("event: state"u8);
        if (at < 0)
            return null;
        var json = events[at..];
        int turn = int.Parse(Field(json, "\"turn\":"u8), provider: null);
        return new(
            id,
            token,
            Field(json, "\"status\":"u8),
            turn,
            turn % 2,
            Field(json, "\"board\":"u8),
            Field(json, "\"rack\":"u8)
        );
    }
}
