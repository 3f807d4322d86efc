using System.CommandLine;
using System.Text;
using Tilewright.Server.Features.Coach;
using Tilewright.Views;
using Tilewright.Work.Units;

namespace Tilewright.Cli;

internal sealed class ReviewCommand : TilewrightCommand
{
    private readonly Argument<string[]> files = RecordFiles.NewArgument();
    private readonly Option<string?> page = new("--html")
    {
        Description = "Also write the review as one page to open in a browser",
        HelpName = "FILE",
    };
    private readonly Option<int?> effort = NewOption.Number(
        "--effort",
        $"Rollouts for each turn; one effort always gives one answer [default: {ReviewPlan.DefaultEffort}]",
        0,
        10_000_000
    );
    private readonly Option<double?> time = NewOption.Number(
        "--time",
        "Seconds to search each game, in place of --effort; 0 judges by equity alone",
        0.0,
        86_400,
        "SECONDS"
    );

    public ReviewCommand()
        : base(
            "review",
            "Set each turn of a game beside the best moves, with what it cost",
            "review game.gcg",
            "review game.gcg --html game.html --effort 40000",
            "review games/*.gcg --json --time 0"
        )
    {
        Add(files);
        this.AddOptions(
            page,
            effort,
            time,
            EngineOptions.Threads,
            EngineOptions.Seed,
            EngineOptions.Leaves,
            QueueOption.Nats,
            CommonOptions.Json
        );
        CommonOptions.AddListOptions(this, withLayout: true);
    }

    public override int Run(Invocation call)
    {
        if (call.Get(time) is not null && call.Get(effort) is not null)
            throw new CommandException("Give --effort or --time, not both.");
        if (QueueOption.AddressOf(call) is not null && call.Get(time) is not null)
            throw new CommandException(
                "Workers count rollouts and not seconds, so --nats takes --effort in place of --time."
            );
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
        Judge(call, opened, turn =>
        {
            turns.Add(turn);
            Tell(text.Turn(turn));
        });
        Tell(text.Summary(turns));
        if (call.WantsJson || call.Get(page) is not null)
            Report(call, opened, turns, told.ToString());
    }

    private void Judge(Invocation call, OpenedRecord opened, Action<TurnReview> judged)
    {
        var words = opened.List!.Rules.Lexicon;
        var leaves = call.OpenLeaves(words);
        long seed = call.Get(EngineOptions.Seed) ?? 0;
        if (call.Get(time) is { } seconds)
        {
            var reviewer = new Reviewer(words, leaves)
            {
                Time = TimeSpan.FromSeconds(seconds),
                Threads = call.ThreadCount,
                Seed = seed,
            };
            foreach (var turn in reviewer.Review(opened.Record, call.Terminal.Interrupted))
                judged(turn);
            return;
        }
        var job = new ReviewJob(opened.Record, words, leaves, call.Get(effort) ?? ReviewPlan.DefaultEffort)
        {
            Seed = seed,
        };
        call.RunUnits(async runner =>
        {
            await foreach (var turn in job.RunAsync(runner, call.Terminal.Interrupted))
                judged(turn);
            return ExitCode.Success;
        });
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
