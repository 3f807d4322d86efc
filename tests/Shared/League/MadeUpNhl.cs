using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using Tilewright.League;

namespace Tilewright.Tests;

/// <summary>The NHL's service on loopback, with its redirects, made-up teams and faults on request.</summary>
internal sealed class MadeUpNhl : IDisposable
{
    private static readonly Dictionary<string, int> SeasonsByEnd = new()
    {
        ["2024-04-18"] = 20232024,
        ["2025-04-17"] = 20242025,
        ["2026-04-16"] = 20252026,
    };

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<string, ConcurrentQueue<string>> faults = new();
    private readonly IReadOnlyList<Team> teams;

    public MadeUpNhl(IReadOnlyList<Team>? teams = null)
    {
        this.teams = teams ?? MadeUp.Teams(teams: 4, playersEach: 3);
        listener.Start();
        Url = $"http://{listener.LocalEndpoint}/v1";
        _ = Task.Run(AcceptAsync);
    }

    public string Url { get; }

    /// <summary>What was asked for, redirects left out: a team's abbreviation, "standings" or "seasons".</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    public string LastHeaders { get; private set; } = "";

    public bool IsSummer { get; set; }

    /// <summary>
    /// Whether a connection is left open after its answer, and closed just as the next request arrives.
    /// </summary>
    public bool DropsIdleConnections { get; set; }

    /// <summary>
    /// Spoils the next answers about something: with a status, "junk", "odd", "empty", "nameless", "cut", "drop" or
    /// "hang".
    /// </summary>
    public void Fail(string subject, params string[] kinds) => faults[subject] = new(kinds);

    public void Dispose() => listener.Dispose();

    private static string Response(int status, string body = "", string header = "") =>
        $"HTTP/1.1 {status} Status\r\nConnection: close\r\n{header}Content-Length: "
        + $"{Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";

    private static string Redirect(string path) => Response(307, header: $"Location: /v1/{path}\r\n");

    private static object Translated(string text) => new { @default = text };

    private static object Roster(Team team) =>
        new
        {
            forwards = team.Players.Select(player => new
            {
                id = player.Id,
                firstName = Translated($"{player.FirstName} "),
                lastName = Translated(player.LastName),
                positionCode = player.Position,
                birthCountry = player.Country,
            }),
        };

    private static object SeasonList() =>
        new
        {
            currentDate = "2026-01-10",
            seasons = SeasonsByEnd.Select(season => new { id = season.Value, standingsEnd = season.Key }),
        };

    private async Task AcceptAsync()
    {
        try
        {
            while (true)
                _ = ServeAsync(await listener.AcceptTcpClientAsync());
        }
        catch (Exception stopped)
            when (stopped is SocketException or ObjectDisposedException or InvalidOperationException)
        {
            // The test is over.
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        using var reader = new StreamReader(client.GetStream());
        var head = new List<string>();
        while (await reader.ReadLineAsync() is { Length: > 0 } line)
            head.Add(line);
        if (head is [])
            return;
        LastHeaders = string.Join('\n', head);

        string? answer = Answer(head[0].Split(' ')[1].Split('/')[2..]);
        if (DropsIdleConnections)
            answer = answer?.Replace("Connection: close\r\n", "");
        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(answer ?? ""));
        if (answer is null || DropsIdleConnections)
            await reader.ReadLineAsync();
    }

    private string? Answer(string[] path) =>
        path switch
        {
            ["standings", "now"] => Redirect(IsSummer ? "standings/2026-08-01" : "standings/2026-04-16"),
            ["roster", var team, "current"] => Redirect($"roster/{team}/20252026"),
            ["standings-season"] => Answer("seasons", SeasonList()),
            ["standings", var day] => Answer("standings", Standings(day)),
            ["roster", var abbreviation, _] => Answer(
                abbreviation,
                Roster(teams.Single(team => team.Abbreviation == abbreviation))
            ),
            _ => Response(404),
        };

    private string? Answer(string subject, object body)
    {
        Requests.Enqueue(subject);
        string json = JsonSerializer.Serialize(body);
        if (!faults.TryGetValue(subject, out var waiting) || !waiting.TryDequeue(out string? fault))
            return Response(200, json);
        return fault.Split(' ') switch
        {
            ["junk"] => Response(200, json[..20]),
            ["odd"] => Response(200, "[1, 2]"),
            ["empty"] => Response(200, """{"forwards": [], "defensemen": [], "goalies": []}"""),
            ["nameless"] => Response(
                200,
                json[..^1] + """, "goalies": [{"id": 1, "lastName": {"default": "Zzyzx"}}]}"""
            ),
            ["cut"] => Response(200, json)[..^20],
            ["drop"] => "",
            ["hang"] => null,
            ["429", var seconds] => Response(429, header: $"Retry-After: {seconds}\r\n"),
            _ => Response(int.Parse(fault, CultureInfo.InvariantCulture), "<html>Error</html>"),
        };
    }

    private object Standings(string day) =>
        new
        {
            standings = teams
                .Where(_ => SeasonsByEnd.ContainsKey(day))
                .Select(team => new
                {
                    seasonId = SeasonsByEnd[day],
                    teamAbbrev = Translated(team.Abbreviation),
                    teamName = Translated(team.Name),
                    divisionName = team.Division,
                    conferenceName = team.Conference,
                    points = team.StandingsPoints,
                }),
        };
}
