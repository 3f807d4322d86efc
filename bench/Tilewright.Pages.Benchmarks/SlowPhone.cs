using System.Diagnostics;
using Microsoft.Playwright;

namespace Tilewright.Pages.Benchmarks;

internal sealed record VisitResult(
    double SecondsToFirstTile,
    double Kilobytes,
    double FramesASecond,
    double LongestFrameMs
)
{
    public override string ToString() =>
        $"first tile after {SecondsToFirstTile:F2} s and {Kilobytes:F0} KB; "
        + $"dragging at {FramesASecond:F1} frames a second, the longest {LongestFrameMs:F0} ms";
}

/// <summary>
/// A phone of 390×844 whose processor is slowed four times, on a link of 1.6 Mbit/s down and 750 kbit/s up.
/// </summary>
internal sealed class SlowPhone(IPage page, ICDPSession devTools)
{
    private const int DragMoves = 240;

    /// <summary>
    /// A player who wastes no time: in the first frame that shows each, it presses the main button, and then a tile and
    /// the star. It runs in the page, since Playwright's own waiting would be slowed too, and counted.
    /// </summary>
    private const string Player = """
        const everyFrame = (act) => requestAnimationFrame(() => setTimeout(() => act() || everyFrame(act)));
        window.firstTileAt = new Promise((resolve) => everyFrame(() => {
          const start = document.readyState !== "loading" && document.querySelector("#play-computer");
          const tile = document.querySelector("#rack [data-tile]:not([data-tile='?'])");
          if (start) start.click();
          if (tile) {
            tile.click();
            document.querySelector("[data-centre]").click();
            everyFrame(() => document.querySelector("[data-tentative]") && (resolve(Date.now()), true));
          }
          return start || tile;
        }));
        """;

    private const string CountFrames = """
        () => {
          window.frameTimes = [];
          const count = (time) => { frameTimes.push(time); requestAnimationFrame(count); };
          requestAnimationFrame(count);
        }
        """;

    /// <summary>
    /// Opens the front page with nothing cached, starts a game, lays a tile, and drags another about.
    /// </summary>
    public static async Task<VisitResult> VisitAsync(IBrowser browser, string url, int latencyMs)
    {
        await using var profile = await browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = 390, Height = 844 },
                DeviceScaleFactor = 2,
                IsMobile = true,
                HasTouch = true,
            }
        );
        var page = await profile.NewPageAsync();
        var devTools = await profile.NewCDPSessionAsync(page);
        var phone = new SlowPhone(page, devTools);
        double bytes = 0;
        devTools.Event("Network.loadingFinished").OnEvent += (_, finished) =>
            bytes += finished!.Value.GetProperty("encodedDataLength").GetDouble();
        await phone.SlowDownAsync(latencyMs);
        await page.AddInitScriptAsync(Player);

        long startedAt = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        await page.GotoAsync(url, new() { WaitUntil = WaitUntilState.Commit });
        await page.WaitForURLAsync("**/games/*", new() { WaitUntil = WaitUntilState.DOMContentLoaded });
        double seconds = (await page.EvaluateAsync<double>("firstTileAt") - startedAt) / 1000;
        double kilobytes = bytes / 1000;

        await page.WaitForLoadStateAsync();
        await Task.Delay(TimeSpan.FromSeconds(4));
        double[] frames = await phone.DragAsync();
        double longest = frames.Zip(frames.Skip(1), (earlier, later) => later - earlier).Max();
        return new(seconds, kilobytes, 1000 * (frames.Length - 1) / (frames[^1] - frames[0]), longest);
    }

    private async Task SlowDownAsync(int latencyMs)
    {
        await devTools.SendAsync("Emulation.setCPUThrottlingRate", new() { ["rate"] = 4 });
        await devTools.SendAsync("Network.enable");
        await devTools.SendAsync(
            "Network.emulateNetworkConditions",
            new()
            {
                ["offline"] = false,
                ["latency"] = latencyMs,
                ["downloadThroughput"] = 1_600_000 / 8,
                ["uploadThroughput"] = 750_000 / 8,
            }
        );
    }

    /// <summary>
    /// Carries a tile in circles over the board, 60 moves a second, and gives the time of each frame.
    /// </summary>
    private async Task<double[]> DragAsync()
    {
        var tile = (await page.Locator("#rack [data-tile]").First.BoundingBoxAsync())!;
        var board = (await page.Locator("#board").BoundingBoxAsync())!;
        await TouchAsync("touchStart", tile.X + tile.Width / 2, tile.Y + tile.Height / 2);
        await page.EvaluateAsync(CountFrames);

        var clock = Stopwatch.StartNew();
        var moves = new List<Task>();
        for (int move = 0; move < DragMoves; move++)
        {
            var (sine, cosine) = Math.SinCos(move * Math.Tau / 80);
            moves.Add(
                TouchAsync(
                    "touchMove",
                    board.X + board.Width * (0.5 + 0.4 * sine),
                    board.Y + board.Height * (0.5 + 0.4 * cosine)
                )
            );
            await Task.Delay(Math.Max(0, (int)((move + 1) * 1000.0 / 60 - clock.ElapsedMilliseconds)));
        }
        await Task.WhenAll(moves);
        double[] frames = await page.EvaluateAsync<double[]>("frameTimes");
        return await page.Locator("[data-target]").CountAsync() == 1
            ? frames
            : throw new InvalidOperationException("No tile was dragged.");
    }

    private async Task TouchAsync(string type, double x, double y) =>
        await devTools.SendAsync(
            "Input.dispatchTouchEvent",
            new() { ["type"] = type, ["touchPoints"] = new[] { new { x, y } } }
        );
}
