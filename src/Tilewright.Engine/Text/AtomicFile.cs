namespace Tilewright;

/// <summary>Writes a file so that readers, and a crash, see either the old content or all of the new.</summary>
internal static class AtomicFile
{
    /// <summary>
    /// A link is followed, and a device or pipe is written to as it is: a rename would put a plain file in their place.
    /// </summary>
    public static void Write(string path, Action<Stream> write)
    {
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        using var device = target is { Exists: true, Length: > 0 } ? null : OpenIfDevice(path);
        if (device is null)
            Replace(target.FullName, write);
        else
            write(device);
    }

    // .NET does not tell a file's kind, but only a plain file can be truncated.
    private static FileStream? OpenIfDevice(string path)
    {
        FileStream? stream = null;
        try
        {
            if (!File.Exists(path))
                return null;
            stream = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
            stream.SetLength(stream.Length);
        }
        catch (FileNotFoundException)
        {
            // A link to a file that is yet to be made.
        }
        catch (Exception problem) when (stream is not null && problem is IOException or NotSupportedException)
        {
            return stream;
        }
        stream?.Dispose();
        return null;
    }

    private static void Replace(string path, Action<Stream> write)
    {
        string draft = $"{path}.{Path.GetRandomFileName()}.tmp";
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
