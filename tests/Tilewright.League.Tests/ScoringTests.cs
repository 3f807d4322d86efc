using System.Text;
using CsCheck;

namespace Tilewright.League.Tests;

public sealed class ScoringTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Chára", 10, 9)]
    [InlineData("Cha\u0301ra", 10, 9)]
    [InlineData("Stützle", 16, 15)]
    [InlineData("Sørensen", 8, 7)]
    [InlineData("Michał", 13, 12)]
    [InlineData("J.T. O'Quill-7", 24, 24)]
    public void Accents_fold_or_are_ignored(string name, int folded, int ignored) =>
        Assert.Equal(
            (folded, ignored),
            (NameScoring.Standard.Score(name), NameScoring.Standard.IgnoringAccents().Score(name))
        );

    [Fact]
    public void The_presets_have_their_values() =>
        Assert.Equal((5, 11), (NameScoring.Uniform.Score("Quiz b"), NameScoring.Wordle.Score("Quiz b")));

    [Fact]
    public void Standard_values_agree_with_the_tile_set() =>
        Gen.String[Gen.Char["aZq éØłßœ-'山\u0301"], 0, 12]
            .Sample(
                name => NameScoring.Standard.Score(name) == TileSet.English.Score(name),
                seed: "0000000000a1",
                threads: 1
            );

    [Theory]
    [InlineData("""{"A": 2, "B": 5, "Ä": 7}""", "utf-8")]
    [InlineData("""{"a": 2.0, " b ": "5", "ä": 7, "A": 2}""", "utf-16")]
    [InlineData("// ours\r\n{“A”: 2,\r\n\"B\": 5, \"Ä\": 7,}\r\n", "utf-16BE")]
    [InlineData("""{"A": 2, "B": 5, "Ä": 7}""", "latin1")]
    public void A_config_reads_however_it_was_saved(string text, string encoding)
    {
        var scoring = NameScoring.Load(folder.Write("values.json", Encoding.GetEncoding(encoding).GetBytes(text)));
        Assert.Equal([2, 5, 7, 2, 0], "aBäác".Select(letter => scoring.Score($"{letter}")));
    }

    [Theory]
    [InlineData("{\n\"A\" 1}", "is not valid JSON at line 2")]
    [InlineData("[1]", "must hold one JSON object")]
    [InlineData("{}", "gives no letter a value")]
    [InlineData("""{"A": 1, "a": 2}""", "gives A two values, 1 and 2")]
    [InlineData("""{"AB": 1}""", "has the key 'AB'")]
    [InlineData("""{"\ud800": 1}""", "is not valid JSON")]
    [InlineData("""{"A": 1.5}""", "gives A the value '1.5'")]
    [InlineData("""{"A": -1}""", "gives A the value '-1'")]
    public void A_bad_config_is_refused_by_name_and_place(string text, string expected) =>
        Assert.Contains(
            $"values.json' {expected}",
            Assert.Throws<InvalidDataException>(() => NameScoring.Load(folder.Write("values.json", text))).Message
        );
}
