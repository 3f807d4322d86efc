namespace Tilewright.Engine.Tests;

public sealed class GameTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_whole_game_keeps_its_tiles_adds_up_and_replays(int players)
    {
        Game[] moments = [.. Equipment.RandomGame(new(Equipment.English), seed: 10 + players, players)];
        var end = moments[^1];

        Assert.All(moments, game =>
            Assert.Equal(Rack.AllOf(TileSet.English), game.Board.Tiles + game.Unseen(0) + game.Players[0].Rack)
        );
        Assert.Equal(
            end.Scores(),
            end.Players.Select(
                (player, seat) => player.Adjustment + end.Turns.Where(turn => turn.Seat == seat).Sum(turn => turn.Score)
            )
        );
        var replayed = end.Turns.Aggregate(Game.Start(new(Lexicon.From(["no"])), players, end.Deal), (game, turn) =>
            game.Replay(turn.Seat, turn.Move, turn.Drawn)
        );
        Assert.Equal((end.Position, end.Ending), (replayed.Position, replayed.Ending));
        Assert.Equal(RejectionKind.GameOver, end.Play("-").Refusal().Kind);
    }

    [Theory]
    [InlineData("RETINAS", 1, new[] { 66 })]
    [InlineData("RETINAS QZ", 2, new[] { 66 + 40, 0 })]
    [InlineData("RETINAS EEEEEEE QZ", 3, new[] { 66 + 27, -7, -20 })]
    public void Going_out_settles_the_racks(string tiles, int players, int[] scores)
    {
        var game = Deal.Of(tiles, players).After("8D RETINAS");

        Assert.Equal(GameEnding.WentOut, game.Ending);
        Assert.Equal(scores, game.Scores());
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Three_scoreless_turns_each_end_the_game_and_a_score_restarts_the_count(int players)
    {
        string[] allButOne = [.. Enumerable.Repeat("-", 3 * players - 1)];
        var game = Deal.Of(string.Concat(Enumerable.Repeat("ATATATA", 5)), players)
            .After([.. allButOne, "8H AT", .. allButOne]);

        Assert.False(game.IsOver);
        Assert.Equal(GameEnding.Stalled, game.After("-A").Ending);
        Assert.All(game.After("-").Players, player => Assert.Equal(-7, player.Adjustment));
    }

    [Fact]
    public void Solitaire_has_three_exchanges_and_a_pass_ends_it()
    {
        var game = Deal.Of("QAAAAAA EEEEEEEE", players: 1).After("-A", "-A", "-A");

        Assert.Equal(RejectionKind.NoExchangesLeft, game.Play("-A").Refusal().Kind);
        Assert.Equal((GameEnding.Stalled, -16), (game.After("-").Ending, game.After("-").Scores()[0]));
    }

    [Fact]
    public void An_exchange_draws_before_it_puts_back()
    {
        var game = Deal.Of("QAAAAAA IIIIIII EEEEEEE").After("-QA");

        Assert.Equal((Rack.Parse("AAAAAEE"), Rack.Parse("QAEEEEE")), (game.Players[0].Rack, game.Bag.Tiles));
    }

    [Fact]
    public void A_challenged_phony_comes_off_and_its_tiles_go_back()
    {
        var start = Deal.Of("CATEEEE AEINST? OOOUUUIII", challenges: ChallengeRule.LoseTurn);
        var game = start.After("8H TCA", "challenge");

        Assert.Equal(new(0, -10, [Word.Parse("tca")]), game.LastTurn!.Challenge);
        Assert.Equal(
            (0, 1, start.Players[0], start.Bag.Tiles),
            (game.Board.Count, game.ToMove, game.Players[0], game.Bag.Tiles)
        );
        Assert.False(game.CanChallenge);
    }

    [Theory]
    [InlineData(ChallengeRule.LoseTurn, 10, 0)]
    [InlineData(ChallengeRule.FivePoints, 15, 1)]
    [InlineData(ChallengeRule.TenPoints, 20, 1)]
    [InlineData(ChallengeRule.Free, 10, 1)]
    public void A_wrong_challenge_costs_what_the_house_says(ChallengeRule rule, int score, int toMove)
    {
        var game = Deal.Of("CATEEEE AEINST? OOOUUUIII", challenges: rule).After("8H CAT", "challenge");

        Assert.Equal((score, toMove, 3, false), (game.Scores()[0], game.ToMove, game.Board.Count, game.CanChallenge));
    }

    [Theory]
    [InlineData("8D RTEINAS", "challenge")]
    [InlineData("-RETINAS")]
    public void Tiles_go_back_into_an_emptied_bag_in_an_order_that_only_the_deal_tells(params string[] moves)
    {
        // The first player sees the same in all of these games.
        string[] otherRacks = ["OOUUIIE", "OUOUIIE", "OUUOIIE", "EOOUUII", "IOOUUIE", "IIOOUUE", "UUOOIIE", "UOUOIIE"];
        Bag BagAfter(string other) =>
            Deal.Of($"RETINAS {other} BCDFGHJ", challenges: ChallengeRule.Free).After(moves).Bag;

        Assert.Equal(otherRacks.Length, otherRacks.Select(BagAfter).Distinct().Count());
        Assert.Equal(BagAfter(otherRacks[0]), BagAfter(otherRacks[0]));
    }

    [Fact]
    public void A_stored_game_draws_what_it_drew_wherever_tiles_went_back()
    {
        var game = Deal.Of("RETINAS CATEEEE BCDFGHJ", challenges: ChallengeRule.Free).After("8D RTEINAS", "challenge");

        Assert.All(["BCD", "GHJ", "BFJ"], drawn =>
            Assert.Equal(
                Rack.Parse("EEEE" + drawn),
                game.Replay(1, Move.Parse("8H CAT"), Rack.Parse(drawn)).Players[1].Rack
            )
        );
    }

    [Fact]
    public void A_play_that_goes_out_waits_for_a_pass_or_a_challenge()
    {
        var game = Deal.Of("RETINAS QZ", challenges: ChallengeRule.Free).After("8D RTEINAS");

        Assert.Equal(RejectionKind.MustPassOrChallenge, game.Play("H7 Q").Refusal().Kind);
        Assert.Equal([106, 0], game.After("-").Scores());
        Assert.Equal((false, 0), (game.After("challenge").IsOver, game.After("challenge").Scores()[0]));
    }

    [Fact]
    public void Play_goes_on_after_a_resignation_while_two_are_left()
    {
        var game = Deal.Of(new('A', 30), players: 3).Resign(1).OrThrow();

        Assert.Equal(2, game.After("-").ToMove);
        Assert.Equal(GameEnding.Resigned, game.Resign(2).OrThrow().Ending);
    }

    [Fact]
    public void A_position_shows_only_the_movers_rack() =>
        Assert.Equal(
            "15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEINST?/ 0/10 0",
            Deal.Of("CATEEEE AEINST? OOO").After("8H CAT").Position.ToString()
        );
}
