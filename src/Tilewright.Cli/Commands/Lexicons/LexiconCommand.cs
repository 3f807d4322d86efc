using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class LexiconCommand : Command
{
    public LexiconCommand()
        : base("lexicon", "Install word lists in any language, for commands, games and pages to choose by name")
    {
        Add(new LexiconAddCommand());
        Add(new LexiconListCommand());
        Add(new LexiconRemoveCommand());
        Add(new LexiconShowCommand());
    }

    public static JsonLine Describe(InstalledLexicon list) =>
        new JsonLine()
            .Add("name", list.Name)
            .Add("words", list.Count)
            .Add("tiles", list.TileSet.Name)
            .Add("board", list.Layout.Size)
            .Add("id", list.Id);

    public static string Summary(InstalledLexicon list) =>
        $"{Printable.Count(list.Count, "word")} in {list.TileSet} tiles"
        + (list.Layout.Equals(Layout.Standard) ? "" : $", on its own {list.Layout.Size}×{list.Layout.Size} board");
}
