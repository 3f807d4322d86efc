using System.CommandLine;
using System.Runtime.InteropServices;
using Tilewright.Work;
using Tilewright.Work.Nats;

namespace Tilewright.Cli;

internal sealed class WorkerCommand : TilewrightCommand
{
    private readonly Option<string?> queue = new("--nats")
    {
        Description = "The NATS server, with JetStream, to take units of work from",
        HelpName = "URL",
        Required = true,
    };

    public WorkerCommand()
        : base(
            "worker",
            "Do the reviews, self-play and training that other commands leave on a queue",
            "worker --nats nats://127.0.0.1:4222",
            "worker --nats tls://nats.example.org --threads 8"
        ) => this.AddOptions(queue, EngineOptions.Threads);

    public override int Run(Invocation call)
    {
        try
        {
            WorkAsync(call, QueueOption.AddressOf(call, queue)!).GetAwaiter().GetResult();
            return ExitCode.Success;
        }
        catch (WorkException problem)
        {
            throw new CommandException(problem.Message, ExitCode.Failed);
        }
    }

    private static async Task WorkAsync(Invocation call, QueueAddress address)
    {
        var terminal = call.Terminal;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(terminal.Interrupted);
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal =>
        {
            signal.Cancel = true;
            stop.Cancel();
        });
        await using var worker = new Worker(
            address,
            new(call.CacheFolder) { OnWarning = terminal.Complain },
            terminal.Complain
        );
        await worker.ConnectAsync(stop.Token);
        terminal.Error.WriteLine(
            $"Taking units of engine version {address.EngineVersion} from {address}, "
                + $"on {Printable.Count(call.ThreadCount, "thread")}. Press Ctrl-C to stop."
        );
        await worker.RunAsync(call.ThreadCount, stop.Token);
        terminal.Error.WriteLine($"Stopped after {Printable.Count(worker.UnitsDone, "unit")}.");
    }
}
