using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Tilewright.Server.Tests;

/// <summary>
/// A person at a browser, with a server of their own. The visit fails if a script does, or a page reaches for another
/// site.
/// </summary>
internal sealed class Visit(TestServer server, IPage page, bool ownsServer = true) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public TestServer Server => server;

    public IPage Page => page;

    public ILocator Status => page.Locator("#status");

    public ILocator Tentative => page.Locator("[data-tentative]");

    public static async Task<Visit> Open(
        Chromium chromium,
        string path = "/",
        bool phone = false,
        Lexicon? words = null
    )
    {
        var profile = await NewProfile(chromium, phone);
        var server = await TestServer.Start(options =>
            options with
            {
                OpenLexicon = () => words ?? TestServer.ShortWords,
            }
        );
        var visit = new Visit(server, await profile.NewPageAsync());
        visit.WatchForFaults();
        await visit.Server.FixDailyDeal();
        await visit.GoTo(path);
        return visit;
    }

    /// <summary>Opens the front page and starts a game whose rack is ACIQST?, with DOGEEIO to come.</summary>
    public static async Task<Visit> StartGame(Chromium chromium, bool phone = false, Lexicon? words = null)
    {
        var visit = await Open(chromium, "/", phone, words);
        await visit.Button("Play today’s game").ClickAsync();
        await Assertions.Expect(visit.Status).ToContainTextAsync("Make a word");
        return visit;
    }

    /// <summary>Another person, or another device, opens a link to the same server.</summary>
    public async Task<Visit> OpenElsewhere(Chromium chromium, string url, bool phone = false)
    {
        var visit = new Visit(server, await (await NewProfile(chromium, phone)).NewPageAsync(), ownsServer: false);
        visit.WatchForFaults();
        await visit.Page.GotoAsync(url);
        return visit;
    }

    /// <summary>Types a play onto the board and makes it.</summary>
    public async Task Make(Play play)
    {
        await Square($"{play.Placements[0].Square}")
            .ClickAsync(new() { ClickCount = play.Direction == Direction.Down ? 2 : 1 });
        var keys = play.Placements.Select(placed =>
            placed.Tile.IsBlank ? $"Shift+{placed.Tile.Letter!.Text}" : placed.Tile.Letter!.LowerText
        );
        await Press($"{string.Join(' ', keys)} Enter");
    }

    public Task GoTo(string path) => page.GotoAsync(server.Url + path);

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Square(string name) => page.Locator($"[data-square='{name}']");

    public ILocator Held(string tile) => page.Locator($"#rack [data-tile='{tile}']").First;

    /// <summary>The rack from left to right, with a dot for a tile that is on the board.</summary>
    public Task<string> Rack() =>
        page.Locator("#rack .slot")
            .EvaluateAllAsync<string>("slots => slots.map(slot => slot.dataset.tile ?? '.').join('')");

    public Task ShouldSay(string text) => Assertions.Expect(Status).ToContainTextAsync(text);

    public async Task Press(string keys)
    {
        foreach (string key in keys.Split())
            await page.Keyboard.PressAsync(key);
    }

    /// <summary>Drags with a finger, which rolls by some pixels as it lifts.</summary>
    public async Task Swipe(ILocator from, ILocator to, int roll = 0)
    {
        var input = await page.Context.NewCDPSessionAsync(page);
        var start = await CentreOf(from);
        var end = await CentreOf(to);
        await Touch("touchStart", start.X, start.Y);
        await Touch("touchMove", (start.X + end.X) / 2, (start.Y + end.Y) / 2);
        await Touch("touchMove", end.X, end.Y);
        await Assertions.Expect(to).ToHaveAttributeAsync("data-target", "");
        await Touch("touchEnd", end.X + roll, end.Y);

        Task Touch(string type, float x, float y) =>
            input.SendAsync(
                "Input.dispatchTouchEvent",
                new() { ["type"] = type, ["touchPoints"] = new[] { new { x, y } } }
            );
    }

    /// <summary>
    /// Asserts that axe finds nothing, nor among the dark scheme's colours, and that the page fits its width.
    /// </summary>
    /// <summary>
    /// Opens the address that the page has set. A reload can overtake that change, and open the address before it.
    /// </summary>
    public async Task OpenAddressAfresh() => await Page.GotoAsync(await Page.EvaluateAsync<string>("location.href"));

    public async Task ShouldBeAccessible()
    {
        foreach (var scheme in new[] { ColorScheme.Dark, ColorScheme.Light })
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var checks = new AxeRunOptions { ResultTypes = [ResultType.Violations], Iframes = false };
            if (scheme == ColorScheme.Dark)
                checks.RunOnly = new() { Type = "rule", Values = ["color-contrast"] };
            var violations = (await page.RunAxe(checks)).Violations;
            Assert.True(
                violations.Length == 0,
                string.Join('\n', violations.Select(found => $"{scheme}: {found.Id} at {found.Nodes[0].Html}"))
            );
        }
        Assert.Equal(page.ViewportSize!.Width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    public async ValueTask DisposeAsync()
    {
        await page.Context.DisposeAsync();
        if (ownsServer)
            await server.DisposeAsync();
        Assert.Empty(faults);
    }

    private static Task<IBrowserContext> NewProfile(Chromium chromium, bool phone) =>
        chromium.NewProfile(
            new()
            {
                ViewportSize = phone ? new() { Width = 360, Height = 640 } : new() { Width = 1280, Height = 800 },
                HasTouch = phone,
                IsMobile = phone,
                ReducedMotion = ReducedMotion.Reduce,
            }
        );

    private static async Task<(float X, float Y)> CentreOf(ILocator element) =>
        await element.BoundingBoxAsync() is { } box
            ? (box.X + box.Width / 2, box.Y + box.Height / 2)
            : throw new InvalidOperationException("It is not shown.");

    private void WatchForFaults()
    {
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy"))
                faults.Enqueue(message.Text);
        };
        page.Request += (_, request) =>
        {
            if (!request.Url.StartsWith(server.Url, StringComparison.Ordinal))
                faults.Enqueue(request.Url);
        };
    }
}
