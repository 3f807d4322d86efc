using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

public sealed class HostingTests
{
    [Fact]
    public async Task A_port_in_use_is_named()
    {
        await using var first = await TestServer.Start();
        var refusal = await Assert.ThrowsAsync<ServerStartException>(() => TilewrightServer.StartAsync(first.Options));
        Assert.StartsWith($"Can't listen on {first.Url}: the port is in use.", refusal.Message);
    }

    [Theory]
    [InlineData("8080", "http://127.0.0.1:8080", true)]
    [InlineData("localhost:8080/", "http://localhost:8080", true)]
    [InlineData("http://[::1]:1; http://127.0.0.1:2", "http://[::1]:1 http://127.0.0.1:2", true)]
    [InlineData("http://127.0.0.1:1;http://*:2", "http://127.0.0.1:1 http://[::]:2", false)]
    [InlineData("http://0.0.0.0:80", "http://0.0.0.0:80", false)]
    public void Addresses_read_as_people_type_them(string typed, string expected, bool loopback)
    {
        var addresses = ListenAddresses.Parse(typed);
        Assert.Equal((expected, loopback), (string.Join(' ', addresses.Urls), addresses.AreLoopback));
    }

    [Theory]
    [InlineData("http://localhots:5000")]
    [InlineData("http://127.0.0.1:99999")]
    [InlineData("http://127.0.0.1:5000/game")]
    [InlineData("https://127.0.0.1:5000")]
    [InlineData("")]
    public void A_bad_address_is_named(string typed) =>
        Assert.Contains($"'{typed}'", Assert.Throws<ServerStartException>(() => ListenAddresses.Parse(typed)).Message);

    [Fact]
    public async Task A_problem_can_be_read_as_it_comes_and_can_not_steer_a_terminal()
    {
        await using var server = await TestServer.Start();

        var refusal = await server.Get("/api/v1/caf%C3%A9%1B%C2%9B");

        Assert.Contains("'/api/v1/café", refusal.Text);
        Assert.DoesNotContain(refusal.Text, char.IsControl);
        Assert.Equal("nosniff", refusal.Headers["X-Content-Type-Options"]);
    }

    [Fact]
    public async Task A_wrong_path_gets_a_problem_under_the_api_and_a_page_elsewhere()
    {
        await using var server = await TestServer.Start();
        (await server.Get("/api/v1/nothing")).ShouldRefuse(404, "'/api/v1/nothing'. /docs lists the routes.");

        var page = await server.Get("/<b>");
        Assert.Equal(404, page.Status);
        Assert.Contains("&lt;b&gt;", page.Text);
        Assert.StartsWith("default-src 'self'", page.Headers["Content-Security-Policy"]);

        var styles = await server.Get(Regex.Match(page.Text, "/assets/[^\"]+css").Value);
        Assert.Equal((200, "text/css; charset=utf-8"), (styles.Status, styles.Headers["Content-Type"]));
    }

    [Fact]
    public async Task A_stop_ends_the_event_streams_cleanly()
    {
        await using var server = await TestServer.Start();
        using var events = await (await Player.Start(server)).Follow();
        await events.Next("state");
        await server.Stop();
        Assert.False(await events.HasMore());
    }

    [Fact]
    public async Task Metrics_reach_the_collector_by_the_time_the_server_has_stopped()
    {
        var received = new ConcurrentQueue<string>();
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var collector = builder.Build();
        collector.Run(async http =>
            received.Enqueue(
                http.Request.Path + await new StreamReader(http.Request.Body, Encoding.Latin1).ReadToEndAsync()
            )
        );
        await collector.StartAsync(TestContext.Current.CancellationToken);

        await using var server = await TestServer.Start(options =>
            options with
            {
                MetricsEndpoint = new(collector.Urls.Single()),
            }
        );
        var ann = await Player.Start(server);
        await ann.Play("-");
        await server.Stop();
        string sent = string.Concat(received);
        Assert.StartsWith("/v1/metrics", sent);
        Assert.All(
            ["tilewright.games", "tilewright.turns", "http.server.request.duration", "/games/{id}/turns"],
            name => Assert.Contains(name, sent)
        );
        Assert.DoesNotContain(ann.Id, sent);
    }
}
