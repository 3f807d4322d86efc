using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using UtfUnknown;

namespace Tilewright;

/// <summary>Turns a file into text however it was saved: gzipped or not, in Unicode or in a legacy code page.</summary>
internal static class TextDecoder
{
    private const int SampleBytes = 1 << 16;

    // Western and Central European as Windows, ISO, the Mac and DOS write them, and Turkish. A tie goes to the earlier.
    private static readonly int[] CommonCodePages = [1252, 1254, 1250, 28592, 10000, 850];

    // Cyrillic, Greek and Baltic, in which any bytes look like letters, so that only an expected alphabet tells.
    private static readonly int[] RarerCodePages = [1251, 20866, 866, 1253, 28597, 1257];

    /// <param name="bytes">The file's content.</param>
    /// <param name="maxBytes">The most that a gzipped file may unpack to.</param>
    /// <param name="expectedLetters">
    /// Letters that the text is likely to hold, which tell code pages apart.
    /// </param>
    /// <param name="declared">
    /// The code page that the file claims, which counts unless the bytes are plainly Unicode.
    /// </param>
    /// <exception cref="InvalidDataException">
    /// The file is not text. The message continues a sentence that names the file.
    /// </exception>
    public static string Decode(
        ReadOnlySpan<byte> bytes,
        int maxBytes,
        string expectedLetters = "",
        Encoding? declared = null
    )
    {
        if (bytes is [0x1F, 0x8B, ..])
            bytes = Unpack(bytes, maxBytes);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..])
            throw new InvalidDataException("is a zip archive or an office document, not text");
        var encoding = UnicodeEncodingOf(bytes) ?? declared ?? LikeliestCodePage(bytes, expectedLetters);

        // Files joined with `cat` carry byte-order marks in the middle, and DOS editors end on Ctrl-Z.
        string text = (encoding is UTF8Encoding ? ReadUtf8(bytes) : encoding.GetString(bytes))
            .Replace("\uFEFF", "", StringComparison.Ordinal)
            .TrimEnd('\u001A', '\0');
        return LooksBinary(text) ? throw new InvalidDataException("is a binary file, not text") : text;
    }

    /// <summary>Reads a stream to its end, which a pipe does not announce.</summary>
    /// <exception cref="InvalidDataException">It holds more than <paramref name="maxBytes"/>.</exception>
    public static ArraySegment<byte> ReadAll(Stream stream, int maxBytes)
    {
        if (stream.CanSeek && stream.Length > maxBytes)
            throw TooLarge(maxBytes);
        using var content = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        var chunk = new byte[SampleBytes];
        for (int read; (read = stream.Read(chunk)) > 0; )
        {
            if (content.Length + read > maxBytes)
                throw TooLarge(maxBytes);
            content.Write(chunk, 0, read);
        }
        return new(content.GetBuffer(), 0, (int)content.Length);
    }

    /// <summary>Whether the bytes start as Latin text does in little-endian UTF-16.</summary>
    public static bool IsWideText(ReadOnlySpan<byte> bytes)
    {
        var start = bytes[..Math.Min(bytes.Length, 16)];
        for (int at = 0; at + 1 < start.Length; at += 2)
        {
            if (start[at + 1] != 0 || start[at] is < 9 or (> 13 and < 32))
                return false;
        }
        return true;
    }

    public static InvalidDataException TooLarge(int maxBytes) =>
        new($"is larger than the limit of {maxBytes >> 20} MB");

    // A letter pasted in from an old file is one Latin-1 byte among the UTF-8.
    private static string ReadUtf8(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8.GetString(bytes);
        var text = new char[bytes.Length];
        for (int length = 0; ; bytes = bytes[1..])
        {
            Utf8.ToUtf16(bytes, text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            bytes = bytes[read..];
            if (bytes.IsEmpty)
                return new(text, 0, length + written);
            text[length + written] = bytes is [>= 0xC0, not (>= 0x80 and < 0xC0), ..] ? (char)bytes[0] : '\uFFFD';
            length += written + 1;
        }
    }

    private static ArraySegment<byte> Unpack(ReadOnlySpan<byte> packed, int maxBytes)
    {
        // GZipStream takes a file that was cut short for a whole one. A last member that we add only shows if it gets
        // that far.
        ReadOnlySpan<byte> endMark = "\0end of file\0"u8;
        using var marked = new MemoryStream();
        marked.Write(packed);
        using (var packer = new GZipStream(marked, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write(endMark);
        GZipStream Unpacker() =>
            new(new MemoryStream(marked.GetBuffer(), 0, (int)marked.Length), CompressionMode.Decompress);
        try
        {
            // Measuring first is quick, and spares a file that unpacks without end the memory that it would fill.
            long length = 0;
            var chunk = new byte[SampleBytes];
            using GZipStream measured = Unpacker();
            using GZipStream unpacker = Unpacker();
            for (int read; (read = measured.Read(chunk)) > 0; )
            {
                if ((length += read) - endMark.Length > maxBytes)
                    throw TooLarge(maxBytes);
            }
            var content = new ArraySegment<byte>(new byte[length]);
            unpacker.ReadExactly(content);
            if (content.AsSpan().EndsWith(endMark))
                return content[..^endMark.Length];
        }
        catch (InvalidDataException problem) when (problem.Message != TooLarge(maxBytes).Message)
        {
            // Reported below, in the same words as a cut.
        }
        throw new InvalidDataException("is a damaged or incomplete gzip file");
    }

    private static Encoding? UnicodeEncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, _, 0, 0, _, _, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, _, not 0, 0, 0, ..] => new UTF32Encoding(
                bigEndian: true,
                byteOrderMark: false
            ),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when HasZeroInEveryPair(bytes, 1) => Encoding.Unicode,
            _ when HasZeroInEveryPair(bytes, 0) => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) || bytes is [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => null,
        };

    private static bool HasZeroInEveryPair(ReadOnlySpan<byte> bytes, int offset)
    {
        int pairs = Math.Min(bytes.Length, SampleBytes) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++)
            zeros += bytes[2 * pair + offset] == 0 ? 1 : 0;
        return zeros * 2 > pairs;
    }

    // A detector needs pages of prose, and a list of names has one accent in a screenful, so its guess is only a
    // candidate.
    private static Encoding LikeliestCodePage(ReadOnlySpan<byte> bytes, string expectedLetters)
    {
        var rest = bytes[Math.Max(0, bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 1)..];
        byte[] sample = rest[..Math.Min(rest.Length, SampleBytes)].ToArray();
        var candidates = CommonCodePages
            .Select(CodePagesEncodingProvider.Instance.GetEncoding)
            .Prepend(Encoding.UTF8)
            .Append(CharsetDetector.DetectFromBytes(sample).Detected?.Encoding);
        if (expectedLetters.Any(letter => letter >= '\u0370' || letter is 'ā' or 'ė'))
            candidates = candidates.Concat(RarerCodePages.Select(CodePagesEncodingProvider.Instance.GetEncoding));
        return candidates
            .OfType<Encoding>()
            .MaxBy(encoding => Plausibility(encoding.GetString(sample), encoding, expectedLetters))!;
    }

    private static int Plausibility(string text, Encoding encoding, string expectedLetters)
    {
        // Turkish ğ, ı and ş are the bytes of Icelandic ð, ý and þ, which come with other accents.
        bool mayBeIcelandic = text.AsSpan().ContainsAny("áéíóúæÁÉÍÓÚÆ");
        int score = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char character = text[i];
            char before = i > 0 ? text[i - 1] : ' ';
            if (char.IsAscii(character))
                continue;
            int weight = character switch
            {
                '’' or '‘' or '“' or '”' or '–' or '—' or '\u00A0' => 1,
                _ when expectedLetters.Contains(character) => 3,
                'ð' or 'þ' or 'Ð' or 'Þ' or 'Ý' when !mayBeIcelandic => 0,
                'ý' when !mayBeIcelandic && i + 1 < text.Length && char.IsLetter(text[i + 1]) => 0,
                _ when !char.IsLetter(character) || (char.IsUpper(character) && char.IsLower(before)) => -2,
                _ => char.IsAsciiLetter(before) && Accents.Fold(character) is null ? -2 : 1,
            };

            // Two bytes that form a UTF-8 letter rarely do so by chance: the file is UTF-8 with a flaw.
            score += encoding is UTF8Encoding && weight > 0 ? weight * 3 : weight;
        }
        return score;
    }

    private static bool LooksBinary(string text)
    {
        var sample = text.AsSpan(0, Math.Min(text.Length, SampleBytes));
        int controls = 0;
        foreach (char character in sample)
            controls += char.IsControl(character) && !char.IsWhiteSpace(character) ? 1 : 0;
        return controls > 2 + sample.Length / 50;
    }
}
