using System.Net.ServerSentEvents;
using System.Text.Json;

namespace Tilewright.Server.Tests;

/// <summary>An open stream of server-sent events.</summary>
internal sealed class EventReader(HttpResponseMessage response, Stream body) : IDisposable
{
    private readonly IAsyncEnumerator<SseItem<string>> events = SseParser
        .Create(body)
        .EnumerateAsync()
        .GetAsyncEnumerator();

    public string? LastId => events.Current.EventId;

    public static async Task<EventReader> Open(TestServer server, string path, params (string, string)[] headers)
    {
        var response = await server.Open("GET", path, null, headers);
        return new(response, await response.Content.ReadAsStreamAsync());
    }

    /// <summary>Asserts that the next event is of this type, and gives its data.</summary>
    public async Task<JsonElement> Next(string type)
    {
        Assert.True(await HasMore());
        Assert.Equal(type, events.Current.EventType);
        return events.Current.Data is "" ? default : JsonElement.Parse(events.Current.Data);
    }

    /// <summary>Passes over events until a state of this kind comes.</summary>
    public async Task<JsonElement> StateWhere(Func<JsonElement, bool> isWanted)
    {
        while (await HasMore())
        {
            if (
                events.Current.EventType == "state"
                && JsonElement.Parse(events.Current.Data) is var state
                && isWanted(state)
            )
                return state;
        }
        throw new InvalidOperationException("The stream ended first.");
    }

    public Task<bool> HasMore() => events.MoveNextAsync().AsTask().WaitAsync(Eventually.Timeout);

    public void Dispose() => response.Dispose();
}
