using System.CommandLine;
using Tilewright.Work;
using Tilewright.Work.Nats;

namespace Tilewright.Cli;

/// <summary>The option that leaves a command's heavy work to workers.</summary>
internal static class QueueOption
{
    public static Option<string?> Nats { get; } =
        new("--nats")
        {
            Description = "A NATS server with JetStream, whose 'tilewright worker' processes do the searching",
            HelpName = "URL",
        };

    public static QueueAddress? AddressOf(Invocation call, Option<string?>? option = null) =>
        call.Get(option ?? Nats) is not { } text
            ? null
            // The text is not repeated, as it may hold a password.
            : QueueAddress.Read(text)
                ?? throw new CommandException(
                    "--nats takes an address such as nats://127.0.0.1:4222 or tls://nats.example.org. "
                        + "A password with punctuation goes in NATS_PASSWORD."
                );

    /// <summary>
    /// Runs a job's units: on the queue's workers if the option is given, and else on this process's threads.
    /// </summary>
    public static T RunUnits<T>(this Invocation call, Func<IUnitRunner, Task<T>> job)
    {
        try
        {
            return RunAsync().GetAwaiter().GetResult();
        }
        catch (WorkException problem)
        {
            throw new CommandException(problem.Message, ExitCode.Failed);
        }

        async Task<T> RunAsync()
        {
            await using IUnitRunner runner = AddressOf(call) is { } address
                ? new NatsRunner(address, call.Terminal.Complain, NatsRunner.CommandTimeout)
                : new LocalRunner(call.ThreadCount);
            return await job(runner);
        }
    }
}
