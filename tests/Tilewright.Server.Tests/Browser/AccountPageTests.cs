using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class AccountPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_guest_plays_signs_up_with_a_passkey_and_finds_the_game_on_a_second_browser()
    {
        await using var phone = await Visit.Open(chromium, phone: true);
        var passkeys = await VirtualPasskeys.AddTo(phone.Page);
        await phone.Page.GotoAsync(phone.Localhost);
        await Expect(phone.Page.GetByText("Sign up")).ToHaveCountAsync(0);
        await phone.Button("Play Bramble").ClickAsync();
        await phone.FixDeal();
        string game = phone.GameId;
        await phone.Make(Play.Parse("8H CAT"));
        await phone.ShouldSay("Bramble");
        await phone.Resign();

        await phone.Page.GetByText("Keep your games on every device").ClickAsync();
        await phone.Page.GetByLabel("Name").FillAsync("Zoë");
        await phone.ShouldBeAccessible();
        await phone.Button("Sign up with a passkey").ClickAsync();
        await Expect(phone.Page.GetByLabel("Recovery code")).ToHaveValueAsync(new Regex(".{20}"));
        await phone.ShouldBeAccessible();
        await phone.Button("I have kept it").ClickAsync();
        await Expect(phone.Page.Locator("h1")).ToHaveTextAsync("Zoë");

        await using var laptop = await phone.OpenElsewhere(chromium, $"{phone.Localhost}/account");
        await passkeys.SyncTo(await VirtualPasskeys.AddTo(laptop.Page));
        await laptop.Button("Sign in with a passkey").ClickAsync();
        await Expect(laptop.Page.Locator("#games li")).ToContainTextAsync(new Regex("Lost.*Bramble.*CAT 10"));
        await laptop.Page.GetByLabel("Opponent").FillAsync("bramble");
        await Expect(laptop.Page.Locator("#head-to-head")).ToHaveTextAsync("Head to head: 0 won, 1 lost");
        await laptop.ShouldBeAccessible();
        await laptop.Page.Locator("#games a").ClickAsync();
        await Expect(laptop.Held("Q")).ToBeVisibleAsync();
        Assert.Equal(game, laptop.GameId);

        // The passkey stands in for the password that she never had.
        await laptop.Page.GotoAsync($"{phone.Localhost}/account");
        await laptop.Button("End").ClickAsync();
        await Expect(laptop.Page.Locator("#sign-ins li")).ToHaveCountAsync(1);
        await phone.Page.ReloadAsync();
        await Expect(phone.Page.Locator("#no-games")).ToBeVisibleAsync();
        await laptop.Button("Delete my account").ClickAsync();
        await laptop.Button("Delete it for good").ClickAsync();
        await Expect(laptop.Button("Play Bramble")).ToBeVisibleAsync();
        Assert.Equal(404, (await phone.Server.Get("/api/v1/players/Zoë")).Status);
    }

    [Fact]
    public async Task A_home_network_has_passwords_and_the_recovery_code_gets_a_player_back_in()
    {
        await using var visit = await Visit.Open(chromium, "/account?show=recover&next=//elsewhere.test/", phone: true);
        var page = visit.Page;
        var ann = await Member.SignUp(visit.Server, "Ann");
        await page.GetByLabel("Name").FillAsync("ann");
        await page.GetByLabel("Recovery code").FillAsync(ann.RecoveryCode);
        await page.GetByLabel("New password").FillAsync("a second password");
        await visit.Button("Set the password").ClickAsync();
        await visit.Button("I have kept it").ClickAsync();
        await Expect(page).ToHaveURLAsync($"{visit.Server.Url}/me");

        await page.GetByText("Account", new() { Exact = true }).ClickAsync();
        await Expect(page.Locator("#sign-ins li")).ToHaveCountAsync(1);
        await Expect(visit.Button("Add a passkey")).ToBeHiddenAsync();
        await visit.ShouldBeAccessible();
        await visit.Button("Change the password").ClickAsync();
        await page.GetByLabel("New password", new() { Exact = true }).FillAsync("a third password");
        await page.GetByLabel("Your password").FillAsync("not the password");
        await visit.Press("Enter");
        await Expect(page.Locator("dialog .stack > .error")).ToContainTextAsync("password");
        await page.GetByLabel("Your password").FillAsync("a second password");
        await visit.Press("Enter");
        await Expect(page.Locator("#note")).ToHaveTextAsync("The password is set.");

        await visit.Button("Sign out").ClickAsync();
        await Expect(visit.Button("Play Bramble")).ToBeVisibleAsync();
        await visit.GoTo("/account?next=/lobby");
        await Expect(visit.Button("Sign in with a passkey")).ToBeHiddenAsync();
        await page.GetByLabel("Name").FillAsync("ANN");
        await page.GetByLabel("Password").FillAsync("a third password");
        await visit.Press("Enter");
        await Expect(page.GetByLabel("Rated")).ToBeCheckedAsync();
    }
}
