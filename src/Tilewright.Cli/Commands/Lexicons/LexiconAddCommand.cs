using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class LexiconAddCommand : TilewrightCommand
{
    private readonly Argument<string> name = new("NAME")
    {
        Description = "What to call it; a list of that name is replaced",
    };
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A text file, an .xlsx workbook, a Hunspell .dic or a KWG",
    };
    private readonly Option<bool> dictionary = NewOption.Flag(
        "--dictionary",
        "The file is a spelling dictionary: leave out its names, abbreviations and phrases"
    );

    public LexiconAddCommand()
        : base(
            "add",
            "Install a word list",
            "lexicon add polish /usr/share/dict/polish --tiles polish --dictionary",
            "lexicon add house words.txt --tiles my-tiles.txt --layout my-board.txt"
        )
    {
        Add(name);
        Add(file);
        this.AddOptions(
            CommonOptions.Column,
            CommonOptions.Tiles,
            CommonOptions.Layout,
            dictionary,
            CommonOptions.Json
        );
    }

    public override int Run(Invocation call)
    {
        var lists = call.Lists;
        var given = call.Get(name);
        var path = call.Get(file);
        if (ListCatalog.FaultInName(given) is { } fault)
            throw new CommandException(fault);

        // Under English tiles a list called "polish" would lose its accents without a word.
        var tiles = lists.Tiles ?? TileSet.Named(given);
        var source = new ListSource(path, call.Get(CommonOptions.Column), tiles, lists.Layout, call.Get(dictionary));
        var (list, lexicon) = lists.Catalog.Install(given, source);
        lists.Warn(path, lexicon);
        if (lexicon.Report.Names is > 0 and var names && (call.Get(dictionary) || names < lexicon.Count / 2))
        {
            string entries =
                names == 1 ? "1 name, abbreviation or phrase" : $"{names:N0} names, abbreviations and phrases";
            call.Terminal.Complain(
                call.Get(dictionary)
                    ? $"{path}: left out {entries}."
                    : $"{path}: kept what looks like {entries}. Add --dictionary to leave such entries out."
            );
        }
        call.Terminal.Output.WriteLine(
            call.WantsJson
                ? LexiconCommand.Describe(list).ToString()
                : $"Installed {list.Name}: {LexiconCommand.Summary(list)}. "
                    + $"Choose it in the pages, or with --lexicon {list.Name}."
        );
        return ExitCode.Success;
    }
}
