using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>One run of a command: what was typed, and where the answers go.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    public Terminal Terminal => terminal;

    public bool WantsJson => Get(CommonOptions.Json);

    /// <summary>Whether the process ends in a moment, with this command.</summary>
    public bool EndsSoon => terminal.IsProcess && parsed.CommandResult.Command is TilewrightCommand { IsBrief: true };

    /// <summary>The data folder, which may not exist yet.</summary>
    public string DataFolder =>
        Path.GetFullPath(
            Get(CommonOptions.Data) is { Length: > 0 } given ? given
            : Environment.GetEnvironmentVariable("TILEWRIGHT_DATA") is { Length: > 0 } configured ? configured
            : Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "tilewright"
            )
        );

    /// <summary>The part of the data folder that is safe to delete.</summary>
    public string CacheFolder => Path.Combine(DataFolder, "cache");

    public ListChooser Lists => field ??= new(this);

    /// <summary>
    /// The words, tiles and board that the options name, or else the bundled list on the standard board.
    /// </summary>
    public GameRules OpenRules() => Lists.Choose().Rules;

    public Lexicon OpenLexicon() => OpenRules().Lexicon;

    /// <summary>The tiles alone, for which no list need be opened.</summary>
    public TileSet OpenTiles() =>
        Lists.Tiles ?? (Get(CommonOptions.Lexicon) is null ? TileSet.English : OpenLexicon().TileSet);

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;
}
