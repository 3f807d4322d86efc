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

        var devTools = await page.Context.NewCDPSessionAsync(page);
        var registration = new TaskCompletionSource<string>();
        devTools.Event("ServiceWorker.workerRegistrationUpdated").OnEvent += (_, update) =>
        {
            foreach (var each in update!.Value.GetProperty("registrations").EnumerateArray())
                registration.TrySetResult(each.Pick("registrationId"));
        };
        await devTools.SendAsync("ServiceWorker.enable");
        await devTools.SendAsync(
            "ServiceWorker.deliverPushMessage",
            new()
            {
                ["origin"] = visit.Server.Url,
                ["registrationId"] = await registration.Task,
                ["data"] = notice.GetRawText(),
            }
        );
        const string Shown = """
            navigator.serviceWorker.ready
              .then(worker => worker.getNotifications())
              .then(shown => shown.map(({ title, body, data }) => `${title}: ${body} ${data}`).join())
            """;
        await Eventually.Holds(async () => await page.EvaluateAsync<string>(Shown) != "");
        Assert.Equal($"Your turn: Ann passed. /games/{ann.Id}", await page.EvaluateAsync<string>(Shown));
        await visit.Button("Settings").ClickAsync();
        await Expect(page.GetByLabel("Tell me when it is my turn")).ToBeCheckedAsync();
    }
}
