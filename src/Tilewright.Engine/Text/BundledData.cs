namespace Tilewright;

/// <summary>The files of the Data folder, which are embedded in the library.</summary>
internal static class BundledData
{
    public static UnmanagedMemoryStream Open(string name) =>
        (UnmanagedMemoryStream)typeof(BundledData).Assembly.GetManifestResourceStream(name)!;

    /// <summary>The file's bytes, in place: the runtime keeps the assembly mapped.</summary>
    public static unsafe ReadOnlySpan<byte> Read(string name)
    {
        using var stream = Open(name);
        return new(stream.PositionPointer, (int)stream.Length);
    }

    public static string[] ReadLines(string name) =>
        TextDecoder.Decode(Read(name), int.MaxValue / 2).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A gzipped file's lines, under the <c># name</c> line that each follows.</summary>
    public static Dictionary<string, List<string>> ReadSections(string name)
    {
        var sections = new Dictionary<string, List<string>>();
        var section = new List<string>();
        foreach (string line in ReadLines(name))
        {
            if (line is ['#', ' ', .. var heading])
                sections[heading] = section = [];
            else
                section.Add(line);
        }
        return sections;
    }
}
