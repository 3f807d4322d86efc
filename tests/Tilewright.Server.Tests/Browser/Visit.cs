using System.Collections.Concurrent;
using Microsoft.Playwright;
using Tilewright.Server.Hosting;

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

    public string GameId => page.Url.Split('/')[^1];

    public static async Task<Visit> Open(
        Chromium chromium,
        string path = "/",
        bool phone = false,
        Lexicon? words = null,
        bool installs = false,
        Func<ServerOptions, ServerOptions>? configure = null
    )
    {
        var profile = await NewProfile(chromium, phone, installs);
        var server = await TestServer.Start(options =>
            (configure?.Invoke(options) ?? options) with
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

    /// <summary>Sits down second in a new game. The host holds CATSQI?, and the visitor DOGEEIO.</summary>
    public async Task<Player> JoinAnn(string name = "Ann", string challenges = "none", int? turnSeconds = null)
    {
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                name,
                challenges,
                turn_seconds = turnSeconds,
            }
        );
        await GoTo($"/games/{ann.Id}");
        await SitDown();
        await Assertions.Expect(Held("D")).ToBeVisibleAsync();
        return ann;
    }

    /// <summary>Takes the free seat, and waits out the reload, which would cut off a test's script.</summary>
    public async Task SitDown()
    {
        var reloaded = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        page.Load += (_, _) => reloaded.TrySetResult();
        await Button("Sit down").ClickAsync();
        await reloaded.Task.WaitAsync(Eventually.Timeout);
    }

    /// <summary>Waits for a new game to open, and deals it again as the test needs.</summary>
    public async Task FixDeal(string? deal = null)
    {
        await ShouldSay("Make a word");
        await server.FixDeal(GameId, deal);
        await page.EvaluateAsync("localStorage.clear()");
        await page.ReloadAsync();
        await ShouldSay("Make a word");
    }

    /// <summary>Types a play onto the board and makes it.</summary>
    public async Task Make(Play play, bool submits = true)
    {
        await Square($"{play.Placements[0].Square}")
            .ClickAsync(new() { ClickCount = play.Direction == Direction.Down ? 2 : 1 });
        var keys = play.Placements.Select(placed =>
            placed.Tile.IsBlank ? $"Shift+{placed.Tile.Letter!.Text}" : placed.Tile.Letter!.LowerText
        );
        await Press(string.Join(' ', submits ? keys.Append("Enter") : keys));
    }

    /// <summary>The server by its name, as passkeys need.</summary>
    public string Localhost => server.Url.Replace("127.0.0.1", "localhost");

    /// <summary>Makes an account with a password, on the page.</summary>
    public async Task SignUp(string name)
    {
        await GoTo("/account?show=sign-up");
        await page.GetByLabel("Name").FillAsync(name);
        await page.GetByLabel("Password").FillAsync(Member.Password);
        await Button("Sign up with a password").ClickAsync();
        await Button("I have kept it").ClickAsync();
        await Assertions.Expect(page.Locator("h1")).ToHaveTextAsync(name);
    }

    public async Task Resign()
    {
        await Button("Menu").ClickAsync();
        await Button("Resign").ClickAsync();
        await Button("Resign the game").ClickAsync();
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

    /// <summary>
    /// Opens the address that the page has set. A reload can overtake that change, and open the address before it.
    /// </summary>
    public async Task OpenAddressAfresh() => await Page.GotoAsync(await Page.EvaluateAsync<string>("location.href"));

    public Task ShouldBeAccessible() => page.ShouldBeAccessible();

    public async ValueTask DisposeAsync()
    {
        try
        {
            await page.Context.DisposeAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(30));
        }
        catch (TimeoutException)
        {
            // On a crowded machine Chromium may never answer, which must not hold up every later test.
            TestContext.Current.AddWarning($"Chromium did not close {page.Url} in time.");
        }
        if (ownsServer)
            await server.DisposeAsync();
        Assert.Empty(faults);
    }

    private static Task<IBrowserContext> NewProfile(Chromium chromium, bool phone, bool installs = false) =>
        chromium.NewProfile(
            new()
            {
                ViewportSize = phone ? new() { Width = 360, Height = 640 } : new() { Width = 1280, Height = 800 },
                HasTouch = phone,
                IsMobile = phone,
                ServiceWorkers = installs ? ServiceWorkerPolicy.Allow : ServiceWorkerPolicy.Block,
                ReducedMotion = ReducedMotion.Reduce,
            }
        );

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
            if (!request.Url.Replace("localhost", "127.0.0.1").StartsWith(server.Url, StringComparison.Ordinal))
                faults.Enqueue(request.Url);
        };
    }
}
