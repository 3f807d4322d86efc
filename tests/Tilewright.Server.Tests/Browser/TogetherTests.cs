using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

/// <summary>Games with an opponent. The first player holds CATSQI?, and the second DOGEEIO.</summary>
public sealed class TogetherTests(Chromium chromium)
{
    [Fact]
    public async Task Two_browsers_play_through_a_reload_a_challenge_a_new_device_and_a_rematch()
    {
        await using var ann = await Visit.Open(chromium);
        await ann.Page.GetByText("House rules").ClickAsync();
        await ann.Page.GetByLabel("Your name").FillAsync("Ann");
        await ann.Page.GetByLabel("Words that are not in the list").SelectOptionAsync("ten_points");
        await ann.Page.GetByLabel("Clock").SelectOptionAsync("club");
        await ann.Page.GetByText("Invite friends").ClickAsync();
        await Expect(ann.Page.Locator("#invitation")).ToContainTextAsync("--urls http://0.0.0.0:");
        await ann.ShouldBeAccessible();
        string link = await ann.Page.Locator("#invitation input").InputValueAsync();
        await ann.Server.FixDeal(link.Split('/')[^1]);

        await using var bob = await ann.OpenElsewhere(chromium, link, phone: true);
        await bob.Page.Locator("#sit input").FillAsync("<b>Bob</b>");
        await bob.SitDown();
        await bob.ShouldSay("Waiting for Ann.");
        await Expect(ann.Page).ToHaveTitleAsync(new Regex("^Your turn"));
        await Expect(ann.Page.Locator(".clock").Last).ToHaveTextAsync("25:00");

        await ann.Make(Play.Parse("8H QAC"));
        await bob.ShouldSay("Ann played QAC for 28. Your turn.");
        await Expect(ann.Page).ToHaveTitleAsync(new Regex("^A game with friends"));
        await bob.Page.ReloadAsync();
        await Expect(bob.Page.Locator("[data-recent]")).ToHaveCountAsync(3);
        foreach (string part in new[] { "#scores", "#board", "#challenge", "#play" })
            await Expect(bob.Page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 1 });
        await bob.ShouldBeAccessible();
        await bob.Button("Challenge").ClickAsync();
        await bob.Button("Challenge the play").ClickAsync();
        await ann.ShouldSay("<b>Bob</b> challenged: QAC is not a word.");
        await Expect(ann.Page.Locator("#board [data-tile]")).ToHaveCountAsync(0);

        // Ann misses his play while she is offline, and catches up.
        await ann.Page.Context.SetOfflineAsync(true);
        await bob.Make(Play.Parse("8H DOG"));
        await bob.ShouldSay("You played DOG");
        await ann.Page.Context.SetOfflineAsync(false);
        await ann.ShouldSay("played DOG for 10. Your turn.");

        await ann.Button("Menu").ClickAsync();
        await ann.Button("Another device").ClickAsync();
        await using var annsPhone = await ann.OpenElsewhere(
            chromium,
            await ann.Page.Locator("dialog .share input").InputValueAsync(),
            phone: true
        );
        await ann.Button("Close").ClickAsync();
        await annsPhone.ShouldSay("Your turn.");
        await Expect(annsPhone.Page).ToHaveURLAsync(link);
        await annsPhone.GoTo("/");
        await Expect(annsPhone.Page).ToHaveTitleAsync("Your turn · Tilewright");
        await Expect(annsPhone.Page.Locator(".my-games li"))
            .ToContainTextAsync(new Regex("Against <b>Bob</b> .* Your turn"));

        await using var onlooker = await ann.OpenElsewhere(chromium, link);
        await onlooker.ShouldSay("You are watching.");
        await Expect(onlooker.Page.Locator("#rack [data-tile]")).ToHaveCountAsync(0);

        await ann.Resign();
        await Expect(onlooker.Page.Locator("#result-title")).ToHaveTextAsync("<b>Bob</b> won");
        await Expect(bob.Page.Locator("#result-title")).ToHaveTextAsync("You won");
        await ann.Button("Rematch").ClickAsync();
        await Expect(ann.Page.Locator("#seats")).ToContainTextAsync("not here yet");
        await bob.Button("Join the rematch").ClickAsync();
        await bob.ShouldSay("Make a word");
        await ann.ShouldSay("Waiting for <b>Bob</b>.");
    }

    [Fact]
    public async Task A_tab_in_the_background_says_when_it_is_my_turn_and_the_last_play_can_be_accepted()
    {
        await using var visit = await Visit.Open(chromium);
        var ann = await Player.Host(
            visit.Server,
            new
            {
                mode = "friends",
                name = "Ann",
                challenges = "free",
            },
            "CATSQIEDOG"
        );
        await visit.GoTo($"/games/{ann.Id}");
        await visit.SitDown();
        await visit.ShouldSay("Waiting for Ann.");

        // A browser without a screen hides no tab by itself.
        const string SetHidden =
            "to => { Object.defineProperty(document, 'hidden', { value: to, configurable: true }); "
            + "document.dispatchEvent(new Event('visibilitychange')); }";
        await visit.Page.EvaluateAsync(SetHidden, true);
        await ann.Move("8H CAT");
        await Expect(visit.Page).ToHaveTitleAsync(new Regex("^Your turn"));
        await visit.Page.EvaluateAsync(SetHidden, false);

        await visit.Button("Pass").ClickAsync();
        await visit.Button("Pass the turn").ClickAsync();
        await visit.ShouldSay("You passed.");
        await ann.Move("8H CATSQIE");
        await visit.ShouldSay("accept it, or challenge");
        await visit.Button("Accept").ClickAsync();
        await Expect(visit.Page.Locator("#result-title")).ToHaveTextAsync("Ann won");
        await visit.ShouldBeAccessible();
        await visit.Page.Locator("#to-review").ClickAsync();
        await Expect(visit.Page).ToHaveTitleAsync(new Regex("^Ann v Guest"));
    }

    [Fact]
    public async Task A_hint_to_swap_says_how_and_has_the_tiles_chosen()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Button("Play Bramble").ClickAsync();
        await visit.FixDeal("UUVVWWS" + Bag.Shuffled(seed: 7).Without(Rack.Parse("UUVVWWS")));

        await visit.Button("Hint").ClickAsync();
        await visit.Button("Show the best moves").ClickAsync();
        await visit.ShouldSay("Hint: choose Swap, and trade UUVVWW for new tiles.");
        await visit.Page.Locator("#exchange").ClickAsync();
        await visit.Button("Swap 6 tiles").ClickAsync();

        await Expect(visit.Page.Locator("main")).ToContainTextAsync("Swapped UUVVWW");
    }

    [Fact]
    public async Task A_player_chooses_a_level_takes_a_hint_and_sees_the_computers_play_lit()
    {
        await using var visit = await Visit.Open(chromium, phone: true);
        await visit.Page.GetByLabel("Nutmeg").CheckAsync();
        await visit.Button("Play Nutmeg").ClickAsync();
        await visit.FixDeal();

        var game = Game.Start(new(TestServer.ShortWords), bag: Deals.Fixed);
        var best = new Analyser(TestServer.ShortWords).Rank(game.Position)[0];
        await visit.Button("Hint").ClickAsync();
        await visit.Button("Show the best moves").ClickAsync();
        await Expect(visit.Page.Locator("#hints button")).ToHaveCountAsync(5);
        await Expect(visit.Page.Locator("#rules")).ToContainTextAsync("assisted");
        await visit.ShouldBeAccessible();
        await visit.Button("Recall").ClickAsync();
        await Expect(visit.Page.Locator("#hints [aria-pressed=true]")).ToHaveCountAsync(0);
        await visit.Page.Locator("#hints button").First.ClickAsync();
        await Expect(visit.Page.Locator("#hints [aria-pressed=true]")).ToHaveCountAsync(1);
        await Expect(visit.Button($"Play {best.Score}")).ToBeVisibleAsync();
        await visit.Press("Enter");

        var reply = new ComputerPlayer(TestServer.ShortWords, Level.Greedy).Choose(
            game.Play(best.Move).OrThrow(),
            CancellationToken.None
        );
        await visit.ShouldSay($" for {reply.Score}. Your turn.");
        await Expect(visit.Page.Locator("[data-recent]")).ToHaveCountAsync(reply.Move.Tiles.Count);
        await Expect(visit.Square($"{((Play)reply.Move).Placements[0].Square}"))
            .ToHaveAttributeAsync("data-recent", "");
        await Expect(visit.Page.Locator("#hints")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_game_on_an_installed_list_has_its_tiles_and_keeps_it_when_the_name_is_replaced()
    {
        await using var visit = await Visit.Open(chromium);
        var catalan = TileSet.Parse("catalan");
        var library = new LexiconLibrary(
            Path.Combine(visit.Server.Options.DataFolder, "lexicons"),
            new(visit.Server.Options.CacheFolder)
        );
        library.Add("diec", Lexicon.From(["any", "anys", "col·la"], catalan));
        await visit.Page.ReloadAsync();
        await visit.Page.GetByText("House rules").ClickAsync();
        await visit.Page.Locator("[name=lexicon]").SelectOptionAsync("diec");
        await visit.Button("Play Bramble").ClickAsync();
        await Expect(visit.Page.Locator("#rules")).ToContainTextAsync("The word list is diec.");

        await visit.Server.FixDeal(visit.Page.Url.Split('/')[^1], "A[NY]COEEESTTTRRR");
        library.Add("diec", Lexicon.From(["casa"], catalan));
        await visit.Server.Restart();
        await visit.Page.ReloadAsync();
        await visit.Square("H8").ClickAsync();
        await visit.Held("A").ClickAsync();
        await visit.Page.Locator("#rack .slot", new() { HasText = "NY" }).ClickAsync();
        await visit.Button("Play 22").ClickAsync();
        await visit.ShouldSay("played ANYS for 12. Your turn.");
    }
}
