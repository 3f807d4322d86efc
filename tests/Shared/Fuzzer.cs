using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace Tilewright.Tests;

/// <summary>
/// Damages good input at random, and hands it to a reader that says whether it took it. Each case is seeded by its
/// number. TILEWRIGHT_FUZZ multiplies the number of cases.
/// </summary>
internal static class Fuzzer
{
    private static readonly int Scale = int.TryParse(
        Environment.GetEnvironmentVariable("TILEWRIGHT_FUZZ"),
        out int scale
    )
        ? scale
        : 1;

    private static readonly string[] Fragments =
    [
        .. " \t\n\r\0#>:;/()[].?_-+*,\"09AZaz·ßñŀﬃİ\u0301\u2028\uFEFF\uD800…—".Select(character => $"{character}"),
        "--",
        "+-",
        "-0",
        "2147483648",
        "-2147483648",
        "99",
        "H8",
        "8H",
        "O15",
        "Z99",
        "0A",
        "(time)",
        "(challenge)",
        "UNKNOWN",
        "[CH]",
        "???????",
        "\n#note ",
        "\n#player3 cy\n",
        "\n#player1\n",
        "\n#rack1 ",
        "\n>ann: -- -0 0\n",
        "\n>bob: - +0\n",
        "\n#tile-distribution catalan\n",
        " ld spanish;",
        " lex x;",
        " layout .../.../...;",
        " bdn x;",
        " oru;",
    ];

    public static Task Texts(string[] seeds, int cases, Func<byte[], bool> isAccepted, bool mayPack = false) =>
        Run(cases, number => Damage(seeds[number % seeds.Length], new(number), mayPack), isAccepted);

    public static Task Bytes(byte[] seed, int cases, Func<byte[], bool> isAccepted) =>
        Run(cases, number => Damage(seed, new(number)), isAccepted);

    /// <summary>Whether the reader takes its input. It may refuse only by that kind of exception.</summary>
    public static bool Accepts<TRefusal>(Action read)
        where TRefusal : Exception
    {
        try
        {
            read();
            return true;
        }
        catch (TRefusal)
        {
            return false;
        }
    }

    // The time limit is there to turn a hang into a failure, and is many times what a run takes.
    private static Task Run(int cases, Func<int, byte[]> makeCase, Func<byte[], bool> isAccepted) =>
        Task.Run(() =>
            {
                int accepted = 0;
                for (int number = 0; number < cases * Scale; number++)
                {
                    byte[] content = makeCase(number);
                    if (Record.Exception(() => accepted += isAccepted(content) ? 1 : 0) is { } failure)
                        Assert.Fail(
                            $"Case {number}: {failure}\n{JsonSerializer.Serialize(Encoding.UTF8.GetString(content))}"
                        );
                }
                Assert.InRange(accepted, cases * Scale / 50, cases * Scale - 1);
            })
            .WaitAsync(TimeSpan.FromMinutes(5 * Scale));

    private static byte[] Damage(byte[] seed, Random random)
    {
        byte[] bytes = [.. seed];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(bytes.Length);
            bytes[at] = (byte)(random.Next(2) == 0 ? random.Next(256) : bytes[at] ^ 1 << random.Next(8));
        }
        return random.Next(10) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
    }

    private static byte[] Damage(string text, Random random, bool mayPack)
    {
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(text.Length + 1);
            int from = random.Next(text.Length + 1);
            string inserted = random.Next(4) switch
            {
                0 => "",
                1 => text.Substring(from, Math.Min(random.Next(40), text.Length - from)),
                _ => string.Concat(
                    Enumerable.Repeat(
                        Fragments[random.Next(Fragments.Length)],
                        random.Next(20) == 0 ? random.Next(300) : 1
                    )
                ),
            };
            text = text[..at] + inserted + text[Math.Min(text.Length, at + random.Next(2) * random.Next(9))..];
        }
        byte[] bytes = (
            random.Next(10) switch
            {
                0 => Encoding.Latin1,
                1 => Encoding.Unicode,
                _ => Encoding.UTF8,
            }
        ).GetBytes(text);
        if (mayPack && random.Next(4) == 0)
        {
            using var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
                gzip.Write(bytes);
            bytes = packed.ToArray();
        }
        if (bytes.Length > 0 && random.Next(6) == 0)
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        return bytes;
    }
}
