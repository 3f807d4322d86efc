namespace Tilewright.Engine.Tests;

public sealed class ReviewerTests
{
    private static readonly Lexicon ShortWords = Lexicon.From(Lexicon.English.Where(word => word.Length <= 4));

    [Fact]
    public void A_record_far_longer_than_a_game_is_cut_short_when_its_time_is_up()
    {
        var turns = Enumerable.Range(0, 997).Select(turn => $">{(turn % 2 == 0 ? "ann" : "bob")}: ACEIRST - +0 0");
        var record = Sample.Of([.. turns]);
        TurnReview[] Review(TimeSpan time) =>
            [.. new Reviewer(Sample.Words) { Time = time }.Review(record, TestContext.Current.CancellationToken)];
        var hurried = Review(TimeSpan.FromTicks(1));

        Assert.Equal(ReviewMethod.Equity, hurried[0].Method);
        Assert.Equal(996, hurried.Count(turn => turn.WhyNotJudged == "The review ran out of time."));
        Assert.All(Review(TimeSpan.Zero), turn => Assert.Equal(ReviewMethod.Equity, turn.Method));
    }

    [Fact]
    public void A_turn_costs_the_gap_to_the_top_equity_and_names_the_bingos_missed()
    {
        var turn = ByEquity(">ann: AEINRST 8H AT +4 4")[0];
        var ranked = new Analyser(Sample.Words).Rank(turn.Entry.Before);
        Assert.Equal(ranked.Take(5), turn.Best);
        Assert.Equal(ranked[0].Equity - ranked.Single(rated => $"{rated.Move}" == "8H AT").Equity, turn.EquityLost, 6);
        Assert.Equal(["nastier", "retains", "retinas"], turn.MissedBingos.Select(bingo => bingo.Word.Text).Order());
        Assert.All(turn.MissedBingos, bingo => Assert.Equal(66, bingo.Play.Score));
        Assert.Equal((ReviewMethod.Equity, false, null), (turn.Method, turn.IsBest, turn.WinChanceLost));
    }

    [Fact]
    public void An_opening_down_is_as_good_as_its_twin_across()
    {
        var across = (Play)ByEquity(">ann: AEINRST - +0 0")[0].Best[0].Move;
        string down = $"H{across.Start.Column + 1} {across.ToString().Split(' ')[1]}";
        var turn = ByEquity($">ann: AEINRST {down} +66 66")[0];
        Assert.Equal((true, 0, down), (turn.IsBest, turn.MissedBingos.Count, $"{turn.Best[0].Move}"));
    }

    [Theory]
    [InlineData(">ann: ACT 8H CAT +10 10", "The rack is only partly known: 3 of 7 tiles.")]
    [InlineData(">ann: - +0 0", "The rack is not known.")]
    [InlineData(">ann: AEINRST -3 +0 0", "The tiles that were exchanged are not known.")]
    [InlineData(">ann: ACEINRST 8H CAT +10 10", "The rack is recorded with 8 tiles.")]
    [InlineData(">ann: AEINRST 8H CAT +10 10", "The recorded rack lacks tiles of the move.")]
    [InlineData(">ann: ACTZZEE 8H CAT +10 10", "The position has 2 of the tile Z, but the set has 1.")]
    public void A_turn_that_is_not_fully_known_says_so_and_is_not_judged(string line, string reason)
    {
        var turn = Assert.Single(
            new Reviewer(Sample.Words).Review(Sample.Of(line), TestContext.Current.CancellationToken)
        );
        Assert.Equal(
            (ReviewMethod.None, reason, null, 0),
            (turn.Method, turn.WhyNotJudged, turn.Played, turn.Best.Count)
        );
        Assert.InRange(turn.FirstPlayerWinChance!.Value, 0.01, 0.99);
    }

    [Fact]
    public void A_phony_that_stood_is_rated_but_never_offered_and_one_challenged_off_is_a_pass()
    {
        var stood = Searched(">ann: AEINRST 8D STAINER +66 66")[0];
        Assert.Equal(("8D STAINER", 66, 0), ($"{stood.Played!.Move}", stood.Played.Score, stood.MissedBingos.Count));
        Assert.DoesNotContain(stood.Played.Move, stood.Best.Select(rated => rated.Move));

        var off = ByEquity(">ann: AEINRST 8D STAINER +66 66", ">ann: AEINRST -- -66 0")[0];
        Assert.Equal((Move.Pass, off.Best[0].Equity, 3), (off.Played!.Move, off.EquityLost, off.MissedBingos.Count));
    }

    [Fact]
    public void A_wrong_score_is_judged_at_the_right_one() =>
        Assert.Equal(10, ByEquity(">ann: ACEIRST 8H CAT +90 90")[0].Played!.Score);

    [Fact]
    public void Passing_on_a_bingo_costs_chances_and_the_graph_is_the_first_players()
    {
        var turns = Searched(">ann: AEINRST - +0 0", ">bob: AEINRST 8D RETAINS +66 66");
        Assert.Equal(ReviewMethod.Simulation, turns[0].Method);
        Assert.InRange(turns[0].WinChanceLost!.Value, 0.01, 1);
        Assert.Equal(
            turns[0].Best[0].WinChance!.Value - turns[0].Played!.WinChance!.Value,
            turns[0].WinChanceLost!.Value,
            9
        );
        Assert.Equal(
            [turns[0].Played!.WinChance, 1 - turns[1].Played!.WinChance],
            turns.Select(turn => turn.FirstPlayerWinChance)
        );
        Assert.InRange(turns[1].FirstPlayerWinChance!.Value, 0, 0.45);
    }

    [Fact, Slow]
    public void In_an_exact_endgame_the_costs_add_up_to_the_result()
    {
        int mistakes = 0;
        int games = 0;
        for (int seed = 0; seed < 8; seed++)
        {
            Game[] moments = [.. Equipment.RandomGame(new(ShortWords), seed)];
            int first = Array.FindIndex(moments, game =>
                game.Bag.Count == 0 && game.Players.Sum(player => player.Rack.Count) <= 9
            );
            var start = moments[Math.Max(first, 0)];
            var end = moments[^1];
            if (first < 0 || start.IsOver || end.Turns.Skip(first).Any(turn => turn.Move is Pass))
                continue;

            // Only the endgame's racks are given, so that nothing else is searched.
            string[] Lines(bool showRacks) =>
                GcgWriter.Write(end, ["A", "B"], showRacks).Replace($"#note {GcgStandIns.Note}\n", "").Split('\n');
            var record = GameRecord.Parse(
                string.Join('\n', [.. Lines(false)[..(3 + first)], .. Lines(true)[(3 + first)..]])
            );
            TurnReview[] turns =
            [
                .. new Reviewer(ShortWords) { Time = TimeSpan.FromHours(1) }
                    .Review(record, TestContext.Current.CancellationToken)
                    .Skip(first),
            ];

            int Spread(Game game) => game.Players[start.ToMove].Score - game.Players[1 - start.ToMove].Score;
            double given = turns.Sum(turn => turn.Entry.Seat == start.ToMove ? turn.EquityLost : -turn.EquityLost);
            Assert.All(turns, turn => Assert.Equal((ReviewMethod.Endgame, true), (turn.Method, turn.IsExact)));
            Assert.Equal(Spread(end) - Spread(start), turns[0].Best[0].Equity - given);
            Assert.Equal(
                0.5 + 0.5 * Math.Sign(end.Players[0].Score - end.Players[1].Score),
                turns[^1].FirstPlayerWinChance
            );
            mistakes = mistakes + turns.Count(turn => !turn.IsBest);
            games++;
        }
        Assert.True(games >= 3 && mistakes >= 3, $"{games} games with {mistakes} mistakes prove too little.");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Each_players_costliest_turns_are_their_three_worst(int players)
    {
        var game = Equipment.RandomGame(new(ShortWords), seed: 5, players).Last();
        var record = GameRecord.Parse(GcgWriter.Write(game, [.. Enumerable.Repeat("Ann", players)]));
        TurnReview[] turns =
        [
            .. new Reviewer(ShortWords) { Time = TimeSpan.Zero }.Review(record, TestContext.Current.CancellationToken),
        ];
        Assert.Equal(game.TurnCount, turns.Count(turn => turn.Method == ReviewMethod.Equity));
        Assert.All(turns, turn => Assert.Equal(players == 2, turn.FirstPlayerWinChance is not null));
        foreach (var player in PlayerReview.ForEachPlayer(record, turns))
        {
            var costs = turns
                .Where(turn => turn.Entry.Seat == player.Seat)
                .Select(turn => turn.EquityLost)
                .OrderDescending();
            Assert.Equal(costs.Take(3), player.Costliest.Select(turn => turn.EquityLost));
        }
    }

    [Fact]
    public void A_solitaire_player_is_offered_no_fourth_exchange()
    {
        var record = GameRecord.Parse(
            "#player1 ann\n" + string.Concat(Enumerable.Repeat(">ann: QUUVVWW -Q +0 0\n", 3)) + ">ann: QUUVVWW - +0 0"
        );
        var best = new Reviewer(Sample.Words)
            .Review(record, TestContext.Current.CancellationToken)
            .Select(turn => turn.Best[0].Move is Exchange);
        Assert.Equal([true, true, true, false], best);
    }

    [Fact]
    public void A_review_can_be_stopped_between_turns()
    {
        using var stop = new CancellationTokenSource();
        using var turns = new Reviewer(Sample.Words) { Time = TimeSpan.Zero }
            .Review(GameRecord.Parse(Sample.Record), stop.Token)
            .GetEnumerator();
        Assert.True(turns.MoveNext());
        stop.Cancel();
        Assert.Throws<OperationCanceledException>(() => turns.MoveNext());
    }

    private static TurnReview[] ByEquity(params string[] lines) =>
        [.. new Reviewer(Sample.Words) { Time = TimeSpan.Zero }.Review(Sample.Of(lines))];

    // With so few words the best move is soon clear, and the search stops long before its time.
    private static TurnReview[] Searched(params string[] lines) =>
        [.. new Reviewer(Sample.Words) { Time = TimeSpan.FromMinutes(1), Threads = 1 }.Review(Sample.Of(lines))];
}
