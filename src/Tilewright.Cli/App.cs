using System.CommandLine;
using System.CommandLine.Help;

namespace Tilewright.Cli;

/// <summary>The program: its commands, and how a failure becomes one line and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        int exitCode = Attempt(terminal, ExitCode.Success, () => Dispatch(args, terminal));
        return Attempt(terminal, exitCode, () =>
        {
            terminal.Output.Flush();
            return exitCode;
        });
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        var parsed = CommandLineParser.Parse(CreateRoot(), args);
        return parsed switch
        {
            { Action: HelpAction } => HelpPage.Show(parsed, terminal),
            { Action: null, CommandResult.Command: TilewrightCommand command } => command.Run(new(parsed, terminal)),
            _ => parsed.Invoke(
                new()
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            ),
        };
    }

    private static int Attempt(Terminal terminal, int exitCodeIfUnread, Func<int> work)
    {
        try
        {
            return work();
        }
        catch (OutputClosedException)
        {
            return exitCodeIfUnread;
        }
        catch (CommandException problem)
        {
            terminal.Complain(problem.Message);
            return problem.ExitCode;
        }
        catch (WordListException problem)
        {
            terminal.Complain(problem.Message);
            return ExitCode.BadInput;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            terminal.Complain(problem.Message);
            return ExitCode.Failed;
        }
        catch (OperationCanceledException)
        {
            terminal.Complain("Stopped.");
            return ExitCode.Interrupted;
        }
    }

    public static RootCommand CreateRoot() =>
        new("Tilewright: a word game to play in a browser, with tools for words and positions.")
        {
            CommonOptions.Data,
            new ServeCommand(),
            new ScoreCommand(),
            new CheckCommand(),
            new DefineCommand(),
            new FindCommand(),
            new MovesCommand(),
            new BestCommand(),
            new EndgameCommand(),
            new InferCommand(),
            new AutoplayCommand(),
            new TrainCommand(),
            new ReplayCommand(),
            new ReviewCommand(),
            new PuzzlesCommand(),
            new WorkerCommand(),
            new LexiconCommand(),
            new DatabaseCommand(),
            new PlayersCommand(),
            new TournamentCommand(),
            new NhlCommand(),
            new CompletionCommand(),
        };
}
