using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tilewright;
using Tilewright.Benchmarks;

switch (args)
{
    case []:
        BenchmarkRunner.Run<SearchBenchmarks>(
            DefaultConfig
                .Instance.WithArtifactsPath(Path.Combine("artifacts", "benchmarks"))
                .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
        );
        Console.WriteLine(
            "Simulation of ten candidates, two plies, one thread: "
                + $"{SearchBenchmarks.RolloutsPerSecond():N0} rollouts a second"
        );
        return 0;
    case ["win-chance", var file]:
        File.WriteAllText(file, WinChanceFit.Run(Console.Out));
        return 0;
    case ["match", var list, var first, var second, var games, .. var rest] when rest.Length <= 1:
        int? fromBag = rest is [var bag] ? Number(bag) : null;
        new PairedMatch(Lexicon.Load(list), first, second) { FromBag = fromBag }.Run(Number(games), Console.Out);
        return 0;
    case ["duel", var list, var first, var second, var turns, var fewest, var most]:
        var duel = new Duel(Lexicon.Load(list), first, second);
        return duel.Run(Number(turns), Number(fewest), Number(most), Console.Out);
    case ["inference", var list]:
        InferenceError.Run(Lexicon.Load(list), Console.Out);
        return 0;
    case ["endgames", var list]:
        HardEndgames.From(Lexicon.Load(list)).ForEach(Console.WriteLine);
        return 0;
    case ["endgame-loss", var list]:
        HardEndgames.MeasureLoss(Lexicon.Load(list), Console.Out);
        return 0;
    default:
        Console.Error.WriteLine(
            """
            Give no arguments to time the searches, or one of:
              win-chance FILE                  fit the chance of winning
              match LIST PLAYER PLAYER GAMES [BAG]
                                               a PLAYER is LEVEL[,ROLLOUTS][,-PART…], as in master,2000,-Inference
              duel LIST PLAYER PLAYER TURNS FEWEST MOST
                                               compare their moves, with so many tiles in the bag
              inference LIST                   how much nearer to the true rack inference comes
              endgames LIST                    print the endgames of 400 games, as CGP
              endgame-loss LIST                the points that a short search of those loses
            """
        );
        return 2;
}

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
