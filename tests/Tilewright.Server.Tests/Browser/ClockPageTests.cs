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

    [Fact]
    public async Task A_player_who_walks_away_is_shown_as_away_and_loses_on_time()
    {
        await using var visit = await Visit.Open(chromium);
        var plate = visit.Page.Locator(".plate").First;
        var ann = await visit.JoinAnn(turnSeconds: 20);
        await Expect(plate).ToContainTextAsync("Ann, to move, away");
        await Expect(plate.Locator(".clock")).ToContainTextAsync(" left");
        using (await ann.Follow())
            await Expect(plate).ToContainTextAsync("Ann, to move, connected");

        await visit.Server.Pass(seconds: 22);

        await Expect(visit.Page.Locator("#result-title")).ToHaveTextAsync("You won on time");
        await Expect(visit.Page.Locator("#result-place")).ToHaveTextAsync("Ann ran out of time.");
    }
}
