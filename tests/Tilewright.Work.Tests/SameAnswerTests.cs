using System.Collections.Concurrent;
using Tilewright.Seam;
using static Tilewright.Work.Tests.Farm;

namespace Tilewright.Work.Tests;

/// <summary>Units give what the engine's own loops give, on threads and on workers.</summary>
public sealed class SameAnswerTests
{
    // Few tiles make a pass of training short. One of them has two letters, and the board is not the standard one.
    private static readonly GameRules Small = new(
        Lexicon.From(
            Rules.Lexicon.Select(word => word.Text).Where(text => text.Replace("ch", "").All("aeinst".Contains)),
            TileSet.Parse("A 6 1\nCH 2 5\nE 7 1\nI 5 1\nN 4 1\nS 4 2\nT 5 1\n? 1 0")
        )
    )
    {
        Layout = Layout.Parse(string.Join('/', Enumerable.Repeat("...........", 11))),
    };

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task A_review(bool onWorkers, bool isSmall)
    {
        var rules = isSmall ? Small : Rules;
        Game? game = null;
        new SelfPlay(rules) { Level = Level.Greedy, Seed = 4 }.Run(1, (_, played) => game = played, Stopped);
        var record = GameRecord.Parse(GcgWriter.Write(game!, ["Ann", "Bob"]), rules.Lexicon);
        TurnReview[] expected =
        [
            .. new Reviewer(rules.Lexicon)
            {
                Effort = 100,
                Seed = 9,
                Threads = 2,
            }.Review(record, Stopped),
        ];

        var job = new ReviewJob(record, rules.Lexicon, null, 100) { Seed = 9 };
        var found = await Through(onWorkers, async runner => await job.RunAsync(runner, Stopped).ToListAsync(Stopped));

        var kit = new Kit(rules, null);
        string Written(TurnReview turn) =>
            $"{turn.FirstPlayerWinChance} {Wire.Write(Coaching.AssessmentOf(turn), kit)}";
        Assert.Equal(expected.Select(Written), found.Select(Written));
        Assert.Equal(expected.Select(turn => turn.Best[0]), found.Select(turn => turn.Best[0]));
        Assert.Contains(found, turn => turn.Method == ReviewMethod.Endgame);
        Assert.Contains(found, turn => turn.Why is not null);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Self_play_and_its_games(bool onWorkers)
    {
        var match = new SelfPlay(Small)
        {
            Versus = Level.Greedy,
            Seed = 2,
            Leaves = Leaves.Estimate(Small.TileSet),
        };
        ConcurrentDictionary<int, string> expectedGames = [];
        ConcurrentDictionary<int, string> games = [];
        var expected = match.Run(
            230,
            (number, game) => expectedGames[number] = GcgWriter.Write(game, ["A", "B"]),
            Stopped
        );

        var job = new SelfPlayJob(match, Small, 230)
        {
            Finished = (number, game) => games[number] = GcgWriter.Write(game, ["A", "B"]),
        };
        var found = await Through(onWorkers, runner => job.RunAsync(runner, _ => { }, Stopped));

        Assert.Equal(expected, found with { Elapsed = expected.Elapsed });
        Assert.Equal(expectedGames.OrderBy(game => game.Key), games.OrderBy(game => game.Key));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Two_passes_of_training(bool onWorkers)
    {
        var start = Leaves.Estimate(Small.TileSet);
        var trainer = new LeaveTrainer(Small) { Seed = 6 };
        var expected = trainer.Improve(trainer.Improve(start, null, Stopped), null, Stopped);

        var found = await Through(onWorkers, async runner =>
        {
            var first = await new TrainingJob(Small, start, 6).RunAsync(runner, _ => { }, Stopped);
            return await new TrainingJob(Small, first, 6).RunAsync(runner, _ => { }, Stopped);
        });

        Assert.Equal(Portable.Pack(expected), Portable.Pack(found));
        Assert.NotEqual(start.Values, found.Values);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Two_rounds_of_training_a_judgement(bool onWorkers)
    {
        var trainer = new JudgementTrainer(Rules) { Seed = 6, GamesPerRound = 50 };
        var expected = trainer.Improve(trainer.Improve(null, null, Stopped), null, Stopped);

        var job = new JudgementJob(trainer, Rules, Leaves: null);
        var found = await Through(onWorkers, async runner =>
            await job.RunAsync(await job.RunAsync(null, runner, _ => { }, Stopped), runner, _ => { }, Stopped)
        );

        Assert.Equal(Portable.Pack(expected), Portable.Pack(found));
        Assert.Contains(found.Steps[Network.ThirdLayer..], step => step != 0);
    }

    [Fact]
    public async Task Puzzles()
    {
        var job = new PuzzleJob(new(Rules, null), PuzzleTheme.Endgame, Seed: 1);
        async Task<List<string>> Two(IUnitRunner runner) =>
            await job.RunAsync(runner, Stopped)
                .Take(2)
                .Select(puzzle => $"{puzzle.Position} {string.Join(',', puzzle.Answers)}")
                .ToListAsync(Stopped);

        var here = await Through(onWorkers: false, Two);
        Assert.Equal(2, here.Count);
        Assert.Equal(here, await Through(onWorkers: true, Two));
    }

    private static async Task<T> Through<T>(bool onWorkers, Func<IUnitRunner, Task<T>> job)
    {
        if (!onWorkers)
        {
            await using var threads = new LocalRunner(3);
            return await job(threads);
        }
        await using var farm = Start();
        farm.AddWorker();
        farm.AddWorker(threads: 2);
        return await job(farm.Runner);
    }
}
