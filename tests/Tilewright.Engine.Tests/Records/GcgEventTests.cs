namespace Tilewright.Engine.Tests;

/// <summary>What happens over real boards, and how it is written down.</summary>
public sealed class GcgEventTests
{
    private const string Cat = ">ann: ACEIRST 8H CAT +10 10";

    [Theory]
    [InlineData(">bob: OG H8 .OG +6 6", "GO H8 .OG +6 6")]
    [InlineData(">bob: D H8 .OG +6 6", "DGO H8 .OG +6 6")]
    [InlineData(">bob: H8 .OG +6 6", "GO H8 .OG +6 6")]
    [InlineData(">bob: UNKNOWN H8 .OG +6 6", "GO H8 .OG +6 6")]
    [InlineData(">bob: ?G H8 .oG +5 5", "G? H8 .oG +5 5")]
    [InlineData(">bob: DGOOQUV -3 +0 0", "DGOOQUV -3 +0 0")]
    [InlineData(">bob: -3 +0 0", " -3 +0 0")]
    [InlineData(">bob:  - +0 0", " - +0 0")]
    [InlineData(">ann:  (challenge) +5 15", " (challenge) +5 15")]
    [InlineData(">ann: UNKNOWN (Challenge) +10 20", " (challenge) +10 20")]
    [InlineData(">ann: ACEIRST -- -10 0", "ACEIRST -- -10 0")]
    [InlineData(">ann: ACEIRST — −10 0", "ACEIRST -- -10 0")]
    [InlineData(">ann: ABC (time) -10 0", "ABC (time) -10 0")]
    [InlineData(">bob: ABC (time) −10 −10", "ABC (time) -10 -10")]
    [InlineData(">ann:  (ABC) +14 24", " (ABC) +14 24")]
    [InlineData(">bob: BC (BC) +-6 -6", "BC (BC) -6 -6")]
    [InlineData(">bob: ? (?) -0 0", "? (?) -0 0")]
    public void Each_kind_of_event_reads_without_a_warning(string line, string tidy)
    {
        var record = Sample.Of(Cat, line);
        Assert.Equal(tidy, record.Entries[1].ToString());
        Assert.Empty(record.Warnings);
    }

    [Theory]
    [InlineData(">bob: DGOOQUV H8 .OG +16 16", 16, "H8 (C)OG scores 6, but 16 is recorded.")]
    [InlineData(">bob: DGOOQUV H8 .OG +6 60", 60, "The total is recorded as 60, but 0 and 6 make 6.")]
    [InlineData(">bob: DGOOQUV H8 .OO +5 5", 5, "COO is not in the word list.")]
    [InlineData(">bob: DGOOQUVWX H8 .OG +6 6", 6, "The rack 'DGOOQUVWX' has 9 tiles.")]
    [InlineData(">bob: DEOOQUV H8 .OG +6 6", 6, "The rack is short of G.")]
    [InlineData(">bob: DG$ H8 .OG +6 6", 6, "'DG$' is no rack of english tiles, and was taken as unknown.")]
    [InlineData(">bob: CCGO H8 .OG +6 6", 6, "The board and the rack have more of the tile C than the set's 2.")]
    [InlineData(
        ">bob: DGO A1 DOG +15 15",
        15,
        "A1 DOG breaks the rules: The word must touch a tile that is already on the board."
    )]
    [InlineData(">bob: DGO -D +3 3", 3, "A turn without a play scores nothing, not 3.")]
    [InlineData(">bob: (QZ) +30 30", 30, "The tiles 'QZ' are worth 20, but 30 is recorded.")]
    [InlineData(">bob: -- +0 0", 0, "There is no play to take back, so this was taken for a pass.")]
    [InlineData("bob gave up", 0, "'bob gave up' is neither a '>' event nor a '#' pragma, and was passed over.")]
    public void A_mistake_is_kept_and_warned_of_with_its_line(string line, int total, string warning)
    {
        var record = Sample.Of(Cat, line);
        Assert.Equal([10, total], record.Totals());
        Assert.Equal(new(4, warning), Assert.Single(record.Warnings));
    }

    [Fact]
    public void One_tile_too_many_stays_on_the_board()
    {
        var record = Sample.Of(">ann: AZ 8H ZA +22 22", ">bob: Z H8 .Z +20 20");
        Assert.Equal(2, record.Board.Tiles.CountOf(Tile.Parse("Z")));
        Assert.Contains(record.Warnings, warning =>
            warning.Line == 4 && warning.Message.Contains("more of the tile Z")
        );
    }

    [Fact]
    public void After_an_opening_is_challenged_off_the_board_is_empty_again()
    {
        var record = Sample.Of(">ann: ACEIRST 8H CTA +10 10", ">ann: ACEIRST -- -10 0", ">bob: DGO H7 DOG +10 10");
        Assert.Equal(Board.Parse("15/15/15/15/15/15/7D7/7O7/7G7/15/15/15/15/15/15"), record.Board);
        Assert.Equal(3, Assert.Single(record.Warnings).Line);
        Assert.Equal("ACEIRST/ 0/10 0", record.Standing());
    }

    [Fact]
    public void A_withdrawn_play_may_be_worth_nothing_and_is_one_scoreless_turn()
    {
        var record = Sample.Of(">ann: ?? 8H at +0 0", ">ann: ?? -- -0 0");
        Assert.Equal(
            (0, RecordEntryKind.Withdrawal, "/?? 0/0 1"),
            (record.Board.Count, record.Entries[1].Kind, record.Standing())
        );
    }

    [Fact]
    public void A_challenge_bonus_and_a_time_penalty_may_follow_the_last_play()
    {
        var record = Sample.Of(Cat, ">ann: (challenge) +5 15", ">ann: (QZ) +40 55", ">bob: QZ (time) -10 -10");
        Assert.Equal((true, "QZ/ -10/55 0"), (record.HasEnding, record.Standing()));
        Assert.Empty(record.Warnings);
    }

    [Fact]
    public void A_scoring_play_resets_the_scoreless_count_and_two_passes_end_nothing()
    {
        Assert.EndsWith(" 0", Sample.Of(">ann: - +0 0", ">bob: - +0 0", ">ann: -2 +0 0", ">bob: 8H CAT +10 10").Cgp);
        Assert.EndsWith(" 1", Sample.Of(">ann: - +0 0", ">bob: - +0 0", Cat, ">bob: - +0 0").Cgp);
    }

    [Fact]
    public void Six_passes_with_the_bag_empty_cost_each_player_their_own_tiles()
    {
        var rules = new GameRules(
            Lexicon.From(["cat"], new("few", [new("A", 5, 1), new("C", 5, 3), new("T", 5, 1)], blanks: 0))
        );
        var game = Game.Start(rules, 2, Bag.Parse("CATCATCATCATCAT", rules.TileSet))
            .After("8H CAT", "-", "-", "-", "-", "-", "-");
        var record = GameRecord.Parse(GcgWriter.Write(game, ["Ann", "Bob"]));
        Assert.Equal((0, "AAACCTT/ACCTT -11/1 6"), (game.Bag.Count, record.Standing()));
        Assert.Equal([1, -11], record.Totals());
        Assert.Equal(
            [RecordEntryKind.RackPenalty, RecordEntryKind.RackPenalty],
            record.Entries.TakeLast(2).Select(entry => entry.Kind)
        );
        Assert.Empty(record.Warnings);
    }

    [Fact]
    public void Racks_given_at_the_end_and_the_lexicon_reach_the_position()
    {
        var record = Sample.Of("#lexicon NWL23", "#rack1 ZZZ", Cat, "#rack2 DGOOQUV", "#incomplete");
        Assert.Equal("DGOOQUV/EIRS 0/10 0 lex NWL23;", record.Standing());
    }

    [Theory]
    [MemberData(nameof(Equipment.Names), MemberType = typeof(Equipment))]
    public void A_written_game_reads_back_the_same(string equipment)
    {
        var rules = Equipment.Named(equipment);
        string[] names = ["Ann Example", "Ann Example", "#>: \u001B", "Żaneta"];
        for (int seed = 0; seed < 8; seed++)
        {
            var game = Equipment.RandomGame(rules, seed, players: 1 + seed % 4).Last();
            var record = GameRecord.Parse(GcgWriter.Write(game, names[..game.Players.Count]));
            Assert.Empty(record.Warnings);
            Assert.Equal(game.Board, record.Board);
            Assert.Equal(game.Scores(), record.Totals());
            Assert.Equal(
                game.Turns.Select(turn => (turn.Seat, turn.Rack, (Move?)turn.Move, turn.Score, turn.Rack.Count)),
                record
                    .Entries.Where(entry => entry.IsTurn)
                    .Select(entry => (entry.Seat, entry.Rack, entry.Move, entry.Score, entry.RackSize))
            );
            Assert.Equal(record, GameRecord.Parse(record.ToString()));
            Assert.Equal(
                game.Board,
                GameRecord.Parse(GcgWriter.Write(game, names[..game.Players.Count], showRacks: false)).Board
            );
        }
    }

    [Theory]
    [InlineData(ChallengeRule.LoseTurn)]
    [InlineData(ChallengeRule.FivePoints)]
    [InlineData(ChallengeRule.TenPoints)]
    [InlineData(ChallengeRule.Free)]
    public void A_game_with_challenges_reads_back_the_same(ChallengeRule rule)
    {
        var game = Deal.Of("ACEIRST DGOOQUV EEEEEEE AAAAAAA", challenges: rule)
            .After("8H CTA", "challenge", "8H DOG", "challenge");
        var record = GameRecord.Parse(GcgWriter.Write(game, ["Ann", "Bob"]));
        Assert.Equal((game.Board, game.ScorelessTurns), (record.Board, record.Final.ScorelessTurns));
        Assert.Equal(game.Scores(), record.Totals());
        Assert.Empty(record.Warnings);
    }
}
