using System.CommandLine;
using System.Diagnostics;
using Spectre.Console;

namespace Tilewright.Cli;

internal sealed class NhlDashboardCommand : TilewrightCommand
{
    private const int PipeWidth = 100;
    private const int FrameMs = 200;

    private readonly Option<bool> once = NewOption.Flag(
        "--static",
        "Draw it once, as is done when the output is no terminal"
    );
    private readonly Option<double?> duration = NewOption.Number(
        "--duration",
        "How long to stay [default: until q or Ctrl-C]",
        0.0,
        31_536_000,
        "SECONDS"
    );
    private readonly Option<double?> interval = Lookout.NewIntervalOption();
    private readonly FilterOptions filters;
    private readonly LeagueOptions league;

    public NhlDashboardCommand()
        : base(
            "dashboard",
            "Keep the best teams, names and playoff seeds on one screen, up to date",
            "nhl dashboard",
            "nhl dashboard --static --conferences eastern"
        )
    {
        this.AddOptions(once, duration, interval);
        filters = new(this, byPlayer: true);
        league = new(this);
    }

    public override int Run(Invocation call)
    {
        var filter = filters.Read(call);
        var lookout = new Lookout(call, league, filter);
        var first = lookout.Look(new());
        var board = new Dashboard(
            first.Standings ?? throw new CommandException(first.Failure!, ExitCode.Failed),
            filter
        );
        var console = ConsoleOf(call.Terminal);
        if (call.Get(once) || !call.Terminal.IsInteractive)
            console.Write(board.Draw(console.Profile.Width, height: null, footer: ""));
        else if (console.Profile.Capabilities.AlternateBuffer)
            console.AlternateScreen(() => KeepUp(call, console, board, lookout));
        else
            KeepUp(call, console, board, lookout);
        return ExitCode.Success;
    }

    private static IAnsiConsole ConsoleOf(Terminal terminal)
    {
        if (terminal.IsProcess && !Console.IsOutputRedirected)
            return AnsiConsole.Console;
        var console = AnsiConsole.Create(
            new()
            {
                Out = new AnsiConsoleOutput(terminal.Output),
                Ansi = AnsiSupport.No,
                ColorSystem = ColorSystemSupport.NoColors,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = PipeWidth;
        return console;
    }

    private void KeepUp(Invocation call, IAnsiConsole console, Dashboard board, Lookout lookout)
    {
        var wait = Lookout.IntervalOf(call.Get(interval));
        var stop = call.Terminal.Interrupted;
        var open = Stopwatch.StartNew();
        var sinceLook = Stopwatch.StartNew();
        Task<Sighting>? looking = null;
        console.Clear();
        console
            .Live(Text.Empty)
            .Overflow(VerticalOverflow.Crop)
            .Cropping(VerticalOverflowCropping.Bottom)
            .Start(live =>
            {
                string drawn = "";
                do
                {
                    char key = Console.KeyAvailable
                        ? char.ToLowerInvariant(Console.ReadKey(intercept: true).KeyChar)
                        : ' ';
                    if (key == 'q')
                        return;
                    if (looking is { IsCompleted: true })
                    {
                        board.Take(looking.GetAwaiter().GetResult(), DateTime.Now);
                        looking = null;
                        sinceLook.Restart();
                    }
                    if (key == 'r' || sinceLook.Elapsed >= wait)
                        looking ??= Task.Run(() =>
                            lookout.Look(new() { MaxAge = TimeSpan.Zero, IsInBackground = true })
                        );

                    string next = looking is null
                        ? $"Next look in {Math.Ceiling((wait - sinceLook.Elapsed).TotalSeconds)} s"
                        : "Looking…";
                    string frame = $"{next} {console.Profile.Width} {console.Profile.Height}";
                    if (frame != drawn)
                        live.UpdateTarget(
                            board.Draw(console.Profile.Width, console.Profile.Height, $"{next} · r looks now · q quits")
                        );
                    drawn = frame;
                } while (!stop.WaitHandle.WaitOne(FrameMs) && !(open.Elapsed.TotalSeconds >= call.Get(duration)));
            });
    }
}
