using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class LexiconShowCommand : TilewrightCommand
{
    private readonly Argument<string> part = new Argument<string>("PART")
    {
        Description = "What to print",
    }.AcceptOnlyFromAmong("tiles", "layout", "words");

    public LexiconShowCommand()
        : base(
            "show",
            "Print a tile set, a layout or a list's words, as a file to edit",
            "lexicon show tiles --tiles spanish > my-tiles.txt",
            "lexicon show layout > my-board.txt",
            "lexicon show words --lexicon polish"
        )
    {
        Add(part);
        CommonOptions.AddListOptions(this, withLayout: true);
    }

    public override int Run(Invocation call)
    {
        var output = call.Terminal.Output;
        switch (call.Get(part))
        {
            case "tiles":
                output.Write(call.OpenTiles().Definition);
                break;
            case "layout":
                var layout = call.OpenRules().Layout;
                output.WriteLine("# . plain   d t q double, triple, quadruple letter   D T Q the same for the word");
                foreach (string row in layout.ToString().Split('/'))
                    output.WriteLine(string.Join(' ', row.ToCharArray()));
                break;
            default:
                call.OpenLexicon().WriteTo(output.BaseStream);
                break;
        }
        return ExitCode.Success;
    }
}
