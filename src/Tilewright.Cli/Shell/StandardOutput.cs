using System.Runtime.InteropServices;

namespace Tilewright.Cli;

/// <summary>Nobody reads the results any more, as after <c>| head</c>.</summary>
internal sealed class OutputClosedException : Exception;

/// <summary>
/// Standard output, which fails once and then swallows the rest. The runtime's own stream hides a closed pipe, so the
/// work would go on for nobody.
/// </summary>
internal sealed class StandardOutput : Stream
{
    private const int Descriptor = 1;
    private const int BrokenPipe = 32;

    private Stream? console;
    private bool hasFailed;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (hasFailed)
            return;
        hasFailed = true;
        while (!OperatingSystem.IsWindows() && !buffer.IsEmpty)
        {
            nint written = SystemWrite(Descriptor, ref MemoryMarshal.GetReference(buffer), buffer.Length);
            if (written < 0 && Marshal.GetLastSystemError() == BrokenPipe)
                throw new OutputClosedException();
            if (written <= 0)
                break;
            buffer = buffer[(int)written..];
        }
        if (!buffer.IsEmpty)
            WriteThroughConsole(buffer);
        hasFailed = false;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("libc", EntryPoint = "write")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint SystemWrite(int descriptor, ref byte bytes, nint count);

    // It waits for a pipe that is only full, and has words for every other error.
    private void WriteThroughConsole(ReadOnlySpan<byte> buffer)
    {
        try
        {
            (console ??= Console.OpenStandardOutput()).Write(buffer);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"The output can't be written: {problem.GetBaseException().Message}", problem);
        }
    }
}
