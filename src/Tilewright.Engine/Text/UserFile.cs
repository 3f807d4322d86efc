namespace Tilewright;

/// <summary>Reads a file that a user named.</summary>
internal static class UserFile
{
    /// <exception cref="InvalidDataException">
    /// It can't be had. The message continues a sentence that names the file.
    /// </exception>
    public static ArraySegment<byte> Read(string path, int maxBytes)
    {
        try
        {
            // A spreadsheet program keeps its file open for writing.
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            return TextDecoder.ReadAll(file, maxBytes);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidDataException(
                problem switch
                {
                    FileNotFoundException or DirectoryNotFoundException or ArgumentException => "does not exist",
                    _ when Directory.Exists(path) => "is a folder, not a file",
                    _ => $"can't be read: {problem.Message.TrimEnd('.')}",
                },
                problem
            );
        }
    }
}
