using Tilewright.Server.Hosting.Pages;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

/// <summary>Whatever the server changes in the middle of a gesture, the page shows exactly the player's rack.</summary>
public sealed class DraftTests(Chromium chromium)
{
    [Fact]
    public async Task Any_gestures_among_any_deals_show_exactly_the_rack()
    {
        await using var visit = await Visit.Open(chromium, "/judge");
        string properties = Repository.PathOf("tests/Tilewright.Server.Tests/Browser/draft-properties.js");
        await visit.Page.RouteAsync("**/properties.js", route => route.FulfillAsync(new() { Path = properties }));

        string? fault = await visit.Page.EvaluateAsync<string?>(
            "async board => (await import('/properties.js')).findFault((await import(board)).board_draft.Draft, 2000)",
            ClientFiles.Url("board.js")
        );

        Assert.Null(fault);
    }

    [Fact]
    public async Task A_tile_in_the_air_when_its_square_is_covered_stays_one_tile()
    {
        await using var visit = await Visit.Open(chromium);
        var ann = await visit.JoinAnn();
        await visit.Held("D").DragToAsync(visit.Square("H8"));
        await visit.Square("H8").HoverAsync();
        await visit.Page.Mouse.DownAsync();
        await visit.Square("H9").HoverAsync();

        await ann.Move("8H CAT");
        await visit.ShouldSay("Your turn.");
        await visit.Page.Mouse.UpAsync();

        await Expect(visit.Tentative).ToHaveCountAsync(1);
        await Expect(visit.Page.Locator("#rack [data-tile]")).ToHaveCountAsync(6);
        await visit.Press("Escape");
        await Expect(visit.Tentative).ToHaveCountAsync(0);
        Assert.Equal("DEEGIOO", await visit.Rack());
    }
}
