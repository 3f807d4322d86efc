using System.Buffers.Text;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// One HTTP/1.1 connection, with no more parsing than the load needs. The client shares the processor with the server,
/// and HttpClient would take as much of it as the server does.
/// </summary>
internal sealed class Wire : IDisposable
{
    private readonly Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp)
    {
        NoDelay = true,
    };
    private byte[] buffer = new byte[16 * 1024];
    private int start;
    private int end;

    private ReadOnlySpan<byte> Unread => buffer.AsSpan(start, end - start);

    public static async Task<Wire> OpenAsync(ServerProcess server)
    {
        var wire = new Wire();
        await wire.socket.ConnectAsync(IPAddress.Loopback, server.Port);
        return wire;
    }

    /// <summary>Sends a request under /games: a POST if there is a body.</summary>
    public async ValueTask SendAsync(string path, string? token, string? json)
    {
        string bearer = token is null ? "" : $"Authorization: Bearer {token}\r\n";
        string content = json is null ? "" : $"Content-Type: application/json\r\nContent-Length: {json.Length}\r\n";
        string method = json is null ? "GET" : "POST";
        await socket.SendAsync(
            Encoding.ASCII.GetBytes(
                $"{method} /api/v1/games{path} HTTP/1.1\r\nHost: 127.0.0.1\r\n{bearer}{content}\r\n{json}"
            )
        );
    }

    /// <summary>Reads an answer's headers.</summary>
    /// <returns>The length of its body, or null if that comes in chunks.</returns>
    /// <exception cref="RefusedException">The answer is an error.</exception>
    public async ValueTask<int?> ReadHeadAsync()
    {
        int length;
        while ((length = Unread.IndexOf("\r\n\r\n"u8)) < 0)
            await FillAsync();
        var head = Unread[..length];
        start += length + 4;
        int status = int.Parse(head.Slice("HTTP/1.1 ".Length, 3), provider: null);
        if (status >= 300)
            throw new RefusedException(status, Encoding.UTF8.GetString(Unread));
        int field = head.IndexOf("Content-Length: "u8);
        return field >= 0 && Utf8Parser.TryParse(head[(field + "Content-Length: ".Length)..], out int size, out _)
            ? size
            : null;
    }

    /// <summary>Reads a whole answer, whose body is good until the next read.</summary>
    public async ValueTask<ReadOnlyMemory<byte>> ReadAnswerAsync()
    {
        if (await ReadHeadAsync() is { } length)
            return await TakeAsync(length);
        var body = new MemoryStream();
        while (await ReadChunkAsync() is { Length: > 0 } chunk)
            body.Write(chunk.Span);
        return body.ToArray();
    }

    public async ValueTask<ReadOnlyMemory<byte>> ReadChunkAsync()
    {
        int line;
        while ((line = Unread.IndexOf("\r\n"u8)) < 0)
            await FillAsync();
        int size = Utf8Parser.TryParse(Unread, out int read, out _, 'X')
            ? read
            : throw new IOException("A chunk has no size.");
        start += line + 2;
        return (await TakeAsync(size + 2))[..size];
    }

    public void Dispose() => socket.Dispose();

    private async ValueTask<ReadOnlyMemory<byte>> TakeAsync(int count)
    {
        while (end - start < count)
            await FillAsync();
        start += count;
        return buffer.AsMemory(start - count, count);
    }

    private async ValueTask FillAsync()
    {
        Unread.CopyTo(buffer);
        end -= start;
        start = 0;
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * end);
        int received = await socket.ReceiveAsync(buffer.AsMemory(end));
        end += received > 0 ? received : throw new IOException("The server closed the connection.");
    }
}
