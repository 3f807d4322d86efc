using System.Collections;
using System.Runtime.InteropServices;
using System.Text;

namespace Tilewright.Cli;

/// <summary>
/// The standard streams. Results go to <see cref="Output"/>; progress and warnings go to <see cref="Error"/>.
/// </summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Stream error, bool isProcess = false)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private CancellationTokenSource? interruption;
    private PosixSignalRegistration? registration;

    /// <summary>Buffered: flush it when someone may be waiting for an answer.</summary>
    public StreamWriter Output { get; } = new(output, Utf8, bufferSize: 1 << 14);

    public TextWriter Error { get; } = TextWriter.Synchronized(new StreamWriter(error, Utf8) { AutoFlush = true });

    /// <summary>Whether these are the process's own streams, and not a test's.</summary>
    public bool IsProcess => isProcess;

    /// <summary>The environment's variables.</summary>
    public Func<IDictionary> Variables { get; init; } = Environment.GetEnvironmentVariables;

    /// <summary>Whether a person is at both ends, so that a prompt or a live view makes sense.</summary>
    public bool IsInteractive => isProcess && !Console.IsInputRedirected && !Console.IsOutputRedirected;

    /// <summary>Whether a person sees standard error, so that a progress bar makes sense.</summary>
    public bool ShowsProgress => isProcess && !Console.IsErrorRedirected;

    public bool ShowsColour =>
        isProcess && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("NO_COLOR") is null or "";

    /// <summary>
    /// Cancelled by Ctrl-C. Asking for it takes over the first Ctrl-C; a second one still ends the process.
    /// </summary>
    public CancellationToken Interrupted => (interruption ??= WatchForCtrlC()).Token;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Utf8;
        return new(Console.OpenStandardInput, new StandardOutput(), Console.OpenStandardError(), isProcess: true);
    }

    /// <summary>Standard input, in UTF-8 unless a byte-order mark says otherwise.</summary>
    public TextReader OpenInput() => new StreamReader(input(), Utf8, detectEncodingFromByteOrderMarks: true);

    public Stream OpenRawInput() => input();

    /// <summary>Writes one line to standard error, harmless whatever it quotes.</summary>
    public void Complain(string message)
    {
        try
        {
            Error.WriteLine($"tilewright: {Printable.Display(message)}");
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say it, and the exit code still tells.
        }
    }

    private CancellationTokenSource WatchForCtrlC()
    {
        var source = new CancellationTokenSource();
        if (!isProcess)
            return source;
        registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            registration?.Dispose();
            source.Cancel();
        });
        return source;
    }
}
