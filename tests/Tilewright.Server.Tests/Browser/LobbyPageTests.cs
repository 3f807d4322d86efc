using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class LobbyPageTests(Chromium chromium)
{
    [Fact]
    public async Task Two_players_meet_in_the_lobby_chat_finish_and_see_their_ratings_move()
    {
        await using var ann = await Visit.Open(chromium);
        await using var bob = await ann.OpenElsewhere(chromium, ann.Server.Url, phone: true);
        await ann.SignUp("Ann");
        await bob.SignUp("Bob");
        await bob.GoTo("/lobby");
        await ann.GoTo("/");
        await ann.Page.GetByText("Find an opponent").ClickAsync();
        await ann.Page.GetByText("Club").ClickAsync();
        await Expect(ann.Page.Locator("#waiting-title")).ToHaveTextAsync("Looking for an opponent…");
        await ann.Server.Pass(1);
        await Expect(bob.Page.Locator("#offers li")).ToContainTextAsync("Ann new Rated · 25 minutes");
        await bob.ShouldBeAccessible();
        await bob.Button("Join Ann").ClickAsync();

        await bob.Button("Chat").ClickAsync();
        await bob.Button("Good luck!").ClickAsync();
        await Expect(ann.Page.Locator("#chat-bubble")).ToHaveTextAsync("Bob: Good luck!");
        await ann.Button("Chat 1").ClickAsync();
        await ann.Page.GetByLabel("Message", new() { Exact = true }).FillAsync("<i>You too</i>");
        await ann.Press("Enter Escape");
        await Expect(bob.Page.Locator("#chat-lines p")).ToHaveTextAsync(["You Good luck!", "Ann <i>You too</i>"]);
        await bob.ShouldBeAccessible();
        await bob.Press("Escape");

        await using var onlooker = await ann.OpenElsewhere(chromium, $"{ann.Server.Url}/lobby");
        await onlooker.Page.Locator("#tables a").ClickAsync();
        await onlooker.ShouldSay("You are watching.");
        await Expect(onlooker.Page.Locator("#open-chat")).ToBeHiddenAsync();

        bool annOpens = (await ann.Server.Get($"/api/v1/games/{ann.GameId}")).Pick("to_move") == "0";
        foreach (var player in annOpens ? new[] { ann, bob } : [bob, ann])
            await Pass(player);
        await bob.Resign();
        await Expect(ann.Page.Locator("#result-rating")).ToHaveTextAsync("Your rating went to 1662? (+162)");
        await Expect(bob.Page.Locator("#result-rating")).ToHaveTextAsync("Your rating went to 1338? (−162)");

        await bob.GoTo("/players/ann");
        await Expect(bob.Page.Locator("#standing"))
            .ToHaveTextAsync(new Regex(@"^Rated 1662\? .* You against Ann: 0 won, 1 lost$"));
        await bob.Page.GetByRole(AriaRole.Link, new() { Name = "Challenge" }).ClickAsync();
        await bob.Page.GetByText("Blitz").ClickAsync();
        await Expect(bob.Page.Locator("#seats")).ToContainTextAsync("not here yet");
        await ann.GoTo("/");
        await Expect(ann.Page.Locator(".opponent:visible"))
            .ToContainTextAsync(new Regex(@"Club player · 1500\s*A close game for you"));
        await ann.Page.GetByText("You are challenged").ClickAsync();
        await ann.Button("Accept the challenge").ClickAsync();
        await Expect(bob.Page.Locator("#scores")).ToContainTextAsync("Ann 1662?");
    }

    [Fact]
    public async Task When_nobody_comes_the_computer_is_offered()
    {
        await using var visit = await Visit.Open(chromium, "/lobby", phone: true);
        await visit.Page.Clock.InstallAsync();
        await visit.Page.GetByText("Blitz").ClickAsync();
        await Expect(visit.Page.Locator("#waiting-title")).ToHaveTextAsync("Looking for an opponent…");
        await Expect(visit.Page.Locator("#nobody-came")).ToBeHiddenAsync();

        await visit.Page.Clock.RunForAsync(21_000);
        await visit.Button("Play Bramble").ClickAsync();

        await Expect(visit.Page.Locator("#scores")).ToContainTextAsync("Bramble");
    }

    [Fact]
    public async Task A_guest_is_marked_and_can_be_muted_reported_and_blocked()
    {
        await using var visit = await Visit.Open(chromium, phone: true);
        var page = visit.Page;
        var rude = Member.Guest(visit.Server, "Ann");
        string game = await rude.Host(new { mode = "friends", name = rude.Name });
        await visit.GoTo(game);
        await visit.SitDown();
        await Expect(page.Locator(".who").First).ToContainTextAsync("Ann guest");
        await rude.Post($"{game}/messages", new { text = "Hurry up" });

        await visit.Button("Chat 1").ClickAsync();
        await page.GetByText("Mute, block or report").ClickAsync();
        await page.GetByLabel("Mute this game’s chat").CheckAsync();
        await Expect(page.Locator("#chat-lines p")).ToHaveCountAsync(0);
        await visit.Button("Report Ann").ClickAsync();
        await page.GetByLabel("What happened?").FillAsync("Rude");
        await visit.Button("Send the report").ClickAsync();
        await Expect(page.Locator("#chat-note")).ToHaveTextAsync("Your report has been sent.");
        await visit.Button("Block Ann").ClickAsync();
        await visit.Button("Block").ClickAsync();
        await Expect(page.Locator("#chat-note")).ToHaveTextAsync("Ann is blocked.");

        await visit.GoTo("/me");
        await visit.Button("Unblock").ClickAsync();
        await Expect(page.Locator("#blocked")).ToBeHiddenAsync();
    }

    private static async Task Pass(Visit player)
    {
        await Expect(player.Page).ToHaveTitleAsync(new Regex("^Your turn"));
        await player.Button("Pass").ClickAsync();
        await player.Page.Locator("dialog[open] .primary").ClickAsync();
        await player.ShouldSay("You passed.");
    }
}
