using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>Options that mean the same in every command that takes them.</summary>
internal static class CommonOptions
{
    public static Option<string?> Data { get; } =
        new("--data")
        {
            Description = "The folder for the database and caches [default: TILEWRIGHT_DATA, or your data folder]",
            HelpName = "DIR",
            Recursive = true,
        };

    public static Option<bool> Json { get; } = NewOption.Flag("--json", "Write each answer as one line of JSON");

    public static Option<string?> Lexicon { get; } =
        new("--lexicon")
        {
            Description = "A word list in place of the bundled one: a file, or a name from 'lexicon add'",
            HelpName = "LIST",
        };

    public static Option<string?> Column { get; } =
        new("--column")
        {
            Description = "Where a list's file has its words, if that is unclear: a column's number or heading, or all",
            HelpName = "COLUMN",
        };

    public static Option<string?> Tiles { get; } =
        new("--tiles")
        {
            Description =
                "The tile set: a file, or english, french, german, spanish, catalan, polish, dutch, italian "
                + "or norwegian",
            HelpName = "SET",
        };

    public static Option<string?> Layout { get; } =
        new("--layout")
        {
            Description = "A file that draws the board, as 'lexicon show layout' prints it",
            HelpName = "FILE",
        };

    /// <summary>Lets a command choose its words and tiles, and its board if it uses one.</summary>
    public static void AddListOptions(Command command, bool withLayout = false)
    {
        command.Add(Lexicon);
        command.Add(Column);
        command.Add(Tiles);
        if (withLayout)
            command.Add(Layout);
    }
}
