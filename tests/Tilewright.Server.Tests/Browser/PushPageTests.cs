using System.Text.Json;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class PushPageTests(Chromium chromium)
{
    [Fact]
    public async Task Notices_are_offered_at_the_first_long_wait_and_the_worker_shows_what_is_pushed()
    {
        await using var push = await PushService.Start();
        await using var visit = await Visit.Open(chromium, installs: true, configure: options =>
            options with
            {
                PushServices = [push.Url],
            }
        );
        var page = visit.Page;
        await page.Context.GrantPermissionsAsync(["notifications"]);

        // Chromium's own subscribing would call its maker's push service.
        string subscription = JsonSerializer.Serialize(push.Subscription);
        await page.AddInitScriptAsync(
            $"PushManager.prototype.subscribe = async () => ({{ toJSON: () => ({subscription}) }})"
        );
        var ann = await visit.JoinAnn();
        await ann.Move("8H CAT");
        await visit.ShouldSay("Your turn.");
        await Expect(page.Locator("#push-offer")).ToBeHiddenAsync();
        await visit.Make(Play.Parse("J8 (T)OE"));
        await visit.ShouldBeAccessible();
        await visit.Button("Tell me when it is my turn").ClickAsync();
        await page.WaitForFunctionAsync("() => localStorage.getItem('tilewright.push.v1')");

        await visit.GoTo("/");
        await Eventually.Holds(async () => !(await ann.View())["players"][1].GetProperty("connected").GetBoolean());
        await ann.Move("-");
        var notice = (await push.Next()).Notice;

        await Deliver(visit, notice);
        const string Shown = """
            navigator.serviceWorker.ready
              .then(worker => worker.getNotifications())
              .then(shown => shown.map(({ title, body, data }) => `${title}: ${body} ${data}`).join())
            """;
        Assert.Equal($"Your turn: Ann passed. /games/{ann.Id}", await page.EvaluateAsync<string>(Shown));
        await visit.Button("Settings").ClickAsync();
        await Expect(page.GetByLabel("Tell me when it is my turn")).ToBeCheckedAsync();
    }

    /// <summary>
    /// Pushes to the service worker, and waits until it is done. Chromium may forget a notification if a page asks for
    /// the list while it is being shown, so the list can't be polled.
    /// </summary>
    private static async Task Deliver(Visit visit, JsonElement notice)
    {
        var devTools = await visit.Page.Context.NewCDPSessionAsync(visit.Page);
        var registration = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        devTools.Event("ServiceWorker.workerVersionUpdated").OnEvent += (_, update) =>
        {
            var versions = update!.Value.GetProperty("versions").EnumerateArray();
            foreach (var version in versions.Where(version => version.Pick("status") == "activated"))
                registration.TrySetResult(version.Pick("registrationId"));
        };
        var handled = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        devTools.Event("BackgroundService.backgroundServiceEventReceived").OnEvent += (_, entry) =>
        {
            if (entry!.Value.GetProperty("backgroundServiceEvent").Pick("eventName") == "Push event completed")
                handled.TrySetResult();
        };

        await devTools.SendAsync("ServiceWorker.enable");
        await devTools.SendAsync("BackgroundService.startObserving", new() { ["service"] = "pushMessaging" });
        await devTools.SendAsync(
            "BackgroundService.setRecording",
            new() { ["service"] = "pushMessaging", ["shouldRecord"] = true }
        );
        await devTools.SendAsync(
            "ServiceWorker.deliverPushMessage",
            new()
            {
                ["origin"] = visit.Server.Url,
                ["registrationId"] = await registration.Task.WaitAsync(Eventually.Timeout),
                ["data"] = notice.GetRawText(),
            }
        );
        await handled.Task.WaitAsync(Eventually.Timeout);
    }
}
