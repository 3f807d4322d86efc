using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tilewright.Cli.Tests;

public sealed class ServeTests : IDisposable
{
    private readonly CommandRunner cli = new();

    public void Dispose() => cli.Dispose();

    [Fact]
    public void A_port_in_use_gets_one_line()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        cli.Run(
                "serve",
                "--urls",
                $"http://{taken.LocalEndpoint}",
                "--lexicon",
                cli.Folder.Write("words.txt", "cat\ndog\n")
            )
            .ShouldRefuse($"Can't listen on http://{taken.LocalEndpoint}: the port is in use.");
    }

    [Fact]
    public void A_data_folder_that_cannot_be_made_gets_one_line()
    {
        cli.Folder.Write("data", "a file in the folder's place");
        cli.Run("serve", "--urls", "0").ShouldRefuse($"The data folder '{cli.Folder["data"]}' can't be written to.");
    }

    [Fact]
    public async Task A_real_server_logs_requests_as_json_with_no_secret_is_backed_up_and_stops_on_a_signal()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        var stop = TestContext.Current.CancellationToken;
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "tilewright.dll"),
            "serve",
            "--urls",
            "0",
            "--data",
            cli.Folder["data"],
            "--lexicon",
            cli.Folder.Write("words.txt", "cat\ndog\n"),
            "--log-format",
            "json",
            "--log-requests",
        ];
        using var server = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        try
        {
            string url = Regex.Match((await server.StandardOutput.ReadLineAsync(stop))!, "http://[0-9.:]+").Value;
            using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(url) };
            using var started = await http.PostAsJsonAsync("/api/v1/games", new { }, stop);
            var view = await started.Content.ReadFromJsonAsync<JsonElement>(stop);
            var id = view.GetProperty("id").GetString()!;
            var token = view.GetProperty("token").GetString()!;
            http.DefaultRequestHeaders.Authorization = new("Bearer", token);
            await http.PostAsJsonAsync($"/api/v1/games/{id}/turns?token={token}", new { turn = 0, move = "-" }, stop);
            await http.GetAsync($"/api/v1/games/{token}", stop);

            string backup = cli.Folder["backup.db"];
            Assert.Equal(
                "{\"games\":1,\"turns\":1,\"added_words\":0}\n",
                cli.Run("database", "backup", backup, "--json").Output
            );
            cli.Run("database", "backup", backup).ShouldRefuse("add --force");
            cli.Run("database", "copy").ShouldRefuse("with --database");

            await Process.Start("sh", ["-c", $"kill -TERM {server.Id}"]).WaitForExitAsync(stop);
            string log = await server.StandardError.ReadToEndAsync(stop);
            await server.WaitForExitAsync(stop);
            Assert.Equal(0, server.ExitCode);
            var entries = log.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonElement.Parse(line).GetProperty("State"));
            Assert.Contains(
                $"/api/v1/games/{{id}}/turns 200 {id}",
                entries.Select(entry =>
                    $"{entry.GetProperty("Route")} {entry.GetProperty("Status")} {entry.GetProperty("Game")}"
                )
            );
            Assert.DoesNotContain(token, log);
            Assert.DoesNotContain(started.Headers.GetValues("Set-Cookie").Single().Split('=', ';')[1], log);
        }
        finally
        {
            server.Kill();
        }
    }

    [Theory]
    [InlineData("--lexicon", "no-such-list.txt", "no-such-list.txt")]
    [InlineData("--public-url", "words.example.org", "--public-url takes an address")]
    [InlineData("--rate-limit", "lots", "--rate-limit takes a number")]
    [InlineData("--trusted-proxies", "127.0.0.1,8080", "not '8080'")]
    [InlineData("--metrics-url", "collector", "not 'collector'")]
    [InlineData("--database", "words.db", "The PostgreSQL connection string can't be read")]
    public void A_bad_option_gets_one_line(string option, string value, string expected) =>
        cli.Run("serve", "--urls", "0", option, value).ShouldRefuse(expected);
}
