using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>A file or standard output, waiting for a report.</summary>
internal sealed class Destination(Terminal terminal, ReportFormat format, string? path, bool isQuiet)
{
    public bool IsQuiet => isQuiet;

    public bool Replaces(string file) =>
        path is not null && file != "" && Path.GetFullPath(path) == Path.GetFullPath(file);

    public void Write(Report report)
    {
        foreach (string warning in report.Warnings)
            terminal.Complain(warning);
        if (path is null)
        {
            report.Write(terminal.Output.BaseStream, format);
            return;
        }
        report.Save(path, format);
        if (!isQuiet)
            terminal.Error.WriteLine($"Wrote {Printable.Escape(path)}.");
    }
}
