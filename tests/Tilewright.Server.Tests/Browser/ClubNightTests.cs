using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class ClubNightTests(Chromium chromium)
{
    [Fact]
    public async Task Five_players_have_three_rounds_with_a_bye_a_withdrawal_and_a_corrected_score()
    {
        await using var director = await Visit.Open(chromium);
        var desk = director.Page;
        await desk.GetByRole(AriaRole.Link, new() { Name = "Club night" }).ClickAsync();
        await desk.GetByLabel("Its name").FillAsync("Thursday club");
        await director.Button("Make the tournament").ClickAsync();
        await desk.GetByLabel("A name on each line")
            .FillAsync("1. Ann Quill\t1700\nBob Zax, 1600\n\n<Cy> 1500\nDée Vex 1400");
        await director.Button("Add them").ClickAsync();
        await Expect(desk.Locator("#standings-title")).ToHaveTextAsync("4 players entered");
        string link = await desk.GetByLabel("Link", new() { Exact = true }).InputValueAsync();
        await using var dee = await Enter(director, link, "Dée Vex");
        await using var eli = await Enter(director, link, "Eli");
        await using var projector = await director.OpenElsewhere(chromium, $"{link}/screen");

        await director.Button("Pair round 1").ClickAsync();
        await Expect(eli.Page.Locator("#my-news")).ToHaveTextAsync("You have the bye");
        await Expect(dee.Page.Locator("#my-news")).ToHaveTextAsync("Table 2, with Bob Zax");
        await Expect(projector.Page.Locator("#round-clock")).ToHaveTextAsync("60:00");
        await director.Button("Start the clock").ClickAsync();
        await Expect(projector.Page.Locator("#round-clock")).ToContainTextAsync("59:");
        await Type("1 400 300", "Ann Quill 400, <Cy> 300");
        await Type("dee 350-380", "Dée Vex 350, Bob Zax 380");

        await director.Button("Pair round 2").ClickAsync();
        await Expect(dee.Page.Locator("#my-news")).ToHaveTextAsync("Table 2, with Eli");
        await dee.Page.GetByLabel("Your score").FillAsync("320");
        await dee.Page.GetByLabel("Their score").FillAsync("410");
        await dee.Button("Send the scores").TapAsync();
        await Expect(eli.Page.GetByLabel("Your score")).ToHaveValueAsync("410");
        await eli.ShouldBeAccessible();
        await eli.Button("Confirm").TapAsync();
        await Expect(dee.Page.Locator("#my-news")).ToHaveTextAsync("Round 2 is done for you");
        await Type("bob 420 400", "Bob Zax 420, Ann Quill 400");

        await director.Button("Earlier round").ClickAsync();
        await Expect(desk.Locator("#round-title")).ToHaveTextAsync("Round 1 of 3");
        await director.Button("Change table 1").ClickAsync();
        await desk.GetByRole(AriaRole.Dialog).GetByLabel("<Cy>").FillAsync("450");
        await director.ShouldBeAccessible();
        await director.Press("Enter");
        await Expect(desk.Locator("#pairings")).ToContainTextAsync("400–450");
        await dee.Button("Withdraw").TapAsync();
        await dee.Button("Withdraw me").TapAsync();
        await Expect(desk.Locator("#standings")).ToContainTextAsync("withdrawn");

        await director.Button("Pair round 3").ClickAsync();
        await Expect(projector.Page.Locator("#round-title")).ToHaveTextAsync("Round 3 of 3");
        await projector.ShouldBeAccessible();
        await Type("eli 500 300", "Eli 500, Ann Quill 300");
        await Type("zax 333 333", "Bob Zax 333, <Cy> 333");

        await Expect(eli.Page.Locator("#my-news")).ToHaveTextAsync("You won!");
        string[] final =
        [
            "1Eli3–0+340",
            "2<Cy>2½–½+100",
            "3Bob Zax2½–½+50",
            "4Dée Vex withdrawn0–3−170",
            "5Ann Quill0–3−270",
        ];
        await Expect(projector.Page.Locator("#standings tbody tr")).ToHaveTextAsync(final);
        await desk.GetByText("Changes on record").ClickAsync();
        await Expect(desk.Locator("#notes"))
            .ToContainTextAsync("corrected round 1: Ann Quill 400, <Cy> 450. Before: Ann Quill 400, <Cy> 300.");
        await desk.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(desk.Locator("#director")).ToBeHiddenAsync();
        await Expect(desk.Locator("#pairings")).ToBeVisibleAsync();
        await dee.Page.GetByRole(AriaRole.Link, new() { Name = "Word judge" }).TapAsync();
        await dee.Page.GetByLabel("Every word of the play").FillAsync("quiz");
        await dee.Button("Judge").TapAsync();
        await Expect(dee.Page.Locator("#ruling")).ToContainTextAsync("The play is valid");

        async Task Type(string line, string echo)
        {
            await desk.Locator("#quick-line").FillAsync(line);
            await director.Press("Enter");
            await Expect(desk.Locator("#quick-echo")).ToHaveTextAsync($"Saved: {echo}");
        }
    }

    [Fact]
    public async Task An_online_game_opens_by_itself_and_leads_back_to_the_standings()
    {
        await using var director = await Visit.Open(chromium, "/club");
        await director.Page.GetByLabel("Played").SelectOptionAsync("online");
        await director.Page.Locator("#rounds").FillAsync("1");
        await director.Button("Make the tournament").ClickAsync();
        string link = await director.Page.GetByLabel("Link", new() { Exact = true }).InputValueAsync();
        await using var ann = await Enter(director, link, "Ann");
        await using var bob = await Enter(director, link, "Bob");

        await director.Button("Pair round 1").ClickAsync();
        await Expect(ann.Page.Locator("#my-news")).ToHaveTextAsync("You play Bob");
        await director.Button("Start the games now").ClickAsync();
        await ann.ShouldSay("Make a word");
        await bob.ShouldSay("Waiting for Ann");
        await bob.Resign();

        await Expect(ann.Button("Rematch")).ToBeHiddenAsync();
        await ann.Page.GetByRole(AriaRole.Link, new() { Name = "Back to the tournament" }).TapAsync();
        await Expect(ann.Page.Locator("#my-news")).ToHaveTextAsync("You won!");
        await Expect(director.Page.Locator("#pairings a")).ToHaveTextAsync("50–0");
    }

    [Fact]
    public async Task The_projector_turns_the_pages_of_a_field_that_does_not_fit()
    {
        await using var visit = await Visit.Open(chromium, "/club");
        await visit.Page.Clock.InstallAsync();
        string file = string.Concat(Enumerable.Range(1, 40).Select(number => $"Player{number}x {2000 - number}\n"));
        await visit
            .Page.GetByLabel("Open a tsh file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "a.t",
                    MimeType = "application/x-troff",
                    Buffer = System.Text.Encoding.UTF8.GetBytes(file),
                }
            );
        await visit.Button("Pair round 1").ClickAsync();
        await Expect(visit.Page.Locator("#round-title")).ToHaveTextAsync("Round 1 of 3");
        await visit.Page.GetByRole(AriaRole.Link, new() { Name = "Projector" }).ClickAsync();
        var shown = visit.Page.Locator("#standings tbody tr:visible");
        await Expect(shown.First).ToContainTextAsync("Player1x");
        int size = await shown.CountAsync();
        await Expect(shown.Last).ToBeInViewportAsync(new() { Ratio = 0.9f });

        await visit.Page.Clock.RunForAsync(8000);

        await Expect(shown.First).ToContainTextAsync($"Player{size + 1}x");
    }

    [Fact]
    public async Task Three_browsers_play_duplicate_and_see_no_play_before_the_turn_closes()
    {
        await using var ann = await Visit.Open(chromium, "/club");
        await ann.Page.GetByLabel("Racks").FillAsync("2");
        await ann.Button("Open a room").ClickAsync();
        string link = await ann.Page.GetByLabel("Link", new() { Exact = true }).InputValueAsync();
        await using var bob = await ann.OpenElsewhere(chromium, link, phone: true);
        await using var cy = await ann.OpenElsewhere(chromium, link);
        foreach (var (player, name) in new[] { (ann, "Ann"), (bob, "Bob"), (cy, "Cy") })
        {
            await player.Page.GetByLabel("Your name").FillAsync(name);
            await player.Button("Join").ClickAsync();
        }
        await Expect(ann.Page.Locator("#present-title")).ToHaveTextAsync("3 players here");
        await ann.Button("Deal the first rack").ClickAsync();

        await bob.ShouldSay("Find the highest");
        var first = await RoomTests.OpenTurn(ann.Server, link);
        var weak = first.Weakest();
        await ann.Make(first.TopPlay);
        await ann.ShouldSay($"for {first.TopScore} is in");
        await bob.Make(weak.Play);
        await Expect(cy.Page.Locator("#figures")).ToContainTextAsync("2 of 3");
        await Expect(cy.Page.Locator("#board [data-tile], #ranking small")).ToHaveCountAsync(0);
        await bob.ShouldBeAccessible();
        await cy.Button("Pass").ClickAsync();

        await ann.ShouldSay("You found the top play");
        await bob.ShouldSay($"made {weak.Score}. The top play is");
        await Expect(cy.Page.Locator("#board [data-tile]")).ToHaveCountAsync(first.TopPlay.Tiles.Count);
        await ann.ShouldBeAccessible();
        await ann.Button("Next rack").ClickAsync();

        // A play that is still lying on the board when time runs out is sent for its player.
        await cy.ShouldSay("Find the highest");
        var second = await RoomTests.OpenTurn(ann.Server, link);
        await ann.Server.Pass(172);
        await cy.Page.ReloadAsync();
        await cy.Make(second.TopPlay, submits: false);
        await cy.ShouldSay($"for {second.TopScore} is in");
        await ann.Make(second.TopPlay);
        await ann.ShouldSay($"for {second.TopScore} is in");
        await ann.Server.Pass(8);

        await Expect(bob.Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Ann won, with 100.0%");
        await Expect(bob.Page.GetByRole(AriaRole.Dialog).Locator("[data-mine] .number").First)
            .ToHaveTextAsync($"{weak.Score}");
        await bob.ShouldBeAccessible();
    }

    [Fact]
    public async Task Duplicate_plays_alone_from_one_tap()
    {
        await using var visit = await Visit.Open(chromium, "/club", phone: true);
        await visit.Button("Play alone").TapAsync();
        await visit.ShouldSay("Find the highest");
        await visit.Button("Pass").TapAsync();
        await visit.ShouldSay("The top play is");
        await visit.Button("Next rack").TapAsync();
        await Expect(visit.Page.Locator("#turn-title")).ToHaveTextAsync("Rack 2");
    }

    private async Task<Visit> Enter(Visit director, string link, string name)
    {
        var player = await director.OpenElsewhere(chromium, link, phone: true);
        await player.Page.GetByLabel("Your name").FillAsync(name);
        await player.Button("Enter").TapAsync();
        await Expect(player.Page.Locator("#my-news")).ToHaveTextAsync($"You are in, {name}");
        return player;
    }
}
