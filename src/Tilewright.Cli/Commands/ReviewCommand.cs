using System.CommandLine;
using System.Text;
using Tilewright.Server.Features.Coach;
using Tilewright.Views;

namespace Tilewright.Cli;

internal sealed class ReviewCommand : TilewrightCommand
{
    private readonly Argument<string[]> files = RecordFiles.NewArgument();
    private readonly Option<string?> page = new("--html")
    {
        Description = "Also write the review as one page to open in a browser",
        HelpName = "FILE",
    };
    private readonly Option<double?> time = NewOption.Number(
        "--time",
        "Seconds to search each game; 0 judges by equity alone [default: 7]",
        0.0,
        86_400,
        "SECONDS"
    );

    public ReviewCommand()
        : base(
            "review",
            "Set each turn of a game beside the best moves, with what it cost",
            "review game.gcg",
            "review game.gcg --html game.html --time 60",
            "review games/*.gcg --json --time 0"
        )
    {
        Add(files);
        this.AddOptions(
            page,
            time,
            EngineOptions.Threads,
            EngineOptions.Seed,
            EngineOptions.Leaves,
            CommonOptions.Json
        );
        CommonOptions.AddListOptions(this, withLayout: true);
    }

    public override int Run(Invocation call)
    {
        if (call.Get(page) is { } path)
            CheckDestination(path, call.Get(files));
        return RecordFiles.ForEach(call, call.Get(files), needsWords: true, opened => Review(call, opened));
    }

    // Finding these out after the search would waste it.
    private static void CheckDestination(string path, string[] records)
    {
        if (records is not [var record])
            throw new CommandException($"--html takes one record, not {records.Length}.");
        if (path == "" || Directory.Exists(path))
            throw new CommandException($"--html needs a file's name, which '{path}' is not.");
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new CommandException($"The folder of '{path}' does not exist.");
        if (
            path.EndsWith(".gcg", StringComparison.OrdinalIgnoreCase)
            || (record != "" && Path.GetFullPath(path) == Path.GetFullPath(record))
        )
            throw new CommandException(
                $"--html would write a page over the record '{path}'. Give it a name such as review.html."
            );
    }

    private void Review(Invocation call, OpenedRecord opened)
    {
        var record = opened.Record;
        var list = opened.List!;
        var output = call.Terminal.Output;
        var reviewer = new Reviewer(list.Rules.Lexicon, call.OpenLeaves(list.Rules.Lexicon))
        {
            Time = call.Get(time) is { } seconds ? TimeSpan.FromSeconds(seconds) : Reviewer.DefaultTime,
            Threads = call.ThreadCount,
            Seed = call.Get(EngineOptions.Seed) ?? 0,
        };
        var text = new ReviewText(record);
        var told = new StringBuilder();
        var turns = new List<TurnReview>();
        void Tell(IEnumerable<string> lines)
        {
            foreach (string line in lines.Select(line => Printable.Display(line.AsSpan().TrimEnd())))
            {
                told.Append(line).Append('\n');
                if (!call.WantsJson)
                    output.WriteLine(line);
            }
            output.Flush();
        }

        if (!call.WantsJson)
            RecordFiles.Warn(call.Terminal, opened);
        Tell(text.Heading(opened.File, list.Label));
        foreach (var turn in reviewer.Review(record, call.Terminal.Interrupted))
        {
            turns.Add(turn);
            Tell(text.Turn(turn));
        }
        Tell(text.Summary(turns));
        if (call.WantsJson || call.Get(page) is not null)
            Report(call, opened, turns, told.ToString());
    }

    // Apart, so that a review in plain text never loads the server's assembly.
    private void Report(Invocation call, OpenedRecord opened, List<TurnReview> turns, string plainText)
    {
        // A page is for passing on, so it names no folder of this computer.
        string label = Path.GetFileName(opened.List!.Label);
        if (call.WantsJson)
            call.Terminal.Output.WriteLine(WholeReviewView.Of(opened.File, opened.Record, label, turns).ToJson());
        if (call.Get(page) is not { } path)
            return;
        string html = new ReviewReport(Path.GetFileName(opened.File), opened.Record, label, turns).ToHtml(
            plainText[plainText.IndexOf('\n')..]
        );
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(html)));
        call.Terminal.Error.WriteLine($"Wrote {Printable.Escape(path)}.");
    }
}
