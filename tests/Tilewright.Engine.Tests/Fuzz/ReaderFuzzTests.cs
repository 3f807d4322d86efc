using System.Text;

namespace Tilewright.Engine.Tests;

/// <summary>A reader must refuse damaged input with a message, or give a value that can be used and written.</summary>
public sealed class ReaderFuzzTests
{
    private const string Board = "15/15/15/15/15/15/15/7CaT5/15/15/15/15/15/15/15";

    private static readonly string[] TileSetsAndLayouts =
    [
        "name: mine\nA 9 1 vowel\nI/ı 2 8\nL·L 1 5\n? 2 0\n",
        "?,?,2,0,0\nA,a,9,1,1\nB,b,2,3,0\n",
        "# An alphabet\nA\ta\t1\t9\t1\nB\tb\t3\t2\t0\nblank\t0\t2\n",
        "Tile;Pts;Qty;Vowel\nA;1;9;yes\nB;3;2;no\n?;0;2;\n",
        "T.t\n...\nd.D\n",
        "1, 1\n= '\n - \n\" ~\n",
        "\tA\tB\tC\n1\tTWS\t\tDLS\n2\t\tdws\n3\tTL\t\tQWS\n",
    ];

    [Fact, Slow]
    public Task Records()
    {
        string Written(string equipment) =>
            GcgWriter.Write(Equipment.RandomGame(Equipment.Named(equipment), 1).Last(), ["ann", "bob"]);
        string challenged =
            Sample.Record
            + "#note a\nb\n>bob: ADEOQUV 11H DO +6 12\n>bob: -- -6 6\n>ann: (challenge) +5 21\n>ann: (AQ) +22 43\n";
        return Fuzzer.Texts([Sample.Record, challenged, Written("lopsided"), Written("digraphs")], 6000, content =>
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
        return Fuzzer.Texts(
            [
                $"{Board} AEINRS?/QZ 0/10 0",
                $"{Board} A[CH]Ñ/ 0/10 2 ld spanish; lex fise;",
                "3/1A1/3 T layout T.t/.../d.D;",
                $"{Board} AEINRST/ 0/10 0 lm 8H C.T; lm exchange 3; -lex CSW24",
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
        return Fuzzer.Texts(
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
    public Task Definitions_in_word_lists()
    {
        string[] lists =
        [
            "CAT a {feline=n} [n -S] / to hoist [v CATTED, CATS]\nDOG <cat=v> [v]\nEMU a tall bird [n]\n",
            "1. cat: (n.) a whip, with\n   nine cords\n2. dog: v. to follow\n",
            "Meaning;Word\n\"a whip, with\nnine cords\";cat\nto follow;dog\n",
            "ACT\ts\tCAT\ts\ta long whip\nDGO\t\tDOG\tesy\tto follow closely\n",
        ];
        Word[] words = [Word.Parse("cat"), Word.Parse("cats"), Word.Parse("dog"), Word.Parse("emu")];
        return Fuzzer.Texts(lists, 3000, content =>
        {
            var own = Glossary.Empty;
            Fuzzer.Accepts<InvalidDataException>(() =>
                own = WordListReader.ReadMeanings(new("fuzz", content), TileSet.English)
            );
            var meanings = new Meanings([new("list", own.SensesOf)], isEnglish: true);
            var found = words.SelectMany(word => meanings.Of(word.Text)).ToList();
            Assert.All(found, meaning => Assert.NotEqual("", meaning.Text));
            Assert.All(found, meaning => Assert.DoesNotContain(meaning.Text, char.IsControl));
            return found.Count > 0;
        });
    }

    [Fact]
    public Task Tile_sets_and_layouts() => Fuzzer.Texts(TileSetsAndLayouts, 20_000, content =>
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
}
