using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

/// <summary>Each way of making a turn.</summary>
public sealed class PlayingTests(Chromium chromium)
{
    [Fact]
    public async Task A_turn_by_dragging_with_a_mouse()
    {
        await using var visit = await Visit.StartGame(chromium);
        await visit.Held("T").DragToAsync(visit.Held("A"));
        Assert.Equal("TACIQS?", await visit.Rack());

        await visit.Held("C").DragToAsync(visit.Square("I8"));
        await visit.Held("A").DragToAsync(visit.Square("H8"));
        await visit.Held("Q").DragToAsync(visit.Square("J8"));
        await visit.Square("J8").DragToAsync(visit.Held("?"));
        await visit.Held("T").DragToAsync(visit.Square("J8"));
        await visit.ShouldSay("ACT = 10 points");
        await visit.Square("I8").DragToAsync(visit.Square("H8"));
        await visit.ShouldSay("CAT = 10 points");

        await visit.Button("Play 10").ClickAsync();
        await visit.ShouldSay("You played CAT for 10.");
        Assert.Equal("IS?QDGO", await visit.Rack());
        await Expect(visit.Page.Locator("#turns tr")).ToHaveTextAsync(["CAT +10 10"]);
        await Expect(visit.Page.Locator("#unseen li").Nth(2)).ToContainTextAsync("C: 1");
    }

    [Fact]
    public async Task A_turn_by_touch_on_a_small_phone()
    {
        await using var visit = await Visit.StartGame(chromium, phone: true);
        foreach (string part in new[] { "#board", "#rack", "#play" })
            await Expect(visit.Page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 1 });

        await (await Finger.On(visit.Page)).Drag(visit.Held("C"), visit.Square("H8"), roll: 16);
        await Expect(visit.Square("H8")).ToHaveAttributeAsync("data-tile", "C");
        await visit.Held("A").TapAsync();
        await visit.Square("H9").TapAsync();

        // A second tap turns the arrow down, and tiles then go where it points.
        await visit.Square("H10").TapAsync();
        await visit.Square("H10").TapAsync();
        await visit.Held("?").TapAsync();
        await Expect(visit.Tentative).ToHaveCountAsync(2);
        await visit.ShouldBeAccessible();
        await visit.Button("R").TapAsync();
        await visit.Held("T").TapAsync();

        await visit.Button("Play 10").TapAsync();
        await visit.ShouldSay("CART for 10");
        await visit.ShouldBeAccessible();
    }

    [Fact]
    public async Task Play_goes_on_once_a_turn_shows_though_its_answer_is_late()
    {
        await using var visit = await Visit.StartGame(chromium);
        await visit.Page.RouteAsync("**/turns", route => route.FetchAsync(), new() { Times = 1 });

        await visit.Make(Play.Parse("8H CAT"));
        await visit.ShouldSay("CAT for 10");
        await visit.Make(Play.Parse("8K S"));

        await visit.ShouldSay("CATS for 6");
    }

    [Fact]
    public async Task A_game_by_keyboard_alone()
    {
        await using var visit = await Visit.Open(chromium);
        await TabTo(visit, "[value=daily]");
        await visit.Press("Enter");
        await visit.ShouldSay("Make a word");

        await TabTo(visit, "[data-square=H8]");
        await Expect(visit.Square("H8")).ToHaveAccessibleNameAsync("H8, empty, centre, double word");
        await visit.Press("ArrowLeft c a q Backspace t Enter");
        await visit.ShouldSay("CAT for 10");

        // Down from G7, through the C that is there, with the blank for the W that is not on the rack.
        await visit.Press("ArrowLeft ArrowLeft ArrowLeft ArrowUp Space s c o w");
        await Expect(visit.Square("G10")).ToHaveAccessibleNameAsync("G10, blank as W, not played yet");
        await visit.Press("Enter");
        await visit.ShouldSay("SCOW for 7");

        await TabTo(visit, "#rack .slot");
        await visit.Press("Shift+ArrowRight");
        Assert.StartsWith("QI", await visit.Rack());

        await TabTo(visit, "#exchange");
        await visit.Press("Enter Space");
        await TabTo(visit, "dialog .primary");
        await visit.Press("Enter");
        await visit.ShouldSay("You swapped Q");

        await visit.Press("Shift+Tab Enter Tab Enter");
        await Expect(visit.Page.Locator("#result-title")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_refused_play_says_why_marks_the_squares_and_stays()
    {
        await using var visit = await Visit.StartGame(chromium);
        await visit.Press("q t");
        await visit.ShouldSay("QT is not in the word list.");
        await visit.Press("Enter");
        await Expect(visit.Status).ToHaveAttributeAsync("data-tone", "error");
        await Expect(visit.Page.Locator("[data-fault][data-tentative]")).ToHaveCountAsync(2);
        await visit.ShouldBeAccessible();

        await visit.Button("Recall").ClickAsync();
        await Expect(visit.Page.Locator("[data-fault], [data-tentative]")).ToHaveCountAsync(0);
        var orders = new HashSet<string>();
        for (int i = 0; i < 4; i++)
        {
            await visit.Button("Shuffle").ClickAsync();
            orders.Add(await visit.Rack());
        }
        Assert.True(orders.Count > 1);
        Assert.All(orders, order => Assert.Equal(Rack.Parse("ACIQST?"), Rack.Parse(order)));
    }

    [Fact]
    public async Task Enter_plays_after_a_click_on_shuffle()
    {
        await using var visit = await Visit.StartGame(chromium);
        await visit.Press("c a t");

        await visit.Button("Shuffle").ClickAsync();
        await visit.Press("Enter");

        await visit.ShouldSay("You played CAT for 10.");
    }

    private static async Task TabTo(Visit visit, string selector)
    {
        for (int presses = 0; await visit.Page.Locator($"{selector}:focus").CountAsync() == 0; presses++)
        {
            Assert.True(presses < 30, $"Tab never reaches {selector}.");
            await visit.Press("Tab");
        }
    }
}
