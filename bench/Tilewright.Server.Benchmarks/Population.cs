using System.Net.Http.Json;
using System.Text.Json;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Many accounts with ten rated games for each, all copies of one real game with its turns. A few players have
/// thousands of games, and most have a handful.
/// </summary>
internal sealed class Population(int accounts)
{
    private const int GamesPerAccount = 10;
    private const int RowsPerInsert = 20_000;
    private const string IdCharacters = "23456789bcdfghjkmnpqrstvwxz";

    private readonly Random random = new(1);

    public static async Task<Population> StoreAsync(Site site, int accounts, CancellationToken stop)
    {
        await site.StartAsync(stop);
        await PlayRatedGameAsync(site, stop);
        site.Servers[0].Dispose();

        var population = new Population(accounts);
        population.CopyAccounts(site);
        population.CopyGames(site);
        site.Execute("DROP TABLE people; DROP TABLE pairs");

        // PostgreSQL would have gathered its statistics as the tables grew.
        if (site.Cluster is not null)
            site.Execute("VACUUM ANALYZE");
        site.Checkpoint();
        return population;
    }

    /// <summary>A player's name, drawn as often as they play.</summary>
    public string DrawName() => $"player{DrawAccount()}";

    private static async Task PlayRatedGameAsync(Site site, CancellationToken stop)
    {
        var server = site.Servers[0];
        var request = new { mode = "friends", rated = true };
        var host = await Api.CallAsync<View>(server, "", await SignUpAsync("Ann"), request, stop);
        var view = await Api.CallAsync<View>(server, $"/{host.Id}/seats", await SignUpAsync("Bob"), new { }, stop);
        string?[] tokens = [host.Token, view.Token];
        while (!view.IsOver)
        {
            string? token = tokens[view.ToMove!.Value];
            view = await Api.CallAsync<View>(server, $"/{host.Id}", token, null, stop);
            var turn = new { turn = view.Turn, move = view.ChooseMove() };
            view = await Api.CallAsync<View>(server, $"/{host.Id}/turns", token, turn, stop);
        }
        while (site.Count("RatingChanges") < 2)
            await Task.Delay(100, stop);

        async Task<string?> SignUpAsync(string name)
        {
            using var answer = await Api.SendAsync(
                server,
                "/accounts",
                null,
                new { name, password = "a bench run" },
                stop
            );
            return (await answer.Content.ReadFromJsonAsync<JsonElement>(stop)).GetProperty("token").GetString();
        }
    }

    private static void Fill(Site site, string table, string columns, IEnumerable<string> rows)
    {
        site.Execute($"CREATE TABLE {table} ({columns})");
        foreach (string[] batch in rows.Chunk(RowsPerInsert))
            site.Execute($"INSERT INTO {table} VALUES ({string.Join("), (", batch)})");
    }

    private int DrawAccount() => (int)(accounts * Math.Pow(random.NextDouble(), 2));

    // There are two originals, so each row of people makes two accounts.
    private void CopyAccounts(Site site)
    {
        Fill(site, "people", "even INTEGER", Enumerable.Range(0, accounts / 2).Select(pair => $"{2 * pair}"));
        const string Number = """(even + CASE WHEN "Name" = 'Ann' THEN 0 ELSE 1 END)""";
        const string Rated =
            """(even + CASE WHEN "AccountId" = (SELECT MIN("AccountId") FROM originals) THEN 0 ELSE 1 END)""";
        site.CopyRows(
            "Accounts",
            "people",
            new()
            {
                ["Id"] = $"'account' || {Number}",
                ["Name"] = $"'player' || {Number}",
                ["NameKey"] = $"'PLAYER' || {Number}",
                ["Lookalike"] = $"'player' || {Number}",
            }
        );
        site.CopyRows(
            "Ratings",
            "people",
            new()
            {
                ["AccountId"] = $"'account' || {Rated}",
                ["Value"] = $"800 + {Rated} * 7919 % 15000 / 10.0",
                ["SettledUntil"] = "'2100-01-01 00:00:00'",
            }
        );
    }

    private void CopyGames(Site site)
    {
        int games = GamesPerAccount * accounts;
        var ids = Enumerable
            .Range(0, games)
            .Select(_ => random.GetString(IdCharacters, 12))
            .Order(StringComparer.Ordinal);
        Fill(
            site,
            "pairs",
            "game TEXT, place INTEGER, host INTEGER, guest INTEGER, ended TIMESTAMPTZ",
            ids.Select(PairOf)
        );

        const string Player = """CASE WHEN "Seat" = 0 THEN host ELSE guest END""";
        site.CopyRows("Games", "pairs", new() { ["Id"] = "game", ["FinishedAt"] = "ended" });
        site.CopyRows(
            "Seats",
            "pairs",
            new()
            {
                ["GameId"] = "game",
                ["PlayerId"] = $"'account' || {Player}",
                ["Name"] = $"'player' || {Player}",
            }
        );
        site.CopyRows("Turns", "pairs", new() { ["GameId"] = "game" });
        site.CopyRows("Results", "pairs", new() { ["GameId"] = "game" });
        site.CopyRows(
            "RatingChanges",
            "pairs",
            new()
            {
                ["GameId"] = "game",
                ["AccountId"] = $"'account' || {Player}",
                ["Number"] = "place",
            }
        );
    }

    private string PairOf(string id, int place)
    {
        int host = DrawAccount();
        int guest = DrawAccount();
        if (guest == host)
            guest = (host + 1) % accounts;
        var ended = DateTime.UtcNow.AddSeconds(-random.Next(365 * 86_400));
        return $"'{id}', {place}, {host}, {guest}, '{ended:yyyy-MM-dd HH:mm:ss}'";
    }
}
