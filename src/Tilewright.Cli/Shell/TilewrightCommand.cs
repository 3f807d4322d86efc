using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>
/// A command that does work, as against one that only groups others. Its help ends with its examples.
/// </summary>
internal abstract class TilewrightCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    /// <summary>What to type after <c>tilewright</c>.</summary>
    public IReadOnlyList<string> Examples { get; } = examples;

    /// <summary>Whether it is over so soon that start-up is most of its time.</summary>
    public virtual bool IsBrief => false;

    /// <returns>An <see cref="ExitCode"/>.</returns>
    /// <exception cref="CommandException">The input is bad or the job failed.</exception>
    public abstract int Run(Invocation call);
}
