using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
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
    default:
        Console.Error.WriteLine(
            "Give no arguments to time the searches, or 'win-chance FILE' to fit the chance of winning."
        );
        return 2;
}
