using System.Text;
using System.Text.Json;

namespace Tilewright.Cli.Tests;

/// <summary>Runs commands as a shell would, with a data folder of their own.</summary>
internal sealed class CommandRunner : IDisposable
{
    public TempFolder Folder { get; } = new();

    /// <summary>The whole environment, as commands that ask their terminal for it see it.</summary>
    public Dictionary<string, string> Variables { get; } = [];

    public CommandResult Run(params string[] args) => Pipe("", args);

    public CommandResult Pipe(string input, params string[] args)
    {
        using MemoryStream output = new();
        using MemoryStream error = new();
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error)
        {
            Variables = () => Variables,
        };
        int exitCode = App.Run(["--data", Folder["data"], .. args], terminal);
        return new(exitCode, Read(output), Read(error));
    }

    public void Dispose() => Folder.Dispose();

    private static string Read(MemoryStream stream) =>
        Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n");
}

internal sealed record CommandResult(int ExitCode, string Output, string Error)
{
    public JsonElement[] Answers =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    /// <summary>Asserts that the command failed with one line that says this, and no result.</summary>
    public void ShouldRefuse(string expected, int exitCode = 2)
    {
        Assert.Contains(expected, Assert.Single(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Equal((exitCode, ""), (ExitCode, Output));
    }
}
