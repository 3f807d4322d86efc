using Tilewright.League;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

/// <summary>A made-up NHL on loopback, and servers that ask it.</summary>
internal sealed class LeagueSite : IDisposable
{
    public MadeUpNhl Service { get; } =
        new([
            .. MadeUp.Teams(teams: 7, playersEach: 3),
            new(
                "XSS",
                "<script>",
                [new(1, "<b>", "Zzzzzzzz"), new(2, "Tim", "Stützle", "C") { Country = "DEU" }],
                "Fjord",
                "Dawn"
            ),
        ]);

    /// <summary>Asks until no fetch is in the way of the answer.</summary>
    public static async Task<Answer> Finished(TestServer server, string path)
    {
        var answer = await server.Get(path);
        return answer.Status == 202 || answer.Text.Contains("<progress") ? await Finished(server, path) : answer;
    }

    public ServerOptions Configure(ServerOptions options) => Configure(options, delaySeconds: 0);

    public ServerOptions Configure(ServerOptions options, int delaySeconds) =>
        options with
        {
            Nhl = new NhlOptions
            {
                ApiUrl = new(Service.Url),
                Delay = TimeSpan.FromSeconds(delaySeconds),
                Timeout = TimeSpan.FromHours(12),
                Time = options.Time,
            },
        };

    public void Dispose() => Service.Dispose();
}
