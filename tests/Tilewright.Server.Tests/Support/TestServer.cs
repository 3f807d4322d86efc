using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Tests;

/// <summary>A real server on a free loopback port, with a data folder and a clock of its own.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private readonly TempFolder folder = new();
    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            UseCookies = false,
            UseProxy = false,
            AllowAutoRedirect = false,
        }
    );
    private TilewrightServer? running;

    private TestServer() =>
        Options = new(folder.Path)
        {
            Urls = "http://127.0.0.1:0",
            RateLimit = 0,
            Time = Clock,
            ReviewEffort = 100,
            OpenLexicon = () => ShortWords,
            OnRoutesMapped = CompiledRoutes.Share,
        };

    /// <summary>The list that it serves by default, which is quicker to store than the whole bundled one.</summary>
    public static Lexicon ShortWords { get; } = Lexicon.From(Lexicon.English.Where(word => word.Length <= 5));

    public FakeTimeProvider Clock { get; } = new(new(2030, 5, 17, 12, 0, 0, TimeSpan.Zero));

    public ServerOptions Options { get; private set; }

    public string Url { get; private set; } = "";

    public IServiceProvider Services => running!.Services;

    public static async Task<TestServer> Start(Func<ServerOptions, ServerOptions>? configure = null)
    {
        var server = new TestServer();
        await server.Restart(configure);
        return server;
    }

    public static Task<TestServer> Start(Store store, Func<ServerOptions, ServerOptions>? configure = null) =>
        Start(options => (configure?.Invoke(options) ?? options) with { Database = Databases.New(store) });

    /// <summary>Starts another server on the same PostgreSQL database and clock.</summary>
    public Task<TestServer> StartPeer() =>
        Start(options => options with { Database = Options.Database, Time = Options.Time });

    public Db OpenDb() => Services.GetRequiredService<Database>().Open();

    public async Task Execute(string sql)
    {
        await using var db = OpenDb();
        await db.Database.ExecuteSqlRawAsync(sql);
    }

    public T Service<T>()
        where T : notnull => Services.GetRequiredService<T>();

    /// <summary>Moves the clock on with the server running. A jump of the clock alone counts as an outage.</summary>
    public async Task Pass(int seconds)
    {
        for (int second = 0; second < seconds; second++)
        {
            Clock.Advance(TimeSpan.FromSeconds(1));
            await Service<ServiceClock>().RunAsync();
        }
    }

    /// <summary>Starts again on the same port and data.</summary>
    public async Task Restart(Func<ServerOptions, ServerOptions>? configure = null)
    {
        await Stop();
        Options = configure?.Invoke(Options) ?? Options;
        if (Url == "" && Options is { Database: null } && Options.DataFolder == folder.Path)
            await Databases.PutEmptySqliteIn(folder);
        running = await TilewrightServer.StartAsync(Options);
        Url = running.Urls[0];
        Options = Options with { Urls = Url };
    }

    public async Task Stop()
    {
        if (running is not null)
            await running.DisposeAsync();
        running = null;
    }

    public Task<Answer> Get(string path, params (string Name, string Value)[] headers) =>
        Send("GET", path, null, headers);

    public Task<Answer> Post(string path, object? body = null, params (string Name, string Value)[] headers) =>
        Send("POST", path, body, headers);

    public async Task<Answer> Send(
        string method,
        string path,
        object? body = null,
        params (string Name, string Value)[] headers
    )
    {
        using var response = await Open(method, path, body, headers);
        var answered = response
            .Headers.Concat(response.Content.Headers)
            .ToDictionary(
                header => header.Key,
                header => string.Join(", ", header.Value),
                StringComparer.OrdinalIgnoreCase
            );
        return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), answered);
    }

    /// <summary>
    /// Sends a request and returns once the headers are in. A body that is no <see cref="HttpContent"/> goes as JSON.
    /// </summary>
    public async Task<HttpResponseMessage> Open(
        string method,
        string path,
        object? body,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(new(method), Url + path);
        request.Content = body is null ? null : body as HttpContent ?? JsonContent.Create(body);
        foreach (var (name, value) in headers)
            request.Headers.Add(name, value);
        return await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        http.Dispose();
        folder.Dispose();
    }
}

internal sealed record Answer(int Status, string Text, IReadOnlyDictionary<string, string> Headers)
{
    public JsonElement Json => JsonElement.Parse(Text);

    public JsonElement this[string key] => Json.GetProperty(key);

    /// <summary>Asserts that this is a problem of this status, whose message says this.</summary>
    public void ShouldRefuse(int status, string expected)
    {
        Assert.Equal((status, "application/problem+json"), (Status, Headers["Content-Type"]));
        Assert.Contains(expected, this["message"].GetString());
    }
}
