using System.Text.Json;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Tests;

internal static class Release
{
    /// <summary>Starts a server on a release's database, and asserts that it answers as that release did.</summary>
    /// <param name="data">The release's folder in tests/releases.</param>
    /// <param name="folder">The data folder.</param>
    /// <param name="postgres">Where the database is, if it is not in the data folder.</param>
    public static async Task ShouldOpenWhole(string data, TempFolder folder, string? postgres = null)
    {
        var words = Lexicon.Load(Repository.PathOf($"tests/releases/{data.Split('/')[0]}/words.txt"));
        await using var server = await TestServer.Start(options =>
            options with
            {
                DataFolder = folder.Path,
                Database = postgres,
                OpenLexicon = () => words,
            }
        );
        var exchanges = File.ReadAllLines(Repository.PathOf($"tests/releases/{data}/answers.jsonl"))
            .Select(line => JsonElement.Parse(line))
            .ToList();

        Assert.Empty(await server.Service<Database>().RowsAsync<GameRow>("""WHERE "NeedsUpgrade" """));
        Assert.Empty(
            await server.Service<Database>().RowsAsync<SeatRow>("""WHERE "PlayerId" IS NULL AND "Level" IS NULL""")
        );
        Assert.Contains(exchanges, exchange => exchange.Pick("method") == "POST");
        foreach (var exchange in exchanges)
        {
            object? body = exchange.TryGetProperty("body", out var sent) ? sent : null;
            List<(string, string)> headers = [];
            if (exchange.TryGetProperty("seat", out var token))
                headers.Add(("Authorization", $"Bearer {token}"));
            if (exchange.TryGetProperty("cookie", out var cookie))
                headers.Add(("Cookie", $"{cookie}"));
            var answer = await server.Send(exchange.Pick("method"), exchange.Pick("path"), body, [.. headers]);
            ShouldHold(exchange.GetProperty("answer"), answer.Json, exchange.Pick("path"));
        }
    }

    /// <summary>A later release may add fields, but not change or drop one.</summary>
    public static void ShouldHold(JsonElement then, JsonElement now, string place)
    {
        if (then.ValueKind == JsonValueKind.Object)
        {
            foreach (var field in then.EnumerateObject())
            {
                Assert.True(now.TryGetProperty(field.Name, out var value), $"{place} lost {field.Name}: {now}");
                ShouldHold(field.Value, value, $"{place}.{field.Name}");
            }
        }
        else if (then.ValueKind == JsonValueKind.Array)
        {
            Assert.True(then.GetArrayLength() == now.GetArrayLength(), $"{place} was {then}, and is {now}.");
            foreach (var (before, after) in then.EnumerateArray().Zip(now.EnumerateArray()))
                ShouldHold(before, after, $"{place}[]");
        }
        else
            Assert.True(JsonElement.DeepEquals(then, now), $"{place} was {then}, and is {now}.");
    }
}
