using System.Diagnostics.Metrics;
using OpenTelemetry;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Tilewright.Server.Hosting;

/// <summary>
/// The server's own measurements. With the framework's, they go to an OpenTelemetry collector if one is named, and
/// nowhere else.
/// </summary>
internal sealed class Metrics : IDisposable
{
    private const string MeterName = "Tilewright";

    private readonly Meter meter = new(MeterName);
    private readonly MeterProvider? exporting;

    public Metrics(ServerOptions options)
    {
        Games = meter.CreateCounter<long>("tilewright.games", "{game}", "Games made, by mode.");
        Turns = meter.CreateCounter<long>("tilewright.turns", "{turn}", "Turns stored, by people and computers.");
        Streams = meter.CreateUpDownCounter<long>("tilewright.streams", "{stream}", "Event streams that are open.");
        ComputerTime = meter.CreateHistogram<double>(
            "tilewright.computer.duration",
            "s",
            "A computer's wait and thought, by level.",
            advice: new() { HistogramBucketBoundaries = [0.01, 0.05, 0.25, 1, 2.5, 5, 10, 30] }
        );
        if (options.MetricsEndpoint is { } collector)
            exporting = ExportTo(collector);
    }

    public Counter<long> Games { get; }

    public Counter<long> Turns { get; }

    public UpDownCounter<long> Streams { get; }

    public Histogram<double> ComputerTime { get; }

    /// <summary>Sends the last measurements.</summary>
    public void Dispose()
    {
        exporting?.Dispose();
        meter.Dispose();
    }

    private static MeterProvider ExportTo(Uri collector) =>
        Sdk.CreateMeterProviderBuilder()
            .ConfigureResource(resource => resource.AddService("tilewright").AddEnvironmentVariableDetector())
            .AddMeter(
                MeterName,
                "Microsoft.AspNetCore.Hosting",
                "Microsoft.AspNetCore.Server.Kestrel",
                "Microsoft.AspNetCore.RateLimiting"
            )
            .AddMeter("System.Runtime", "Npgsql")
            .AddOtlpExporter(otlp =>
            {
                otlp.Protocol = OtlpExportProtocol.HttpProtobuf;
                otlp.Endpoint = new(collector.AbsoluteUri.TrimEnd('/') + "/v1/metrics");
            })
            .Build();
}
