using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class NhlInteractiveCommand : TilewrightCommand
{
    private readonly Option<bool> noFetch = NewOption.Flag(
        "--no-fetch",
        "Start from the cache, however old, and fetch nothing until 'refresh'"
    );
    private readonly FilterOptions filters;
    private readonly LeagueOptions league;

    public NhlInteractiveCommand()
        : base(
            "interactive",
            "Show, compare and search at a prompt, with history and completion",
            "nhl interactive",
            "nhl interactive --season 2022-23 < commands.txt"
        )
    {
        Add(noFetch);
        filters = new(this, byPlayer: true);
        league = new(this);
    }

    public override int Run(Invocation call)
    {
        var filter = filters.Read(call);
        var lookout = new Lookout(call, league, filter);
        var first = lookout.Look(new() { IsOffline = call.Get(noFetch) });
        if (first.Failure is { } failure && !call.Get(noFetch))
            throw new CommandException(failure, ExitCode.Failed);
        var prompt = new LeaguePrompt(call.Terminal, lookout, filter);
        prompt.Take(first);

        if (!call.Terminal.IsInteractive)
            return prompt.Converse(call.Terminal.OpenInput().ReadLine) ? ExitCode.Success : ExitCode.BadInput;
        Console.WriteLine("The name league. Type help, or press Tab to complete and Up for earlier lines.");
        var editor = new LineEditor(new LineHistory(Path.Combine(call.DataFolder, "nhl-history.txt")), prompt.Complete);
        prompt.Converse(() => ConsoleLine.Read("nhl> ", editor));
        return ExitCode.Success;
    }
}
