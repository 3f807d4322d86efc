using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

public sealed class PlayerNameTests
{
    [Theory]
    [InlineData("  Zoë \t <b>&'x\n", "Zoë <b>&'x")]
    [InlineData(null, "Guest")]
    [InlineData(" \u200B ", "Guest")]
    public void A_name_loses_only_its_stray_spaces(string? typed, string expected) =>
        Assert.Equal(expected, PlayerName.Read(typed));

    [Fact]
    public void The_limit_counts_characters_and_not_utf16_units()
    {
        string longest = string.Concat(Enumerable.Repeat("🦉", 40));
        Assert.Equal(longest, PlayerName.Read(longest));
        Assert.Throws<ProblemException>(() => PlayerName.Read(longest + "x"));
    }

    [Fact]
    public async Task Every_way_of_giving_a_name_checks_it()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server);
        (await server.Post("/api/v1/games", new { mode = "solitaire", name = new string('x', 5000) })).ShouldRefuse(
            400,
            "at most 40 characters"
        );
        (await server.Send("PATCH", $"{ann.Path}/seats/mine", new { name = "a\u202Eb" }, ann.Token)).ShouldRefuse(
            400,
            "control characters"
        );

        var page = await server.Post("/games", new FormUrlEncodedContent([new("name", "\u001B[2J")]));
        Assert.Equal(400, page.Status);
        Assert.Contains("control characters", page.Text);
    }
}
