namespace Tilewright;

/// <summary>The files of the Data folder, which are embedded in the library.</summary>
internal static class BundledData
{
    /// <summary>The file's bytes, in place: the runtime keeps the assembly mapped.</summary>
    public static unsafe ReadOnlySpan<byte> Read(string name)
    {
        using var stream = (UnmanagedMemoryStream)typeof(BundledData).Assembly.GetManifestResourceStream(name)!;
        return new(stream.PositionPointer, (int)stream.Length);
    }
}
