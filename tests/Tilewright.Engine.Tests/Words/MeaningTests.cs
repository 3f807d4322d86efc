using System.Text;
using Tilewright.Seam;

namespace Tilewright.Engine.Tests;

public sealed class MeaningTests
{
    [Theory]
    [InlineData("zebras", "zebra")]
    [InlineData("geese", "goose")]
    [InlineData("oxen", "ox")]
    [InlineData("boxes", "box")]
    [InlineData("ponies", "pony")]
    [InlineData("firemen", "fireman")]
    [InlineData("quizzed", "quiz")]
    [InlineData("hoped", "hope")]
    [InlineData("hopped", "hop")]
    [InlineData("panicked", "panic")]
    [InlineData("went", "go")]
    [InlineData("happiest", "happy")]
    [InlineData("vaguest", "vague")]
    [InlineData("qaids", "qaid")]
    [InlineData("vaped", "vape")]
    [InlineData("zoeae", "zoea")]
    [InlineData("seed", "seed")]
    [InlineData("offer", "offer")]
    [InlineData("thing", "thing")]
    public void An_inflection_leads_to_its_headword_and_no_other(string word, string headword) =>
        Assert.Equal([headword], Define(word).Select(meaning => meaning.Headword).Where(HeadsMore(word)).Distinct());

    [Fact]
    public void Each_meaning_has_its_part_of_speech_and_its_source()
    {
        Assert.Equal(
            [new("zebra", "noun", "any of several fleet black-and-white striped African equines", "wordnet")],
            Define("zebra")
        );
        Assert.Equal([new("qi", "noun", "the life force, in Chinese thought", "model")], Define("qi"));
        Assert.Empty(Define("qzx"));
    }

    [Fact]
    public void Every_two_letter_word_has_a_meaning()
    {
        Word[] twos = [.. Lexicon.English.Where(word => word.Length == 2)];
        Assert.Equal(127, twos.Length);
        Assert.DoesNotContain(twos, word => Define(word.Text).Count == 0);
    }

    [Fact]
    public void Each_gloss_is_of_a_listed_word_and_is_found_as_a_plain_search_finds_it()
    {
        var glossary = new Glossary(BundledData.Read("glosses.txt").ToArray());
        Assert.All(BundledData.ReadLines("glosses.txt").Select(Sense.Parse).GroupBy(sense => sense.Word), senses =>
        {
            Assert.Equal(senses, glossary.SensesOf(senses.Key));
            Assert.Empty(glossary.SensesOf(senses.Key + "0"));
            Assert.True(Lexicon.English.Contains(senses.Key));
            Assert.All(senses, sense => Assert.NotNull(Sense.NameOf(sense.Part)));
            Assert.NotEmpty(Define(senses.Key));
        });
    }

    [Fact]
    public void Another_language_gets_no_English_meanings() =>
        Assert.Empty(Meanings.Of(Word.Parse("pain", TileSet.Named("french")), Glossary.Empty));

    [Theory]
    [InlineData("CAT a whip, with nine cords\nDOG to follow closely\nEMU a tall bird\n")]
    [InlineData("cat - a whip, with nine cords\r\ndog - to follow closely\r\nemu - a tall bird\r\n")]
    [InlineData("1. cat: a whip, with nine cords\n2. dog: to follow closely\n3. emu: a tall bird\n")]
    [InlineData("CAT a whip, with\n    nine cords\nDOG to follow\n    closely\nEMU a tall bird\n")]
    [InlineData("CAT\t5\ta whip, with nine cords\nDOG\t5\tto follow closely\nEMU\t5\ta tall bird\n")]
    [InlineData("cat,\"a whip, with nine cords\"\ndog,to follow closely\nemu,a tall bird\n")]
    [InlineData(
        "Meaning;Word;Note\n\"a whip, with\nnine cords\";cat;see me\nto follow closely;dog;\na tall bird;emu;\n"
    )]
    [InlineData("1,cat,\"a whip, with nine cords\"\n2,dog,to follow closely\n3,emu,a tall bird\n")]
    [InlineData("cat (a whip, with nine cords)\ndog (to follow closely)\nemu (a tall bird)\n")]
    [InlineData("{\n\"cat\": \"a whip, with nine cords\",\n\"dog\": \"to follow closely\"\n}")]
    [InlineData("ACT\ts\tCAT\ts\ta whip, with nine cords\nDGO\t\tDOG\tesy\tto follow closely\n")]
    public void A_list_that_has_definitions_uses_its_own(string list)
    {
        Assert.Equal([new("cat", null, "a whip, with nine cords", "list")], Define("cat", list));
        Assert.Equal([new("dog", null, "to follow closely", "list")], Define("dogs", list));
        Assert.Equal("wordnet", Define("zebra", list)[0].Source);
    }

    [Fact]
    public void Tournament_style_definitions_give_their_parts_and_follow_their_links()
    {
        const string List =
            "DOG a {canine=n} [n -S] / to follow closely [v DOGGED, DOGS]\nDOGGED <dog=v> [v]\nEMU a tall bird [n]\n";
        Definition verb = new("dog", "verb", "to follow closely", "list");
        Assert.Equal([new("dog", "noun", "a canine", "list"), verb], Define("dog", List));
        Assert.Equal([verb], Define("dogged", List));
    }

    [Theory]
    [InlineData("CAT 5\nDOG 5\nEMU 5\nOX 9\n")]
    [InlineData("cat,noun\ndog,noun\nemu,noun\nox,noun\n")]
    [InlineData("CAT s\nDOG esy\nEMU s\nOX oy\n")]
    [InlineData("cat/SM\ndog/SMDG\nemu/S\n")]
    public void Scores_labels_hooks_and_flags_are_no_definitions(string list) =>
        Assert.Equal("wordnet", Define("cat", list)[0].Source);

    [Fact]
    public void An_installed_list_keeps_its_definitions_until_it_is_replaced_and_outlives_their_damage()
    {
        using var folder = new TempFolder();
        var catalog = new ListCatalog(folder.Path, folder["cache"]);
        string meanings = folder["lexicons/club.meanings.gz"];
        ChosenList Install(string text) =>
            catalog.Open(catalog.Install("club", new(folder.Write("club.txt", text), null, null, null, false)).List);
        Definition Cat(ChosenList list) => list.Define(Word.Parse("cat"))[0];

        Assert.Equal("a long whip", Cat(Install("CAT a long whip\nDOG to follow\n")).Text);
        Assert.Equal("a jazz fan", Cat(Install("CAT a jazz fan\nDOG to follow\n")).Text);
        var damaged = Install("CAT a jazz fan\nDOG to follow\n");
        File.WriteAllBytes(meanings, File.ReadAllBytes(meanings)[..^12]);
        Assert.Equal("wordnet", Cat(damaged).Source);
        Install("CAT\nDOG\n");
        Assert.False(File.Exists(meanings));
    }

    // Some inflections have an entry of their own as well.
    private static Func<string, bool> HeadsMore(string word) =>
        headword => headword != word || Define(word).All(meaning => meaning.Headword == word);

    private static IReadOnlyList<Definition> Define(string word, string list = "a")
    {
        var own = WordListReader.ReadMeanings(new("list", Encoding.UTF8.GetBytes(list)), TileSet.English);
        return Meanings.Of(Word.Parse(word), own);
    }
}
