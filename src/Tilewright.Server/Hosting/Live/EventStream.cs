using System.Globalization;
using System.IO.Pipelines;
using System.Net.ServerSentEvents;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http.Features;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting.Live;

/// <summary>A response of server-sent events. All the events of one wake-up leave in one packet.</summary>
internal sealed class EventStream(PipeWriter body)
{
    public const string ContentType = "text/event-stream";

    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);

    private bool hasNews;

    /// <summary>Answers with a stream, which outlasts a failure of the database.</summary>
    /// <param name="http">The request.</param>
    /// <param name="watcher">Says when there may be news.</param>
    /// <param name="sendNews">Sends whatever the client has not had yet, if anything.</param>
    public static async Task ServeAsync(HttpContext http, Watcher watcher, Func<EventStream, ValueTask> sendNews)
    {
        var response = http.Response;
        response.ContentType = ContentType;
        response.Headers.CacheControl = "no-cache,no-store";

        // Without this, nginx holds events back until its buffer is full.
        response.Headers["X-Accel-Buffering"] = "no";
        http.Features.GetRequiredFeature<IHttpResponseBodyFeature>().DisableBuffering();
        await response.StartAsync();

        var stream = new EventStream(response.BodyWriter);
        while (await watcher.WaitAsync())
        {
            try
            {
                await sendNews(stream);
            }
            catch (Exception failure) when (Database.FaultIn(failure) is not null)
            {
                await Task.Delay(RetryPause);
                watcher.Wake();
            }
            if (!stream.hasNews && watcher.NeedsHeartbeat)
                stream.Send("ping"u8, []);
            if (!stream.hasNews)
                continue;
            stream.hasNews = false;
            watcher.NoteSent();
            await response.BodyWriter.FlushAsync();
        }
    }

    /// <param name="type">The event's type.</param>
    /// <param name="json">Its data, on one line.</param>
    /// <param name="id">Its id, if it has one.</param>
    public void Send(ReadOnlySpan<byte> type, ReadOnlySpan<byte> json, int? id = null)
    {
        // Each call on the body takes a lock, so the event is put together in one piece of it.
        const int MaxFrameBytes = 40;
        var frame = body.GetSpan(type.Length + json.Length + MaxFrameBytes);
        Utf8.TryWrite(frame, $"event: {type}\ndata: {json}\n", out int length);
        int idLength = 0;
        if (id is { } number)
            Utf8.TryWrite(frame[length..], CultureInfo.InvariantCulture, $"id: {number}\n", out idLength);
        frame[length + idLength] = (byte)'\n';
        body.Advance(length + idLength + 1);
        hasNews = true;
    }
}

internal static class EventStreamRoutes
{
    /// <summary>Documents a route that answers with events, and counts it among its client's streams.</summary>
    public static RouteHandlerBuilder StreamsEvents(this RouteHandlerBuilder route) =>
        route.Produces<SseItem<object>>(200, EventStream.ContentType).RequireRateLimiting(ClientLimits.Streams);
}
