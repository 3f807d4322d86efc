namespace Tilewright.Cli;

internal sealed class LexiconListCommand : TilewrightCommand
{
    public LexiconListCommand()
        : base("list", "List the installed word lists", "lexicon list") => Add(CommonOptions.Json);

    public override int Run(Invocation call)
    {
        var lists = call.Lists.Library.List();
        var output = call.Terminal.Output;
        if (call.WantsJson)
            output.WriteLine(JsonLine.Array(lists.Count, i => LexiconCommand.Describe(lists[i])));
        else if (lists.Count == 0)
            call.Terminal.Error.WriteLine("No list is installed. See 'tilewright lexicon add --help'.");
        else
            foreach (var list in lists)
                output.WriteLine(
                    $"{list.Name.PadRight(lists.Max(other => other.Name.Length))}  {LexiconCommand.Summary(list)}"
                );
        return ExitCode.Success;
    }
}
