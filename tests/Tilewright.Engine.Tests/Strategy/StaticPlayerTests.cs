using System.IO.Hashing;
using System.Text;

namespace Tilewright.Engine.Tests;

public sealed class StaticPlayerTests
{
    [Theory]
    [MemberData(nameof(Equipment.Names), MemberType = typeof(Equipment))]
    public void The_fast_search_picks_the_first_of_every_move_ranked(string equipment)
    {
        var rules = Equipment.Named(equipment);
        var leaves = Leaves.For(rules.Lexicon);
        StaticPlayer ranker = new(rules.Lexicon, leaves);
        StaticPlayer byGraph = new(rules.Lexicon, leaves);
        StaticPlayer byIndex = new(rules.Lexicon, leaves) { InBulk = true };
        byGraph.Generator.SetUp(new(rules.TileSet, rules.Layout), []).UseAnagramIndex = false;

        Assert.All(Enumerable.Range(1, 25).SelectMany(seed => Equipment.RandomGame(rules, seed).SkipLast(1)), game =>
        {
            var expected = ranker.Describe(ranker.RankAll(game.Position)[0]);
            Assert.Equal((expected, expected), (byGraph.Choose(game.Position), byIndex.Choose(game.Position)));
        });
    }

    [Fact]
    public void Equity_is_score_plus_leave_and_with_the_bag_empty_counts_the_racks()
    {
        var analyser = new Analyser(Equipment.English);
        var leaves = Leaves.For(Equipment.English);

        Assert.All(
            Equipment.RandomGame(new(Equipment.English), seed: 3).Where(game => game.Board.Count > 0 && !game.IsOver),
            game => Assert.All(analyser.Rank(game.Position, 50), rated => Assert.Equal(
                        rated.Equity,
                        rated.Score
                            + (
                                game.Bag.Count > 0 ? leaves[rated.Leave]
                                : rated.Leave.Count == 0 ? 2 * game.Unseen(game.ToMove).Points
                                : -10 - 2 * rated.Leave.Points
                            )
                    ))
        );
    }

    [Fact]
    public void A_search_allocates_nothing()
    {
        var rules = new GameRules(Equipment.English);
        var moments = Equipment
            .RandomGame(rules, seed: 1)
            .Select(game => (game.Board, game.Rack, Situation.Of(game.Position)))
            .ToArray();
        StaticPlayer byGraph = new(rules.Lexicon, Leaves.For(rules.Lexicon));
        StaticPlayer byIndex = new(rules.Lexicon, Leaves.For(rules.Lexicon)) { InBulk = true };
        byGraph.Generator.SetUp(new(), []).UseAnagramIndex = false;
        long BytesFor(StaticPlayer player)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (var (board, rack, situation) in moments)
                player.Decide(player.Generator.SetUp(board, rack), situation);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.All([byGraph, byIndex], (StaticPlayer player) =>
        {
            BytesFor(player);
            Assert.Equal(0, BytesFor(player));
        });
    }

    // A speed-up must leave these alone. New leave values or a new bundled list change them, and the commit says so.
    [Theory]
    [InlineData(Level.Greedy, 1, "62967082525b6ef1")]
    [InlineData(Level.Expert, 1, "a9abf1f1a6c6836f")]
    [InlineData(Level.Expert, 3, "a9abf1f1a6c6836f")]
    public void A_fixed_seed_plays_the_same_games_on_any_number_of_threads(Level level, int threads, string signature)
    {
        var games = new string[200];
        new SelfPlay(new(BundledListTests.FirstEdition))
        {
            Level = level,
            Seed = 1,
            Threads = threads,
        }.Run(
            games.Length,
            (number, game) => games[number] = string.Join(' ', game.Turns),
            TestContext.Current.CancellationToken
        );

        Assert.Equal(signature, $"{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(string.Join('\n', games))):x16}");
    }
}
