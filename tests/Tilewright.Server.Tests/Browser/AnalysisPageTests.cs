using Microsoft.Playwright;
using Tilewright.Server.Features.Coach;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class AnalysisPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_stored_game_is_reviewed_only_once_it_is_over()
    {
        await using var visit = await Visit.Open(chromium, "/review");
        var player = await Player.Start(visit.Server);
        await player.Play("8H CAT");
        visit.Server.Clock.Advance(TimeSpan.FromDays(1));
        await visit.GoTo($"/review?game={player.Id}");
        await Expect(visit.Page.Locator("main")).ToContainTextAsync("A game can be reviewed once it is over.");

        await player.Send(1, "-");
        await visit.Page.ReloadAsync();
        await Expect(visit.Page.Locator(".player")).ToContainTextAsync("of 2 judged turns");
        await visit.Button("First turn").ClickAsync();
        await Expect(visit.Page.GetByRole(AriaRole.Img, new() { Name = "Rack: A C I Q S T ?" })).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_saved_review_works_with_no_server()
    {
        var record = GameRecord.Parse(Studies.Record, Studies.Words);
        var turns = new Reviewer(Studies.Words) { Time = TimeSpan.Zero }.Review(
            record,
            TestContext.Current.CancellationToken
        );
        using var folder = new TempFolder();
        string file = folder.Write(
            "review.html",
            new ReviewReport("game.gcg", record, "mine", [.. turns]).ToHtml("text")
        );
        await using var profile = await chromium.NewProfile(new() { Offline = true });
        var page = await profile.NewPageAsync();
        await page.GotoAsync(new Uri(file).AbsoluteUri);

        await Expect(page.Locator("h1")).ToHaveTextAsync("<b>Ann</b> v Bob");
        await Expect(page.Locator(".note")).ToHaveTextAsync("</script><img src=x> Oops.");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.Locator("[data-tentative]")).ToHaveTextAsync(["C", "S"]);
    }

    [Fact]
    public async Task A_typed_board_is_solved_and_its_address_can_be_shared()
    {
        await using var visit = await Visit.Open(chromium, "/solver", words: Studies.Words);
        await visit.Square("H8").ClickAsync();
        await visit.Press("c Shift+A x Backspace t");
        await visit.Page.GetByLabel("Rack").FillAsync("squuvvw");
        await visit.Button("8H (CaT)S").ClickAsync();
        await Expect(visit.Page.Locator(".badge")).ToHaveTextAsync("5");
        await Expect(visit.Page.Locator("#unseen")).ToContainTextAsync("Unseen: AAAAAAAAA BB C DDDD");
        await visit.ShouldBeAccessible();

        await visit.Button("By equity").ClickAsync();
        await visit.ShouldSay("by equity");
        await visit.OpenAddressAfresh();
        await Expect(visit.Page.Locator("#plays .pick").First).ToContainTextAsync("Exchange");
        await Expect(visit.Square("I8")).ToHaveAttributeAsync("data-tile", "a");

        await visit.Button("Simulate").ClickAsync();
        await Expect(visit.Page.Locator("#plays th").Last).ToHaveTextAsync("Wins");
        await visit.Page.GetByLabel("Rack").FillAsync("zz");
        await visit.ShouldSay("2 of the tile Z");
    }

    [Fact]
    public async Task The_solver_says_what_the_last_move_suggests_and_keeps_it_in_the_address()
    {
        await using var visit = await Visit.Open(chromium, "/solver", phone: true, Lexicon.English);
        var said = visit.Page.Locator("#their-rack");
        await visit
            .Page.GetByLabel("Position, as CGP")
            .FillAsync("15/15/15/15/15/15/15/7QI6/15/15/15/15/15/15/15 BCDFGHJ/ 0/22 0");
        await Expect(visit.Square("H8")).ToHaveAttributeAsync("data-tile", "Q");
        await visit.Page.GetByLabel("Their last move").FillAsync("8H QI");
        await Expect(said)
            .ToContainTextAsync(new System.Text.RegularExpressions.Regex(@"fewer of .*U \(0\.\d\d, not 0\.31\)"));
        await visit.ShouldBeAccessible();

        await visit.OpenAddressAfresh();
        await Expect(visit.Page.GetByLabel("Their last move")).ToHaveValueAsync("8H QI");
        await visit.Page.GetByLabel("Their tiles").FillAsync("es");
        await Expect(said).ToContainTextAsync("shows tiles of the other rack");
    }

    [Fact]
    public async Task A_pasted_endgame_is_solved_and_tiles_of_two_letters_are_tapped_or_typed()
    {
        await using var visit = await Visit.Open(chromium, "/solver", phone: true, Studies.Words);
        visit.Server.InstallTiny();
        visit.Server.InstallSpanish();
        await visit.Page.GetByLabel("Position, as CGP").FillAsync(Studies.Endgame);
        await visit.Button("Solve endgame").ClickAsync();
        await visit.ShouldSay("With best play, you win by 2.");
        await visit.Button("E3 SO").ClickAsync();
        await Expect(visit.Tentative).ToHaveTextAsync(["S", "O"]);

        await visit.GoTo("/solver?lexicon=fise");
        await visit.Square("H8").TapAsync();
        await visit.Press("c h o");
        await visit.Button("RR").TapAsync();
        await visit.ShouldBeAccessible();
        await visit.Page.GetByLabel("Rack").FillAsync("o");
        await visit.Button("8H ([CH]O[RR])O").ClickAsync();
        await visit.Button("Put it on the board").ClickAsync();
        await Expect(visit.Page.GetByLabel("Your score")).ToHaveValueAsync("15");
        await Expect(visit.Page.Locator("#board [data-tile]")).ToHaveTextAsync(["CH", "O", "RR", "O"]);
    }

    [Fact]
    public async Task In_a_game_a_tile_of_two_letters_is_typed_as_it_reads()
    {
        await using var visit = await Visit.Open(chromium, "/solver");
        visit.Server.Install(
            "seven",
            Lexicon.From(["chorro"], TileSet.Parse("C 1 3\nCH 1 5\nH 1 4\nO 2 1\nRR 1 8\nR 0 1\nS 1 1"))
        );
        var body = new { mode = "solitaire", lexicon = "seven" };
        var started = await visit.Page.APIRequest.PostAsync(
            $"{visit.Server.Url}/api/v1/games",
            new() { DataObject = body }
        );
        await visit.GoTo($"/games/{(await started.JsonAsync())?.GetProperty("id")}");
        await visit.Square("H8").ClickAsync();
        await visit.Press("c h o r r o");
        await Expect(visit.Tentative).ToHaveTextAsync(["CH", "O", "RR", "O"]);
    }
}
