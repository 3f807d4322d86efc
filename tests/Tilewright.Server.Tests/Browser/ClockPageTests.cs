using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class ClockPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_game_from_the_front_page_has_a_limit_and_clean_words_by_default()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Button("Play Bramble").ClickAsync();

        await Expect(visit.Page.Locator("#rules")).ToContainTextAsync("A turn that takes over 3 days loses the game.");
        var view = await visit.Server.Get($"/api/v1/games/{visit.GameId}");
        Assert.True(view["rules"].GetProperty("clean_words").GetBoolean());
    }

    [Theory]
    [InlineData("club", "25 minutes each. Overtime costs ten points a minute, and past 10 minutes the game.")]
    [InlineData("blitz", "3 minutes each, and 5 seconds more a turn. Overtime costs ten points a minute, and past 1")]
    public async Task A_preset_and_the_ten_point_challenge_reach_the_game(string preset, string clock)
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Page.GetByText("house rules").ClickAsync();
        await visit.Page.GetByLabel("Clock").SelectOptionAsync(preset);
        await visit.Page.GetByLabel("Words that are not in the list").SelectOptionAsync("ten_points");
        await visit.Button("Play Bramble").ClickAsync();

        await Expect(visit.Page.Locator("#rules")).ToContainTextAsync($"gives the other player ten points. {clock}");
        await Expect(visit.Page.Locator(".plate .clock").First).ToContainTextAsync(":");
    }

    [Fact]
    public async Task A_player_who_walks_away_is_shown_as_away_and_loses_on_time()
    {
        await using var visit = await Visit.Open(chromium);
        var plate = visit.Page.Locator(".plate").First;
        var ann = await visit.JoinAnn(turnSeconds: 20);
        await Expect(plate).ToContainTextAsync("Ann guest, to move, away");
        await Expect(plate.Locator(".clock")).ToContainTextAsync(" left");
        using (await ann.Follow())
            await Expect(plate).ToContainTextAsync("Ann guest, to move, connected");

        await visit.Server.Pass(seconds: 22);

        await Expect(visit.Page.Locator("#result-title")).ToHaveTextAsync("You won on time");
        await Expect(visit.Page.Locator("#result-place")).ToHaveTextAsync("Ann ran out of time.");
    }
}
