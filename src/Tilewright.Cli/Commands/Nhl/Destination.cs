using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>A file or standard output, waiting for a report.</summary>
internal sealed class Destination(Terminal terminal, ReportFormat format, string? path, bool isQuiet)
{
    public ReportFormat Format => format;

    public bool Replaces(string file) =>
        path is not null && file != "" && Path.GetFullPath(path) == Path.GetFullPath(file);

    public void Write(Report report)
    {
        foreach (string warning in report.Warnings)
            terminal.Complain(warning);
        try
        {
            if (path is null)
                report.Write(terminal.Output.BaseStream, format);
            else
                report.Save(path, format);
        }
        catch (InvalidDataException templateFailed)
        {
            throw new CommandException(templateFailed.Message);
        }
        if (path is not null && !isQuiet)
            terminal.Error.WriteLine($"Wrote {Printable.Escape(path)}.");
    }
}
