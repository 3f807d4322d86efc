using System.IO.Compression;
using System.Text;

namespace Tilewright.Engine.Tests;

/// <summary>
/// Damages good input at random. A reader must refuse it with a message, or give a value that can be used and written
/// out again. TILEWRIGHT_FUZZ multiplies the number of cases.
/// </summary>
public sealed class ReaderFuzzTests
{
    private const string Board = "15/15/15/15/15/15/15/7CaT5/15/15/15/15/15/15/15";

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

    [Fact]
    public Task Records()
    {
        string Written(string equipment) =>
            GcgWriter.Write(Equipment.RandomGame(Equipment.Named(equipment), 1).Last(), ["ann", "bob"]);
        string challenged =
            Sample.Record
            + "#note a\nb\n>bob: ADEOQUV 11H DO +6 12\n>bob: -- -6 6\n>ann: (challenge) +5 21\n>ann: (AQ) +22 43\n";
        return Fuzz([Sample.Record, challenged, Written("lopsided"), Written("digraphs")], 6000, content =>
        {
            if (!Accepts(GameRecord.Load(content), out var record))
                return false;
            var again = GameRecord.Parse(record.ToString());
            Assert.Equal(record.ToString(), again.ToString());
            Assert.Equal(record.Board, again.Board);
            if (record.Entries.Count > 12 || !record.Board.TileSet.Equals(TileSet.English))
                return true;
            var turns = new Reviewer(Sample.Words) { Time = TimeSpan.Zero }.Review(record);
            Assert.Equal(
                record.Entries.Count(entry => entry.IsTurn),
                turns.Count(turn => turn.Played is null != turn.WhyNotJudged is null)
            );
            return true;
        });
    }

    [Fact]
    public Task Positions()
    {
        var analyser = new Analyser(Sample.Words);
        return Fuzz(
            [
                $"{Board} AEINRS?/QZ 0/10 0",
                $"{Board} A[CH]Ñ/ 0/10 2 ld spanish; lex fise;",
                "3/1A1/3 T layout T.t/.../d.D;",
            ],
            20_000,
            content =>
            {
                string text = Encoding.UTF8.GetString(content);
                var naming = Cgp.NamesIn(text);
                if (!Accepts(Position.Read(text), out var position))
                    return false;
                Assert.Equal((position, naming.Lexicon), (Position.Parse(position.Notation), position.LexiconName));
                if (position.TileSet.Equals(TileSet.English))
                    Assert.NotEmpty(analyser.Rank(position, 1));
                return true;
            }
        );
    }

    [Fact]
    public Task Word_lists()
    {
        var catalan = TileSet.Named("catalan")!;
        return Fuzz(
            [
                "Paraules\n\nany\ncel·la\nplaça a square\nqüestió\n",
                "ANY,1\r\nCAP,2\r\n",
                "No;Word;Note\n1;any;\"a\nb\"\n2;cap;c\n",
                "Q: ACP\nA: e CAP s\n",
                "AB AD AL\nEL EM EN\n",
                "ACP\tCAP\n\tPAC\n",
                "1. ANY - a\n   year\n2. CAP - a head\n",
            ],
            3000,
            content =>
            {
                try
                {
                    var lexicon = WordListReader.Read(new("fuzz", content), catalan);
                    Assert.Equal(lexicon.Count, lexicon.Count(word => lexicon.Contains(word.Notation)));
                    return true;
                }
                catch (WordListException problem)
                {
                    Assert.StartsWith("The word list 'fuzz' ", problem.Message);
                    return false;
                }
            },
            mayPack: true
        );
    }

    [Fact]
    public Task Tile_sets_and_layouts() =>
        Fuzz(["name: mine\nA 9 1 vowel\nI/ı 2 8\nL·L 1 5\n? 2 0\n", "T.t\n...\nd.D\n"], 10_000, content =>
        {
            string text = Encoding.UTF8.GetString(content);
            if (Accepts(Layout.Read(text), out var layout))
                Assert.Equal(layout, Layout.Parse(layout.ToString()));
            if (Accepts(TileSet.Read(text), out var tiles))
                Assert.Equal(tiles, TileSet.Parse(tiles.Definition));
            return layout is not null || tiles is not null;
        });

    private static bool Accepts<T>(ParseResult<T> result, out T value)
    {
        Assert.DoesNotContain(result.Error ?? "", Printable.IsUnsafe);
        return result.TryGetValue(out value!);
    }

    // The time limit is there to turn a hang into a failure, and is many times what a run takes.
    private static Task Fuzz(string[] seeds, int cases, Func<byte[], bool> isAccepted, bool mayPack = false) =>
        Task.Run(() =>
            {
                int accepted = 0;
                for (int number = 0; number < cases * Scale; number++)
                {
                    byte[] content = Damage(seeds[number % seeds.Length], new(number), mayPack);
                    var failure = Record.Exception(() => accepted += isAccepted(content) ? 1 : 0);
                    Assert.True(
                        failure is null,
                        $"Case {number}: {Printable.Escape(Encoding.UTF8.GetString(content))}\n{failure}"
                    );
                }
                Assert.InRange(accepted, cases * Scale / 50, cases * Scale - 1);
            })
            .WaitAsync(TimeSpan.FromMinutes(5 * Scale));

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
