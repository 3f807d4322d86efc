namespace Tilewright.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The answer is "no", or a job failed.</summary>
    public const int Failed = 1;

    /// <summary>Bad usage or bad input.</summary>
    public const int BadInput = 2;

    /// <summary>Ctrl-C, as shells report it.</summary>
    public const int Interrupted = 130;
}

/// <summary>Ends a command with one line for the user, which names the cause and the place.</summary>
internal sealed class CommandException(string message, int exitCode = Cli.ExitCode.BadInput) : Exception(message)
{
    public int ExitCode { get; } = exitCode;
}

internal static class ParseResultExtensions
{
    /// <summary>The value, or an end to the command that says what is wrong with the text.</summary>
    public static T OrRefuse<T>(this ParseResult<T> result) =>
        result.Success ? result.Value : throw new CommandException(result.Error);
}
