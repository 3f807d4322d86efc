using System.Net.Http.Json;
using System.Text.Json;

namespace Tilewright.Server.Benchmarks;

/// <summary>A browser with no account, which the server knows by its cookie.</summary>
internal sealed class Guest(ServerProcess server)
{
    private static readonly HttpClient Http = new(
        new SocketsHttpHandler
        {
            UseCookies = false,
            UseProxy = false,
            MaxResponseDrainSize = 0,
        }
    );

    private readonly string cookie = $"tilewright_browser={Guid.NewGuid():N}";

    /// <exception cref="RefusedException">The answer is an error.</exception>
    public async Task<JsonElement> CallAsync(string method, string path, object? body, CancellationToken stop)
    {
        using var response = await OpenAsync(method, path, body, stop);
        var answer = await response.Content.ReadFromJsonAsync<JsonElement>(stop);
        return response.IsSuccessStatusCode
            ? answer
            : throw new RefusedException((int)response.StatusCode, answer.GetProperty("message").GetString()!);
    }

    /// <summary>Returns once the headers are in.</summary>
    public async Task<HttpResponseMessage> OpenAsync(string method, string path, object? body, CancellationToken stop)
    {
        using var request = new HttpRequestMessage(new(method), $"{server.Url}/api/v1{path}");
        request.Content = body is null ? null : JsonContent.Create(body, options: Api.Json);
        request.Headers.Add("Cookie", cookie);
        return await Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stop);
    }
}
