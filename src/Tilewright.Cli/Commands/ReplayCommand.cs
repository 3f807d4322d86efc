using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class ReplayCommand : TilewrightCommand
{
    private readonly Argument<string[]> files = RecordFiles.NewArgument();
    private readonly Option<bool> tidy = NewOption.Flag("--gcg", "Print each record again as tidy GCG");

    public ReplayCommand()
        : base(
            "replay",
            "Follow game records to their last position, and warn of wrong scores and phonies",
            "replay game.gcg",
            "replay games/*.gcg --json --lexicon my-words.txt"
        )
    {
        Add(files);
        Add(tidy);
        CommonOptions.AddListOptions(this, withLayout: true);
        Add(CommonOptions.Json);
    }

    public override int Run(Invocation call)
    {
        if (call.WantsJson && call.Get(tidy))
            throw new CommandException("Give --json or --gcg, not both.");
        return RecordFiles.ForEach(call, call.Get(files), needsWords: false, opened =>
        {
            if (!call.WantsJson)
                RecordFiles.Warn(call.Terminal, opened);
            if (call.WantsJson)
                call.Terminal.Output.WriteLine(Describe(opened));
            else if (call.Get(tidy))
                call.Terminal.Output.Write(opened.Record);
            else
                Print(call.Terminal, opened);
        });
    }

    private static JsonLine Describe(OpenedRecord opened) =>
        new JsonLine()
            .Add("file", opened.File)
            .Add("players", opened.Record.Players, player =>
                new JsonLine().Add("name", player.Name).Add("score", player.Score)
            )
            .Add("cgp", opened.Record.Cgp)
            .Add("warnings", opened.Record.Warnings.Select(warning => warning.ToString()))
            .Add("finished", opened.Record.HasEnding);

    private static void Print(Terminal terminal, OpenedRecord opened)
    {
        var record = opened.Record;
        var output = terminal.Output;
        string scores = string.Join(", ", record.Players.Select(player => $"{player.Name} {player.Score}"));
        string turns = Printable.Count(record.Entries.Count(entry => entry.IsTurn), "turn");
        output.WriteLine(
            Printable.Display($"{opened.File}: {scores} after {turns}{(record.HasEnding ? "" : ", with no ending")}")
        );
        BoardPicture.Draw(terminal, record.Board);
        output.WriteLine(record.Cgp);
        output.WriteLine();
    }
}
