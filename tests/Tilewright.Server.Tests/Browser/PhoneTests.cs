using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class PhoneTests(Chromium chromium)
{
    [Fact]
    public async Task A_whole_game_is_played_by_touch_with_no_scrolling()
    {
        await using var visit = await Visit.Open(chromium, phone: true, words: Lexicon.English);
        var page = visit.Page;
        var finger = await Finger.On(page);
        await page.SetViewportSizeAsync(390, 844);
        await finger.Tap(page.GetByLabel("Nutmeg"));
        await finger.Tap(visit.Button("Play Nutmeg"));
        await visit.FixDeal();
        Assert.Equal(390, (await page.Locator("#board").BoundingBoxAsync())!.Width);

        // The same game runs beside the page's. Both sides take the top score, as that is how Nutmeg plays.
        var player = new ComputerPlayer(Lexicon.English, Level.Greedy) { CleanWords = true };
        var game = Game.Start(new(Lexicon.English), bag: Deals.Fixed);
        while (!game.IsOver)
        {
            var play = Assert.IsType<Play>(player.Choose(game, CancellationToken.None).Move);
            await Expect(page.Locator("#turns button")).ToHaveCountAsync(game.TurnCount);
            await Lay(visit, finger, play, byDragging: game.TurnCount % 4 == 0);
            await ShouldNotScroll(page);
            await finger.Tap(page.Locator("#play"));
            game = game.Play(play).OrThrow();
            if (!game.IsOver)
                game = game.Play(player.Choose(game, CancellationToken.None).Move).OrThrow();
        }

        int[] scores = [.. game.Players.Select(state => state.Score)];
        var best = game.Turns.Where(turn => turn.Seat == 0).MaxBy(turn => turn.Score)!;
        await Expect(page.Locator("#result-title")).ToHaveTextAsync(scores[0] > scores[1] ? "You won" : "Nutmeg won");
        await Expect(page.Locator("#podium li")).ToHaveTextAsync([$"You {scores[0]}", $"Nutmeg {scores[1]}"]);
        await Expect(page.Locator("#best-word")).ToContainTextAsync($"+{best.Score}");
        await Expect(page.Locator("#turning-point")).ToBeVisibleAsync();
        await visit.ShouldBeAccessible();
        await ShouldNotScroll(page);
        await finger.Tap(visit.Button("Rematch"));
        await Expect(page.Locator("#result")).ToBeHiddenAsync();
        await visit.ShouldSay("Your turn.");
    }

    [Theory]
    [InlineData(360, 640)]
    [InlineData(390, 664)]
    [InlineData(844, 390)]
    [InlineData(640, 360)]
    [InlineData(820, 1180)]
    [InlineData(1280, 720)]
    public async Task Everything_to_play_with_is_on_one_screen(int width, int height)
    {
        await using var visit = await Visit.Open(chromium, phone: true);
        await visit.Page.SetViewportSizeAsync(width, height);
        await visit.JoinAnn("Wilhelmina Featherstonehaugh");

        await ShouldNotScroll(visit.Page);
        foreach (string part in new[] { "#scores", "#board", "#status", "#rack", "#actions" })
            await Expect(visit.Page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 0.99f });
        const string Sides = "all => all.flatMap(one => [one.offsetWidth, one.offsetHeight]).filter(side => side > 0)";
        var sides = await visit
            .Page.Locator(".bar > :is(a, button), .actions button, .slot")
            .EvaluateAllAsync<int[]>(Sides);
        Assert.InRange(sides.Min(), width == 640 ? 41 : 44, 64);
        const string IsCut = "all => all.some(one => one.scrollWidth > one.clientWidth)";
        Assert.False(await visit.Page.Locator(".plate .who").EvaluateAllAsync<bool>(IsCut));
        if (width == 360)
            Assert.Equal(width, (await visit.Page.Locator("#board").BoundingBoxAsync())!.Width);
    }

    [Theory, InlineData(3), InlineData(4)]
    public async Task A_full_table_with_clocks_breaks_no_name_and_keeps_the_board_edge_to_edge(int seats)
    {
        await using var visit = await Visit.Open(chromium, phone: true);
        var host = await Player.Host(
            visit.Server,
            new
            {
                mode = "friends",
                name = "Wilhelmina",
                seats,
                clock_minutes = 25,
            }
        );
        foreach (string name in new[] { "Alexandra", "Sebastian" }.Take(seats - 2))
            await host.Invite(name);
        await visit.GoTo($"/games/{host.Id}");
        await visit.SitDown();
        await visit.ShouldSay("Waiting for Wilhelmina.");
        await visit.Page.EvaluateAsync("document.fonts.ready.then(() => null)");

        const string LinesOfNames = """
            all => all.map(who => {
              const name = new Range();
              name.selectNode(who.firstChild);
              return name.getClientRects().length;
            })
            """;
        var lines = await visit.Page.Locator(".plate .who").EvaluateAllAsync<int[]>(LinesOfNames);
        Assert.Equal(Enumerable.Repeat(1, seats), lines);
        Assert.Equal(360, (await visit.Page.Locator("#board").BoundingBoxAsync())!.Width);
        await ShouldNotScroll(visit.Page);
    }

    [Fact]
    public async Task The_board_zooms_to_the_first_tile_and_follows_a_pinch_and_a_pan()
    {
        await using var visit = await Visit.StartGame(chromium, phone: true);
        var finger = await Finger.On(visit.Page);
        async Task<float> Side() => (await visit.Square("H8").BoundingBoxAsync())!.Width;
        Assert.InRange(await Side(), 23, 25);

        await finger.Drag(visit.Held("C"), visit.Square("H8"), whileHeld: async () =>
        {
            var tile = (await visit.Page.Locator(".ghost").BoundingBoxAsync())!;
            Assert.True(tile.Y + tile.Height < (await Finger.CentreOf(visit.Square("H8"))).Y - 20);
            await Expect(visit.Page.Locator(".sight")).ToBeVisibleAsync();
        });
        await Expect(visit.Square("A1")).Not.ToBeInViewportAsync();
        Assert.InRange(await Side(), 43, 45);

        // A pan is no tap, so it leaves no arrow.
        await finger.PanTo(visit.Square("A1"));
        await Expect(visit.Page.Locator("[data-arrow]")).ToHaveCountAsync(0);
        await finger.Tap(visit.Button("Zoom out"));
        await Expect(visit.Square("O15")).ToBeInViewportAsync();

        await finger.Pinch(visit.Square("H4"), from: 100, to: 200);
        Assert.InRange(await Side(), 46, 49);
        await finger.Pinch(visit.Square("H4"), from: 200, to: 60);
        await Expect(visit.Button("Zoom out")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_first_game_teaches_three_steps_once()
    {
        await using var visit = await Visit.StartGame(chromium, phone: true);
        var tip = visit.Page.Locator("#tip");
        await Expect(tip).ToContainTextAsync("1/3");
        await visit.Press("c a t");
        await Expect(tip).ToContainTextAsync("2/3");
        await visit.Press("Enter");
        await Expect(tip).ToContainTextAsync("3/3");
        await visit.Make(Play.Parse("8K S"));
        await Expect(tip).ToBeHiddenAsync();

        await visit.GoTo("/");
        await visit.Page.Locator("[value=solitaire]").TapAsync();
        await visit.ShouldSay("Make a word");
        await Expect(tip).ToBeHiddenAsync();
    }

    private static async Task Lay(Visit visit, Finger finger, Play play, bool byDragging)
    {
        foreach (var (square, tile) in play.Placements)
        {
            var held = visit.Held(tile.IsBlank ? "?" : $"{tile}");
            var target = visit.Square($"{square}");
            await finger.PanTo(target);
            if (byDragging)
                await finger.Drag(held, target);
            else
            {
                await finger.Tap(held);
                await finger.Tap(target);
            }
            if (tile.IsBlank)
                await finger.Tap(visit.Button(tile.Letter!.Text));
            await Expect(target).ToHaveAttributeAsync("data-tile", $"{tile}");
        }
        await Expect(visit.Page.Locator("#play")).ToHaveTextAsync(new Regex(@"^Play \d+"));
    }

    private static async Task ShouldNotScroll(IPage page)
    {
        const string Extent = "({ scrollWidth, scrollHeight }) => [scrollWidth, scrollHeight]";
        Assert.Equal(
            [page.ViewportSize!.Width, page.ViewportSize.Height],
            await page.Locator("html").EvaluateAsync<int[]>(Extent)
        );
    }
}
