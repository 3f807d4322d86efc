using System.Diagnostics;
using System.Net.ServerSentEvents;
using System.Threading.Channels;

namespace Tilewright.Server.Benchmarks;

/// <summary>A player with an open event stream, as a browser has.</summary>
internal sealed class FollowedSeat : IDisposable
{
    private readonly Channel<(View View, long ArrivedAt)> states = Channel.CreateUnbounded<(View, long)>();
    private readonly CancellationTokenSource leaving = new();

    public FollowedSeat(ServerProcess server, View opening)
    {
        Server = server;
        Token = opening.Token!;
        _ = FollowAsync(opening.Id, leaving.Token);
    }

    public ServerProcess Server { get; }

    public string Token { get; }

    /// <summary>Waits for the stream to show the game at a turn, and tells when it did.</summary>
    public async Task<(View View, long ArrivedAt)> SeeAsync(int turn, CancellationToken stop)
    {
        while (true)
        {
            var seen = await states.Reader.ReadAsync(stop);
            if (seen.View.Turn >= turn && seen.View.Status != "waiting")
                return seen;
        }
    }

    public void Dispose()
    {
        leaving.Cancel();
        leaving.Dispose();
    }

    private async Task FollowAsync(string id, CancellationToken left)
    {
        try
        {
            using var response = await Api.OpenAsync(Server, $"/{id}/events", Token, null, left);
            var body = await response.Content.ReadAsStreamAsync(left);
            var events = SseParser.Create(body, (type, data) => type == "state" ? View.ReadHead(data) : null);
            await foreach (var item in events.EnumerateAsync(left))
            {
                if (item.Data is { } view)
                    states.Writer.TryWrite((view, Stopwatch.GetTimestamp()));
            }
            states.Writer.Complete();
        }
        catch (Exception failure)
        {
            states.Writer.Complete(failure);
        }
    }
}
