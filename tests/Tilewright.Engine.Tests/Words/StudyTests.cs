using CsCheck;

namespace Tilewright.Engine.Tests;

public sealed class StudyTests
{
    [Theory]
    [InlineData("standard")]
    [InlineData("digraphs")]
    [InlineData("63 letters")]
    public void Hooks_are_the_letters_that_make_another_word(string equipment)
    {
        var lexicon = Equipment.Named(equipment).Lexicon;
        Word[] stems =
        [
            .. lexicon
                .Where(word => word.Length <= 4)
                .Take(400)
                .SelectMany(word => new[] { word, word[1..], word[..^1] }),
        ];
        foreach (var stem in stems)
        {
            var (front, back) = Hooks.Of(stem, lexicon);
            Assert.Equal(lexicon.TileSet.Where(tile => lexicon.Contains(Word.Create(tile) + stem)), front);
            Assert.Equal(lexicon.TileSet.Where(tile => lexicon.Contains(stem + Word.Create(tile))), back);
        }
    }

    [Fact]
    public void The_chance_of_a_word_is_the_share_of_all_draws_that_spell_it()
    {
        var tiles = new TileSet(
            "few",
            [new("A", 4, 1), new("B", 2, 3), new("C", 1, 3), new("D", 3, 2), new("W", 0, 0)],
            blanks: 2
        );
        var bag = Rack.AllOf(tiles);
        var odds = DrawOdds.For(Lexicon.From(["a"], tiles));
        var draws = Enumerable
            .Range(0, 1 << bag.Count)
            .Select(drawn => Rack.Create([.. bag.Where((_, i) => (drawn >> i & 1) != 0)]))
            .ToLookup(rack => rack.Count);
        Gen.String[Gen.Char["abcdw"], 1, 7]
            .Check(text =>
            {
                var word = Word.Parse(text, tiles);
                double share = draws[word.Length]
                    .Average(rack => (Rack.Create([.. word]) - rack).Count <= rack.CountOf(tiles.Blank) ? 1 : 0);
                Assert.Equal(share, odds.ChanceOf(word), 12);
            });
    }

    [Fact]
    public void A_query_finds_what_a_plain_filter_does_in_its_order()
    {
        var lexicon = Lexicon.From(Equipment.English.Where((_, i) => i % 20 == 0));
        var odds = DrawOdds.For(lexicon);
        var chances = lexicon.ToLookup(word => word.Length, odds.ChanceOf);
        var ranks = lexicon.ToDictionary(
            word => word,
            word => odds.ChanceOf(word) is var own ? 1 + chances[word.Length].Count(other => other > own) : 0
        );
        var range = Gen.Select(Gen.Int[1, 9], Gen.Int[0, 30], (first, more) =>
            (NumberRange?)new NumberRange(first, first + more / 3 * (more % 3))
        );
        var maybe = Gen.OneOf(range, Gen.Const((NumberRange?)null));
        Gen.Select(
                Seeded.OneOf("", "retinas??", "aeiourstlnd?"),
                Seeded.OneOf(null, "*s", "?[ae]*"),
                maybe,
                maybe,
                Gen.Enum<WordOrder>()
            )
            .Check(
                drawn =>
                {
                    var (letters, shape, length, rank, order) = drawn;
                    var pattern = shape is null ? null : Pattern.Parse(shape);
                    var query = new WordQuery
                    {
                        Letters = Rack.Parse(letters),
                        Pattern = pattern,
                        Length = length,
                        Rank = rank,
                        Order = order,
                    };
                    var all = (
                        letters == ""
                            ? lexicon.Select(word => new ScoredWord(word, word.Score))
                            : lexicon.Find(query.Letters)
                    )
                        .Where(found =>
                            query.Pattern?.IsMatch(found.Word) != false
                            && length?.Contains(found.Word.Length) != false
                            && rank?.Contains(ranks[found.Word]) != false
                        )
                        .OrderBy(found => found.Word.Text, StringComparer.Ordinal);
                    var expected = order switch
                    {
                        WordOrder.Score => all.OrderByDescending(found => found.Score),
                        WordOrder.Probability => all.OrderBy(found => found.Word.Length)
                            .ThenBy(found => ranks[found.Word]),
                        WordOrder.Length => all.OrderByDescending(found => found.Word.Length),
                        _ => all,
                    };
                    Assert.Equal(expected, query.Run(lexicon));
                },
                count: 100
            );
    }

    [Theory]
    [InlineData("7", "7")]
    [InlineData(" 7 – 8 ", "7-8")]
    [InlineData("1..100", "1-100")]
    [InlineData("9+", "9-")]
    [InlineData("-50", "1-50")]
    [InlineData("0", null)]
    [InlineData("8-7", null)]
    [InlineData("-", null)]
    [InlineData("1-2-3", null)]
    [InlineData("seven", null)]
    public void A_range_reads_as_people_write_it(string text, string? expected) =>
        Assert.Equal(expected, NumberRange.Read(text).TryGetValue(out var range) ? range.ToString() : null);
}
