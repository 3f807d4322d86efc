using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>Options that mean the same in every command that takes them.</summary>
internal static class CommonOptions
{
    public static Option<string?> Data { get; } = new("--data")
    {
        Description = "The folder for the database and caches [default: TILEWRIGHT_DATA, or your data folder]",
        HelpName = "DIR",
        Recursive = true,
    };

    public static Option<bool> Json { get; } = Options.Flag("--json", "Write each answer as one line of JSON");

    public static Option<string?> Lexicon { get; } = new("--lexicon")
    {
        Description = "A word list to use in place of the bundled one",
        HelpName = "FILE",
    };
}
