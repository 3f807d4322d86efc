using System.Text.Json;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Tests;

/// <summary>
/// Each folder of tests/releases is a data folder that a release wrote, with the answers that it gave. They are never
/// made again: a new format adds a new folder.
/// </summary>
public sealed class EarlierReleaseTests
{
    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Repository.PathOf("tests/releases")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task Its_games_words_and_leaderboard_open_whole_and_play_goes_on(string release)
    {
        string folder = Repository.PathOf($"tests/releases/{release}");
        await using var server = await TestServer.Start(options =>
        {
            File.Copy(Path.Combine(folder, Database.FileName), Path.Combine(options.DataFolder, Database.FileName));
            return options with { OpenLexicon = () => Lexicon.Load(Path.Combine(folder, "words.txt")) };
        });
        var exchanges = File.ReadLines(Path.Combine(folder, "answers.jsonl"))
            .Select(line => JsonElement.Parse(line))
            .ToList();

        Assert.Contains(exchanges, exchange => exchange.Pick("method") == "POST");
        foreach (var exchange in exchanges)
        {
            object? body = exchange.TryGetProperty("body", out var sent) ? sent : null;
            (string, string)[] headers = exchange.TryGetProperty("seat", out var token)
                ? [("Authorization", $"Bearer {token}")]
                : [];
            var answer = await server.Send(exchange.Pick("method"), exchange.Pick("path"), body, headers);
            ShouldHold(exchange.GetProperty("answer"), answer.Json, exchange.Pick("path"));
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_installed_list_and_leave_values_open(string release)
    {
        using var folder = new TempFolder();
        string data = Repository.PathOf($"tests/releases/{release}");
        var installed = new LexiconLibrary(Path.Combine(data, "lexicons"), new(folder.Path)).Open("pocket");
        var leaves = Leaves.Load(Path.Combine(data, "pocket.leaves"));
        var trained = JsonElement.Parse(File.ReadAllText(Path.Combine(data, "pocket.json")));

        Assert.Equal(
            File.ReadLines(Path.Combine(data, "words.txt")).Order(),
            installed.Lexicon.Select(word => word.Text).Order()
        );
        Assert.Equal(
            (installed.Lexicon.TileSet, trained.GetProperty("passes").GetInt32()),
            (leaves.TileSet, leaves.Passes)
        );
        Assert.All(trained.GetProperty("tiles").EnumerateArray(), tile =>
            Assert.Equal(tile.GetProperty("value").GetDouble(), leaves[Rack.Parse(tile.Pick("tile"), leaves.TileSet)])
        );
    }

    /// <summary>A later release may add fields, but not change or drop one.</summary>
    private static void ShouldHold(JsonElement then, JsonElement now, string place)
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
