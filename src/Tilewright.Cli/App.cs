using System.CommandLine;
using System.CommandLine.Help;

namespace Tilewright.Cli;

/// <summary>The program: its commands, and how a failure becomes one line and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var parsed = CommandLineParser.Parse(CreateRoot(), args);
            return parsed switch
            {
                { Action: HelpAction } => HelpPage.Show(parsed, terminal),
                { Action: null, CommandResult.Command: TilewrightCommand command } => command.Run(
                    new Invocation(parsed, terminal)
                ),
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
        finally
        {
            terminal.Output.Flush();
        }
    }

    public static RootCommand CreateRoot() =>
        new("Tilewright: a word game to play in a browser, with tools for words and positions.")
        {
            CommonOptions.Data,
            new ServeCommand(),
            new ScoreCommand(),
            new CheckCommand(),
            new FindCommand(),
            new MovesCommand(),
            new BestCommand(),
            new EndgameCommand(),
            new AutoplayCommand(),
            new TrainCommand(),
            new ReplayCommand(),
            new ReviewCommand(),
            new LexiconCommand(),
            new DatabaseCommand(),
            new NhlCommand(),
            new CompletionCommand(),
        };
}
