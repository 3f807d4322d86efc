using System.IO.Hashing;

namespace Tilewright.Engine.Tests;

public sealed class JudgementTests
{
    private static readonly Judgement Bundled = Judgement.For(Lexicon.English)!;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private static IEnumerable<Position> Positions =>
        Enumerable
            .Range(1, 4)
            .SelectMany(seed => Equipment.RandomGame(new(Equipment.English), seed))
            .Where(game => game.Bag.Count > 0 && !game.IsOver)
            .Select(game => game.Position);

    [Fact]
    public unsafe void The_network_gives_what_plain_arithmetic_does()
    {
        var random = new Random(1);
        float[] weights = Bundled.Weights.All.ToArray();
        float[] inputs = [.. Enumerable.Range(0, Network.Inputs).Select(_ => 4 * random.NextSingle() - 2)];
        float[] activations = new float[Network.Activations];
        fixed (
            float* from = inputs,
                to = activations
        )
            Network.Run(Bundled.Weights.Start, from, to);

        Assert.All(PlainOutputs(weights, inputs).Zip(activations[^Network.Outputs..]), pair =>
            Assert.Equal(pair.First, pair.Second, 0.001)
        );
    }

    [Fact]
    public void The_gradients_are_the_slopes_of_the_error()
    {
        var sample = new PracticeGame(new(Equipment.English), Leaves.For(Equipment.English), Bundled).Play(seed: 1)[8];
        float[] weights = Bundled.Weights.All.ToArray();
        var learner = new Learner(weights);
        learner.Learn([sample], rate: 0);
        float[] gradients = learner.Gradients.ToArray();
        double ErrorWith(int weight, float change)
        {
            float[] changed = [.. weights];
            changed[weight] += change;
            double[] outputs = PlainOutputs(changed, sample.Inputs);
            double chance =
                1 / (1 + Math.Exp(-(sample.Lead + Judge.PointsPerUnit * (outputs[0] + outputs[1])) / sample.Width));
            double won = sample.Targets[1];
            double Squared(int output) => Math.Pow(outputs[output] - sample.Targets[output], 2) / 2;
            return Squared(0)
                - Learner.WinWeight * (won * Math.Log(chance) + (1 - won) * Math.Log(1 - chance))
                + Learner.SideWeight * Enumerable.Range(2, Network.Outputs - 2).Sum(Squared);
        }

        int[] layers = [0, Network.SecondLayer, Network.ThirdLayer, Network.WeightCount];
        var steepest = layers.Zip(layers[1..], (from, to) =>
            Enumerable.Range(from, to - from).OrderByDescending(weight => Math.Abs(gradients[weight])).Take(8)
        );
        const float Step = 1f / 16384;
        Assert.All(steepest.SelectMany(some => some), weight =>
            Assert.Equal(1, (ErrorWith(weight, Step) - ErrorWith(weight, -Step)) / (2 * Step) / gradients[weight], 0.02)
        );
    }

    [Fact]
    public void A_move_is_judged_from_the_lines_that_it_changes_as_from_the_whole_board()
    {
        var analyser = new Analyser(Equipment.English) { Judgement = Bundled };
        var judge = new BoardJudge(Bundled, Leaves.For(Equipment.English));
        Assert.All(Positions, position =>
        {
            foreach (
                var (decision, prospect) in analyser.JudgeFor(position)!.Rank(position, true, count: 6, widestGap: 20)
            )
            {
                var move = analyser.Player.Describe(decision);
                var board = new SearchBoard(Equipment.English, Layout.Standard);
                board.Show(move.Move is Play play ? position.Board.With(play) : position.Board);
                var whole = new BoardSurvey(Bundled);
                var standing = Standing.After(position, position.Unseen, move);

                // An opening's equity has a cost in it that is no part of its leave.
                standing.LeaveValue = (float)Leaves.For(Equipment.English)[move.Leave];
                Assert.Equal(judge.Of(board, whole.AllLines, whole, standing), prospect);
            }
        });
    }

    [Fact]
    public void The_list_of_the_best_moves_is_the_start_of_the_list_of_all()
    {
        var player = new StaticPlayer(Equipment.English, Leaves.For(Equipment.English));
        List<Decision> best = [];
        Assert.All(Positions, (position, number) =>
        {
            var all = player.RankAll(position);
            var search = player.Generator.Search;
            search.UseAnagramIndex = number > 20;
            int floor = player.Decide(search, Situation.Of(position)).Equity - 15 * Equity.PerPoint;
            player.ListBest(search, Situation.Of(position), floor, best);
            Assert.Equal(all.TakeWhile(move => move.Equity >= floor), best);
        });
    }

    // CI runs this without vector instructions too, which shows that the processor makes no difference.
    [Theory, InlineData(1), InlineData(3)]
    public void One_seed_trains_one_judgement_on_any_threads_and_across_a_stop(int threads)
    {
        using var folder = new TempFolder();
        var trainer = new JudgementTrainer(new(Equipment.English))
        {
            GamesPerRound = 30,
            Seed = 5,
            Threads = threads,
        };
        var first = trainer.Improve(null, cancellation: Cancellation);
        first.Save(folder["first"]);
        trainer
            .Improve(threads == 1 ? first : Judgement.Load(folder["first"]), null, Cancellation)
            .Save(folder["second"]);

        Assert.Equal(2, Judgement.Load(folder["second"]).Rounds);
        Assert.Equal("b9cd84835fd5e8eb", $"{XxHash3.HashToUInt64(File.ReadAllBytes(folder["second"])):x16}");
    }

    [Fact]
    public void A_damaged_or_newer_file_is_refused_by_name()
    {
        using var folder = new TempFolder();
        Bundled.Save(folder["good"]);
        byte[] good = File.ReadAllBytes(folder["good"]);
        string Refusal(byte[] content)
        {
            File.WriteAllBytes(folder["bad"], content);
            return Assert.Throws<InvalidDataException>(() => Judgement.Load(folder["bad"])).Message;
        }

        Assert.Contains("is not a Tilewright judgement", Refusal("TWLV1234"u8.ToArray()));
        Assert.Contains("needs a newer Tilewright", Refusal([.. good[..4], 2, .. good[5..]]));
        Assert.Contains("is damaged", Refusal([.. good[..^1], (byte)~good[^1]]));
        Assert.All([5, 12, 100, good.Length - 1], length => Assert.Contains("is damaged", Refusal(good[..length])));
    }

    [Fact]
    public void The_logistic_curve_is_that_of_the_exponential() =>
        Assert.All(Enumerable.Range(-400, 801).Select(tenths => tenths / 10.0), value =>
            Assert.Equal(1 / (1 + Math.Exp(-value)), WinChanceModel.Logistic(value), 1e-9)
        );

    private static double[] PlainOutputs(float[] weights, float[] inputs)
    {
        double[] Layer(double[] from, int first, int units) =>
            [
                .. Enumerable
                    .Range(0, units)
                    .Select(unit =>
                        from.Append(1).Select((value, row) => value * weights[first + row * units + unit]).Sum()
                    ),
            ];
        static double[] Rectified(double[] sums) => Array.ConvertAll(sums, sum => Math.Max(0, sum));
        double[] wide = Rectified(Layer(Array.ConvertAll(inputs, input => (double)input), 0, Network.Wide));
        return Layer(Rectified(Layer(wide, Network.SecondLayer, Network.Narrow)), Network.ThirdLayer, Network.Outputs);
    }
}
