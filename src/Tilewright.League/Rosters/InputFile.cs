namespace Tilewright.League;

/// <summary>Reads a file that a user named, so that every complaint about it starts with its name.</summary>
internal static class InputFile
{
    /// <param name="path">The file.</param>
    /// <param name="maxBytes">The most that it may hold.</param>
    /// <param name="read">
    /// Throws <see cref="InvalidDataException"/> with the rest of a sentence whose subject is the file.
    /// </param>
    public static T Read<T>(string path, int maxBytes, Func<ArraySegment<byte>, T> read)
    {
        try
        {
            return read(ContentOf(path, maxBytes));
        }
        catch (InvalidDataException problem)
        {
            throw new InvalidDataException($"'{Printable.Escape(path)}' {problem.Message}.", problem);
        }
    }

    private static ArraySegment<byte> ContentOf(string path, int maxBytes)
    {
        if (Directory.Exists(path))
            throw new InvalidDataException("is a folder, not a file");
        if (!File.Exists(path))
            throw new InvalidDataException("does not exist");

        // A spreadsheet program keeps its file open for writing.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return TextDecoder.ReadAll(stream, maxBytes);
    }
}
