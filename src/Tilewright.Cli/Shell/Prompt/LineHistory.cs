namespace Tilewright.Cli;

/// <summary>The lines typed at a prompt, which are kept in a file if they can be.</summary>
internal sealed class LineHistory
{
    private const int MaxLines = 500;

    private readonly string path;
    private readonly List<string> lines = [];

    public LineHistory(string path)
    {
        this.path = path;
        UnlessFileFails(() =>
            lines.AddRange(File.ReadLines(path).TakeLast(MaxLines).Select(line => Printable.Escape(line)))
        );
    }

    /// <summary>The oldest first.</summary>
    public IReadOnlyList<string> Lines => lines;

    public void Add(string line)
    {
        if (string.IsNullOrWhiteSpace(line) || line == lines.LastOrDefault())
            return;
        lines.Add(line);
        UnlessFileFails(() =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllLines(path, lines.TakeLast(MaxLines));
        });
    }

    private static void UnlessFileFails(Action use)
    {
        try
        {
            use();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // Only a convenience is lost.
        }
    }
}
