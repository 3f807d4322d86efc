using System.Buffers;
using System.Globalization;

namespace Tilewright.Server.Features.Words;

/// <summary>
/// One page of a search as a JSON array. This is the busiest route, so it writes the bytes itself and makes no strings.
/// </summary>
internal sealed class MatchesResult(IReadOnlyList<ScoredWord> matches, int offset, int limit) : IResult
{
    public const string TotalHeader = "X-Total-Count";

    // A tile shows at most four characters of three bytes each.
    private const int MaxBytesPerTile = 12;
    private const int MaxBytesAroundWord = 32;

    public async Task ExecuteAsync(HttpContext http)
    {
        int start = Math.Min(offset, matches.Count);
        int end = start + Math.Min(limit, matches.Count - start);
        int room = 2;
        for (int i = start; i < end; i++)
            room += matches[i].Word.Length * MaxBytesPerTile + MaxBytesAroundWord;
        byte[] buffer = ArrayPool<byte>.Shared.Rent(room);
        try
        {
            int length = Write(buffer, start, end);
            http.Response.ContentType = "application/json; charset=utf-8";
            http.Response.ContentLength = length;
            http.Response.Headers[TotalHeader] = matches.Count.ToString(CultureInfo.InvariantCulture);
            await http.Response.BodyWriter.WriteAsync(buffer.AsMemory(0, length));
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    // Tiles show only letters, which JSON never needs to escape.
    private int Write(Span<byte> json, int start, int end)
    {
        int at = Put(json, 0, "["u8);
        for (int i = start; i < end; i++)
        {
            var (word, score) = matches[i];
            at = Put(json, at, i == start ? "{\"word\":\""u8 : ",{\"word\":\""u8);
            word.TryWriteText(json[at..], out int letters);
            at = Put(json, at + letters, "\",\"score\":"u8);
            score.TryFormat(json[at..], out int digits, provider: CultureInfo.InvariantCulture);
            at = Put(json, at + digits, "}"u8);
        }
        return Put(json, at, "]"u8);
    }

    private static int Put(Span<byte> json, int at, ReadOnlySpan<byte> text)
    {
        text.CopyTo(json[at..]);
        return at + text.Length;
    }
}
