using System.Net.Http.Json;
using System.Text.Json;

namespace Tilewright.Server.Benchmarks;

/// <summary>What a player needs of a view.</summary>
internal sealed record View(string Id, string? Token, string Status, int Turn, int? ToMove, string Board, string? Rack)
{
    private static readonly ThreadLocal<PlayGenerator> Generator = new(() => new(Lexicon.English));

    public bool IsOver => Status == "finished";

    /// <summary>The top-scoring play, or a pass.</summary>
    public string ChooseMove() =>
        Generator.Value!.TopScoring(Tilewright.Board.Parse(Board), Tilewright.Rack.Parse(Rack!))?.Play.ToString()
        ?? "-";
}

internal sealed class RefusedException(int status, string message) : Exception($"{status}: {message}")
{
    public int Status => status;
}

/// <summary>The server's HTTP API.</summary>
internal static class Api
{
    public static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    private static readonly HttpClient Http = new(
        new SocketsHttpHandler
        {
            UseCookies = false,
            UseProxy = false,
            MaxResponseDrainSize = 0,
        }
    );

    /// <exception cref="RefusedException">The answer is an error.</exception>
    public static async Task<T> CallAsync<T>(
        ServerProcess server,
        string path,
        string? token,
        object? body,
        CancellationToken stop,
        string? key = null
    )
    {
        using var response = await OpenAsync(server, path, token, body, stop, key);
        return JsonSerializer.Deserialize<T>(await response.Content.ReadAsByteArrayAsync(stop), Json)!;
    }

    /// <summary>Calls a route under /games, and returns once the headers are in.</summary>
    /// <exception cref="RefusedException">The answer is an error.</exception>
    public static async Task<HttpResponseMessage> OpenAsync(
        ServerProcess server,
        string path,
        string? token,
        object? body,
        CancellationToken stop,
        string? key = null
    )
    {
        var response = await SendAsync(server, $"/games{path}", token, body, stop, key);
        if (response.IsSuccessStatusCode)
            return response;
        using (response)
        {
            var problem = await response.Content.ReadFromJsonAsync<JsonElement>(stop);
            throw new RefusedException((int)response.StatusCode, problem.GetProperty("message").GetString()!);
        }
    }

    /// <summary>Sends a GET, or a POST if there is a body.</summary>
    public static async Task<HttpResponseMessage> SendAsync(
        ServerProcess server,
        string path,
        string? token,
        object? body,
        CancellationToken stop,
        string? key = null
    )
    {
        using var request = new HttpRequestMessage(
            body is null ? HttpMethod.Get : HttpMethod.Post,
            $"{server.Url}/api/v1{path}"
        );
        if (body is not null)
            request.Content = JsonContent.Create(body, options: Json);
        if (token is not null)
            request.Headers.Authorization = new("Bearer", token);
        if (key is not null)
            request.Headers.Add("Idempotency-Key", key);
        return await Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stop);
    }
}
