using System.CommandLine;
using Tilewright.Server.Storage;

namespace Tilewright.Cli;

/// <summary>
/// The commands that copy the server's database. Only their <c>Run</c> and what it calls may use the server's types.
/// </summary>
internal sealed class DatabaseCommand : Command
{
    public DatabaseCommand()
        : base("database", "Back up the server's games, or move them to PostgreSQL")
    {
        Add(new Backup());
        Add(new Copy());
    }

    public static Option<string?> Connection { get; } =
        new("--database")
        {
            Description =
                "A PostgreSQL connection string or URL [default: "
                + "TILEWRIGHT_DATABASE, or else SQLite in the data folder]",
            HelpName = "CONNECTION",
        };

    /// <summary>
    /// The PostgreSQL database that is asked for, if any. An empty option is a mistake, not a wish for SQLite.
    /// </summary>
    public static string? ConnectionOf(Invocation call) =>
        call.Get(Connection)
        ?? (Environment.GetEnvironmentVariable("TILEWRIGHT_DATABASE") is { Length: > 0 } set ? set : null);

    private static int Report(Invocation call, string done, Task<CopyReport> copying)
    {
        try
        {
            var (games, turns, words) = copying.GetAwaiter().GetResult();
            call.Terminal.Output.WriteLine(
                call.WantsJson
                    ? new JsonLine().Add("games", games).Add("turns", turns).Add("added_words", words).ToString()
                    : $"{done}: {Printable.Count(games, "game")}, {Printable.Count(turns, "turn")} "
                        + $"and {Printable.Count(words, "added word")}."
            );
            return ExitCode.Success;
        }
        catch (CopyException problem)
        {
            throw new CommandException(problem.Message, ExitCode.Failed);
        }
    }

    private sealed class Backup : TilewrightCommand
    {
        private readonly Argument<string> file = new("FILE") { Description = "The SQLite file to write" };
        private readonly Option<bool> force = NewOption.Flag("--force", "Replace the file if it exists");

        public Backup()
            : base("backup", "Write the whole database to one file, while the server runs", "database backup monday.db")
        {
            Add(file);
            Add(Connection);
            Add(force);
            Add(CommonOptions.Json);
        }

        public override int Run(Invocation call)
        {
            string path = call.Get(file);
            if (string.IsNullOrWhiteSpace(path))
                throw new CommandException("Name the file to write the backup to.");
            if (File.Exists(path) && !call.Get(force))
                throw new CommandException($"'{path}' exists. Choose another file, or add --force.");
            return Report(
                call,
                $"Backed up to '{Printable.Escape(path)}'",
                DatabaseCopy.BackUpAsync(call.DataFolder, ConnectionOf(call), path)
            );
        }
    }

    private sealed class Copy : TilewrightCommand
    {
        private readonly Option<string?> from = new("--from")
        {
            Description = "A backup to copy [default: the data folder's database]",
            HelpName = "FILE",
        };

        public Copy()
            : base(
                "copy",
                "Copy the SQLite database into an empty PostgreSQL one",
                "database copy --database postgres://words@localhost/words"
            )
        {
            Add(Connection);
            Add(from);
            Add(CommonOptions.Json);
        }

        public override int Run(Invocation call)
        {
            string connection = ConnectionOf(call)
                ?? throw new CommandException("Say which PostgreSQL database to copy into, with --database.");
            return Report(
                call,
                "Copied",
                DatabaseCopy.ToPostgresAsync(call.Get(from) ?? DatabaseCopy.FileIn(call.DataFolder), connection)
            );
        }
    }
}
