using System.CommandLine;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Files;

namespace Tilewright.Cli;

internal sealed class TournamentCommand : Command
{
    public TournamentCommand()
        : base("tournament", "Rank and pair a tournament that is kept in a tsh file")
    {
        Add(new TournamentStandingsCommand());
        Add(new TournamentPairCommand());
    }

    public static Argument<string> NewFileArgument() =>
        new("FILE") { Description = "A division in tsh's .t format, or - for standard input" };

    /// <summary>
    /// Reads a division and works on it. What is wrong with it ends the command, under the file's name.
    /// </summary>
    public static int WithFile(Invocation call, string path, Action<TshFile> use)
    {
        try
        {
            var content =
                path == "-"
                    ? TextDecoder.ReadAll(call.Terminal.OpenRawInput(), TshFile.MaxBytes)
                    : UserFile.Read(path, TshFile.MaxBytes);
            var file = TshFile.Read(content);
            foreach (string warning in file.Warnings)
                call.Terminal.Complain($"{path}: {warning}");
            use(file);
            return ExitCode.Success;
        }
        catch (InvalidDataException problem)
        {
            throw new CommandException($"The file '{path}' {problem.Message}.");
        }
        catch (TournamentException problem)
        {
            throw new CommandException($"{path}: {problem.Message}");
        }
    }
}
