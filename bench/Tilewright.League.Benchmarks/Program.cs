using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Tilewright.League.Benchmarks;

if (args is not [var program] || !File.Exists(program))
{
    Console.Error.WriteLine("Give the path of the published program, such as artifacts/tilewright.");
    return 2;
}

// Short jobs inside this process keep the whole run to about a minute.
var job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithWarmupCount(8)
    .WithIterationCount(7)
    .WithEvaluateOverhead(false);
var config = ManualConfig
    .CreateEmpty()
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddLogger(NullLogger.Instance)
    .WithOptions(ConfigOptions.DisableLogFile)
    .WithArtifactsPath(Path.Combine("artifacts", "league-benchmarks"));

var scoring = BenchmarkRunner.Run<ScoringBenchmarks>(config).Reports;
foreach (var report in scoring.Concat(BenchmarkRunner.Run<ReportBenchmarks>(config).Reports))
{
    long? allocated = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase);
    object subject = report.BenchmarkCase.Parameters[0].Value;
    Console.WriteLine(
        $"{NameOf(report), -13}{subject, -12}{Milliseconds(report):F3} ms, {allocated / 1024:N0} KB allocated"
    );
}
foreach (var sizes in scoring.GroupBy(NameOf, Milliseconds))
    Console.WriteLine($"{sizes.Key}: 100,000 players take {sizes.Max() / sizes.Min():F0} times what 1,000 do");
Console.WriteLine("(targets: 1,000 players in under 5 ms, each report in under 50 ms, about 100 times or less)\n");

WholeProcess.Measure(Path.GetFullPath(program));
return 0;

static string NameOf(BenchmarkReport report) => report.BenchmarkCase.Descriptor.WorkloadMethod.Name;

static double Milliseconds(BenchmarkReport report) => report.ResultStatistics!.Median / 1e6;
