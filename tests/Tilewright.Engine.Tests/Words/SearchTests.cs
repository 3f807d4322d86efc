using System.Text.RegularExpressions;
using CsCheck;

namespace Tilewright.Engine.Tests;

public sealed class SearchTests
{
    private static readonly string[] Words =
    [
        .. Equipment.English.Where((_, i) => i % 8 == 0).Select(word => word.Text),
    ];
    private static readonly Lexicon List = Lexicon.From(Words);

    [Fact]
    public void Find_and_anagrams_agree_with_trying_every_word() =>
        Gen.String[Gen.Char["aaeeilnorstuzqx??"], 1, 12]
            .Check(
                letters =>
                {
                    var expected = Words
                        .Select(word => (Word: word, Score: PlainScore(word, letters)))
                        .Where(match => match.Score is not null)
                        .OrderByDescending(match => match.Score)
                        .ThenBy(match => match.Word, StringComparer.Ordinal)
                        .ToList();

                    Assert.Equal(
                        expected,
                        List.Find(Rack.Parse(letters)).Select(found => (found.Word.Text, (int?)found.Score))
                    );
                    Assert.Equal(
                        expected.Select(match => match.Word).Where(word => word.Length == letters.Length),
                        List.Anagrams(Rack.Parse(letters)).Select(found => found.Word.Text)
                    );
                },
                count: 60
            );

    [Fact]
    public void Patterns_agree_with_regular_expressions() =>
        Seeded
            .OneOf("a", "E", "s", "?", ".", "*", "*", "[aeiou]", "[^st]")
            .Array[1, 5]
            .Check(
                parts =>
                {
                    string text = string.Concat(parts);
                    var plain = new Regex($"^{text.Replace("?", ".").Replace("*", ".*")}$", RegexOptions.IgnoreCase);

                    Assert.Equal(
                        Words.Where(word => plain.IsMatch(word)),
                        List.Find(Pattern.Parse(text)).Select(found => found.Word.Text).Order(StringComparer.Ordinal)
                    );
                },
                count: 60
            );

    [Fact]
    public void A_lexicon_is_a_set_like_any_other() =>
        Gen.Select(Values.Words.Array[0, 4], Values.Words.Array[0, 4])
            .Check(pair =>
            {
                static bool[] Answers(IReadOnlySet<Word> set, Word[] other) =>
                    [
                        set.IsSubsetOf(other),
                        set.IsProperSubsetOf(other),
                        set.IsSupersetOf(other),
                        set.IsProperSupersetOf(other),
                        set.Overlaps(other),
                        set.SetEquals(other),
                    ];
                var plain = pair.Item1.Where(word => word.Length > 0).ToHashSet();

                Assert.All([pair.Item2, [.. plain], [.. plain.Skip(1)], [.. plain, .. pair.Item2]], (Word[] other) =>
                    Assert.Equal(Answers(plain, other), Answers(Lexicon.From(plain), other))
                );
            });

    [Fact]
    public void Sixty_four_blanks_spell_every_word_and_more_are_refused()
    {
        Assert.Equal(Words.Length, List.Find(Rack.Parse(new('?', 64))).Count);
        Assert.Throws<ArgumentException>(() => List.Find(Rack.Parse(new('?', 65))));
    }

    private static int? PlainScore(string word, string letters)
    {
        var left = letters.ToList();
        int score = 0;
        foreach (char letter in word)
        {
            if (left.Remove(letter))
                score += TileSet.English.Letters[letter - 'a'].Points;
            else if (!left.Remove('?'))
                return null;
        }
        return score;
    }
}
