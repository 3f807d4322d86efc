using System.CommandLine;

namespace Tilewright.Cli.Tests;

public sealed class HelpTests : IDisposable
{
    private readonly CommandRunner cli = new();

    [Fact]
    public void Every_commands_help_is_as_recorded_and_has_an_example()
    {
        string[] pages =
        [
            .. PathsUnder(App.CreateRoot())
                .Select(path =>
                    $"$ {string.Join(' ', ["tilewright", .. path])} --help\n{cli.Run([.. path, "--help"]).Output}"
                ),
        ];

        Assert.All(pages, page => Assert.Contains("Examples:\n  tilewright ", page));
        Recorded.ShouldBe(
            "docs/reference/help.txt",
            string.Join('\n', pages).Replace(RootCommand.ExecutableName, "tilewright")
        );
    }

    public void Dispose() => cli.Dispose();

    private static IEnumerable<string[]> PathsUnder(Command command) =>
        command
            .Subcommands.SelectMany(inner => PathsUnder(inner).Select(path => (string[])[inner.Name, .. path]))
            .Prepend([]);
}
