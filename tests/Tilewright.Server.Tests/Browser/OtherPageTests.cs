using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class OtherPageTests(Chromium chromium)
{
    [Fact]
    public async Task The_word_finder_answers_as_you_type_and_its_address_holds_the_search()
    {
        await using var visit = await Visit.Open(chromium, "/words", phone: true);
        var words = visit.Page.Locator("#matches li");
        await visit.Page.Keyboard.TypeAsync("quiz");
        await Expect(words.First).ToHaveTextAsync("quiz 22");
        await Expect(visit.Page.Locator("#verdict")).ToContainTextAsync("QUIZ is a word");
        await Expect(visit.Page.Locator("#matches h2").First).ToHaveTextAsync("4 letters");
        await visit.Button("quiz 22").TapAsync();
        await Expect(visit.Page.Locator(".word-hooks dd")).ToHaveTextAsync(["S", "none"]);
        await visit.ShouldBeAccessible();
        await visit.Press("Escape");

        await visit.Page.GetByLabel("Letters").FillAsync("quiz??");
        await visit.Page.GetByLabel("Pattern").FillAsync("s*");
        await visit.OpenAddressAfresh();
        await Expect(words.Filter(new() { HasText = "squiz" })).ToHaveTextAsync("squiz 22");
        await Expect(words.First).ToHaveTextAsync("squib 12");

        await visit.Page.GetByLabel("Letters").FillAsync("");
        await Expect(words).ToHaveCountAsync(200);
        await visit.Button("Show more").ClickAsync();
        await Expect(words).ToHaveCountAsync(400);

        await visit.Page.GetByLabel("Letters").FillAsync("a<b");
        await Expect(visit.Page.Locator("#summary")).ToContainTextAsync("'<'");
    }

    [Fact]
    public async Task An_onlooker_reaches_a_finished_game_from_the_leaderboard()
    {
        await using var visit = await Visit.Open(chromium, "/leaderboard?show=all", phone: true);
        await (await Player.Start(visit.Server, "daily", new string('W', 40))).Play("8H CAT", "-");
        await Expect(visit.Page.Locator("#leaderboard a")).ToBeVisibleAsync();
        await visit.ShouldBeAccessible();

        await visit.Page.Locator("#leaderboard a").ClickAsync();
        await visit.ShouldSay("stays private");
        visit.Server.Clock.Advance(TimeSpan.FromDays(1));
        await visit.Page.ReloadAsync();
        await Expect(visit.Page.Locator("#top-plays tr")).ToHaveCountAsync(2);
        await Expect(visit.Page.Locator("#result")).ToBeHiddenAsync();
        await visit.ShouldBeAccessible();
    }

    [Fact]
    public async Task The_api_page_tries_a_route_with_nothing_from_elsewhere()
    {
        await using var visit = await Visit.Open(chromium, "/docs/");
        await (await Player.Start(visit.Server, "daily", "Wilhelmina")).Play("-");
        var route = visit.Page.Locator("details[open]");
        await visit.Page.GetByText("GET /api/v1/leaderboard", new() { Exact = true }).ClickAsync();
        await route.GetByLabel("limit").FillAsync("many");
        await visit.Button("Send").ClickAsync();
        await Expect(route.GetByRole(AriaRole.Status)).ToHaveTextAsync("Status 400");

        await route.GetByLabel("limit").FillAsync("1");
        await visit.Button("Send").ClickAsync();
        await Expect(route.GetByLabel("Answer", new() { Exact = true })).ToContainTextAsync("Wilhelmina");
        await visit.ShouldBeAccessible();
    }
}
