using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class LexiconRemoveCommand : TilewrightCommand
{
    private readonly Argument<string> name = new("NAME") { Description = "An installed list" };

    public LexiconRemoveCommand()
        : base("remove", "Take an installed list away; games that use it keep their copy", "lexicon remove polish")
    {
        Add(name);
        Add(CommonOptions.Json);
    }

    public override int Run(Invocation call)
    {
        string given = call.Get(name);
        if (!call.Lists.Library.Remove(given))
            throw new CommandException(
                $"No list is installed as {Printable.Quote(given)}. See 'tilewright lexicon list'."
            );
        call.Terminal.Output.WriteLine(
            call.WantsJson ? new JsonLine().Add("removed", given).ToString() : $"Removed {given}."
        );
        return ExitCode.Success;
    }
}
