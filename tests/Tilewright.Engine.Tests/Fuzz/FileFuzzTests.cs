using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using Tilewright.Seam;

namespace Tilewright.Engine.Tests;

/// <summary>Files of other formats, damaged: each is refused with a message, or gives a value that works.</summary>
public sealed class FileFuzzTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public Task Word_graphs() =>
        Fuzzer.Bytes(Kwg.Of(Equipment.English.Take(40).Select(word => word.Codes.ToArray())), 1500, content =>
            ReadsAsList(folder.Write("fuzz.kwg", content))
        );

    [Fact]
    public Task Leave_values()
    {
        var tiles = TileSet.Parse("A 9 1 vowel\nB 2 3\nC 2 3\n? 2 0\n");
        byte[][] leaves =
        [
            [0],
            [0, 1],
            [1],
            [1, 2],
            [3],
        ];
        byte[] graph = Kwg.Of(leaves);
        float[] values = [25.5f, 31, -13.25f, -2, 4];
        byte[] klv2 =
        [
            .. Kwg.Bytes((uint)graph.Length / 4),
            .. graph,
            .. Kwg.Bytes([5, .. values.Select(BitConverter.SingleToUInt32Bits)]),
        ];
        return Fuzzer.Bytes(klv2, 5000, content =>
            Fuzzer.Accepts<InvalidDataException>(() =>
                Assert.Equal(tiles, Leaves.LoadFor(folder.Write("fuzz.klv2", content), tiles).TileSet)
            )
        );
    }

    // Each case gets a right checksum, which would otherwise stop them all. The damage spares the weights, which
    // may be any numbers.
    [Fact]
    public Task Judgements()
    {
        byte[] good = Portable.Pack(Judgement.For(Equipment.English)!);
        int weights = good.Length - Network.WeightCount * sizeof(short);
        var position = Position.Parse("15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEINRSU/ 0/10 0");
        return Fuzzer.Bytes(good[16..weights], 1000, content => Fuzzer.Accepts<InvalidDataException>(() =>
            {
                byte[] body = [.. content, .. good.AsSpan(weights)];
                byte[] file = [.. good.AsSpan(0, 8), .. BitConverter.GetBytes(XxHash3.HashToUInt64(body)), .. body];
                var player = new ComputerPlayer(Sample.Words, Level.Strategist)
                {
                    Judgement = JudgementFile.Read(file, "fuzz"),
                };
                Assert.NotNull(player.Choose(position, CancellationToken.None).Move);
            }));
    }

    [Fact]
    public Task Hunspell_dictionaries()
    {
        string[] affixesAndStems =
        [
            "SET UTF-8\nPFX U Y 1\nPFX U 0 un .\nSFX D Y 1\nSFX D y ied [^aeiou]y\n\f1\ntry/UD\n",
            "FLAG long\nSFX Er Y 1\nSFX Er 0 er/Pl .\nSFX Pl Y 1\nSFX Pl 0 s .\n\f1\nwalk/Er\n",
            "FLAG num\nAF 1\nAF 12,7\nSFX 12 Y 1\nSFX 12 0 s .\nSFX 7 Y 1\nSFX 7 0 ty .\n\f1\ncat/1\n",
            "SET ISO8859-2\nCIRCUMFIX X\nNEEDAFFIX n\nPFX G Y 1\nPFX G 0 ge/X .\n"
                + "SFX T Y 1\nSFX T en t/GX en\n\f1\nsagen/T\n",
        ];
        return Fuzzer.Texts(affixesAndStems, 2000, content =>
        {
            int divide = Array.IndexOf(content, (byte)'\f') + 1;
            folder.Write("fuzz.aff", content[..divide]);
            return ReadsAsList(folder.Write("fuzz.dic", content[divide..]));
        });
    }

    [Fact]
    public Task Workbooks()
    {
        string[] names = ["workbook.xml", "_rels/workbook.xml.rels", "sharedStrings.xml", "1.xml"];
        const string Parts =
            "<sheet name='List' r:id='a'/>\f<Relationship Id='a' Target='1.xml'/>\f"
            + "<si><t>Word</t></si><si><r><t>cat</t></r></si>\f"
            + "<row r='2'><c r='C2' t='s'><v>0</v></c></row><row r='3'><c r='C3' t='s'><v>1</v></c></row>"
            + "<row><c t='inlineStr'><is><t>dog</t></is></c></row>";
        return Fuzzer.Texts([Parts], 2000, content =>
        {
            using var workbook = new MemoryStream();
            using (var zip = new ZipArchive(workbook, ZipArchiveMode.Create))
            {
                foreach (var (name, xml) in names.Zip(Encoding.UTF8.GetString(content).Split('\f')))
                {
                    using var part = zip.CreateEntry($"xl/{name}").Open();
                    part.Write(Encoding.UTF8.GetBytes($"<part xmlns='urn:main' xmlns:r='urn:links'>{xml}</part>"));
                }
            }
            return ReadsAsList(folder.Write("fuzz.xlsx", workbook.ToArray()));
        });
    }

    public void Dispose() => folder.Dispose();

    private static bool ReadsAsList(string path) =>
        Fuzzer.Accepts<WordListException>(() =>
        {
            var lexicon = Lexicon.Load(path);
            Assert.Equal(lexicon.Count, lexicon.Count(word => lexicon.Contains(word.Notation)));
        });
}
