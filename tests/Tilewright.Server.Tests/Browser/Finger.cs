using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

/// <summary>Touches the screen where things are. Unlike Playwright's own tap, it never scrolls to reach them.</summary>
internal sealed class Finger(IPage page, ICDPSession input)
{
    public static async Task<Finger> On(IPage page) => new(page, await page.Context.NewCDPSessionAsync(page));

    public static async Task<(float X, float Y)> CentreOf(ILocator element) =>
        await element.BoundingBoxAsync() is { } box
            ? (box.X + box.Width / 2, box.Y + box.Height / 2)
            : throw new InvalidOperationException("It is not shown.");

    public async Task Tap(ILocator target)
    {
        await Expect(target).ToBeInViewportAsync(new() { Ratio = 0.9f });
        const string Aim = """
            target => {
              const box = target.getBoundingClientRect();
              const centre = [box.x + box.width / 2, box.y + box.height / 2];
              const hit = document.elementFromPoint(...centre);
              if (!target.contains(hit)) throw new Error(`It is covered by ${hit.cloneNode().outerHTML}.`);
              return centre;
            }
            """;
        double[] centre = await target.EvaluateAsync<double[]>(Aim);
        await page.Touchscreen.TapAsync((float)centre[0], (float)centre[1]);
    }

    /// <summary>Drags a tile, and rolls by some pixels on lifting.</summary>
    public async Task Drag(ILocator from, ILocator to, int roll = 0, Func<Task>? whileHeld = null)
    {
        var start = await CentreOf(from);
        var end = await CentreOf(to);
        await Touch("touchStart", start);
        await Touch("touchMove", ((start.X + end.X) / 2, (start.Y + end.Y) / 2));
        await Touch("touchMove", end);
        await Expect(to).ToHaveAttributeAsync("data-target", "");
        await (whileHeld?.Invoke() ?? Task.CompletedTask);
        await Touch("touchEnd", (end.X + roll, end.Y));
    }

    /// <summary>Pans a zoomed board, if it must, so that a square is in view.</summary>
    public async Task PanTo(ILocator square, int swipesLeft = 6)
    {
        var frame = (await page.Locator("#board").BoundingBoxAsync())!;
        var target = await CentreOf(square);
        var middle = await CentreOf(page.Locator("#board"));
        if (Math.Max(Math.Abs(target.X - middle.X), Math.Abs(target.Y - middle.Y)) < frame.Width / 2 - 10)
            return;

        Assert.True(swipesLeft > 0, $"No pan reaches {square}.");

        // From a square that has no loose tile on it, which would be dragged.
        var start = (X: middle.X, Y: middle.Y);
        const string IsLoose = "([x, y]) => document.elementFromPoint(x, y).matches('[data-tentative]')";
        if (await page.EvaluateAsync<bool>(IsLoose, new double[] { start.X, start.Y }))
            start = (start.X + 50, start.Y + 50);
        float Pull(float distance) => Math.Clamp(distance, -130, 130);
        var end = (start.X + Pull(middle.X - target.X), start.Y + Pull(middle.Y - target.Y));
        await Touch("touchStart", start);
        await Touch("touchMove", end);
        await Touch("touchEnd", end);
        await PanTo(square, swipesLeft - 1);
    }

    /// <summary>Moves two fingers from one distance apart to another.</summary>
    public async Task Pinch(ILocator around, float from, float to)
    {
        var (x, y) = await CentreOf(around);
        await Touch("touchStart", (x - from / 2, y), (x + from / 2, y));
        await Touch("touchMove", (x - to / 2, y), (x + to / 2, y));
        await Touch("touchEnd");
    }

    private async Task Touch(string type, params (float X, float Y)[] fingers)
    {
        var points = fingers.Select(
            (finger, id) =>
                new
                {
                    x = finger.X,
                    y = finger.Y,
                    id,
                }
        );
        await input.SendAsync(
            "Input.dispatchTouchEvent",
            new() { ["type"] = type, ["touchPoints"] = points.ToArray() }
        );
    }
}
