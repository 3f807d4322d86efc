using System.Diagnostics;
using BenchmarkDotNet.Attributes;

namespace Tilewright.Benchmarks;

/// <summary>
/// Times and allocations for one position, over the positions of expert self-play in the order of play.
/// </summary>
[MemoryDiagnoser]
public class SearchBenchmarks
{
    private const int Count = 2000;

    private static readonly Position[] Positions = SelfPlayPositions();

    private readonly (Board Board, Rack Rack, Situation Situation)[] cases =
    [
        .. Positions.Select(at => (at.Board, at.Rack, Situation.Of(at))),
    ];
    private readonly StaticPlayer greedy = new(Lexicon.English, leaves: null);
    private readonly StaticPlayer expert = new(Lexicon.English, Leaves.For(Lexicon.English));
    private readonly List<FoundPlay> plays = [];

    public static double RolloutsPerSecond()
    {
        var analyser = new Analyser(Lexicon.English)
        {
            Threads = 1,
            Parts = Parts.All & ~Parts.Depth & ~Parts.Inference,
        };
        var clock = Stopwatch.StartNew();
        foreach (var position in Positions.Where(position => position.BagCount > 20).Take(40))
            analyser.Simulate(position, 10, TimeSpan.FromSeconds(0.25));
        return analyser.RolloutCount / clock.Elapsed.TotalSeconds;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void EveryPlay()
    {
        foreach (var (board, rack, _) in cases)
        {
            plays.Clear();
            greedy.Generator.SetUp(board, rack).FindAll(plays);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    [Arguments(false)]
    [Arguments(true)]
    public void TopScore(bool byAnagramIndex) => Decide(greedy, byAnagramIndex);

    [Benchmark(OperationsPerInvoke = Count)]
    [Arguments(false)]
    [Arguments(true)]
    public void TopEquity(bool byAnagramIndex) => Decide(expert, byAnagramIndex);

    private static Position[] SelfPlayPositions()
    {
        var positions = new List<Position>();
        new SelfPlay(new(Lexicon.English)) { Threads = 1 }.Run(100, (_, game) =>
            positions.AddRange(game.Moments().Select(moment => moment.Position))
        );
        return [.. positions.Take(Count)];
    }

    private void Decide(StaticPlayer player, bool byAnagramIndex)
    {
        foreach (var (board, rack, situation) in cases)
        {
            var search = player.Generator.SetUp(board, rack);
            search.UseAnagramIndex = byAnagramIndex;
            player.Decide(search, situation);
        }
    }
}
