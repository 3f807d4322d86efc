using System.Text.Json;
using CsCheck;

namespace Tilewright.Engine.Tests;

/// <summary>The laws that make the library's types feel built in.</summary>
public sealed class ValueLawTests
{
    private static readonly JsonSerializerOptions WithFields = new() { IncludeFields = true };

    [Fact]
    public void Values_survive_text_and_json()
    {
        SurvivesText(Values.Tiles);
        SurvivesText(Values.Racks);
        SurvivesText(Values.Bags);
        SurvivesText(Values.Squares);
        SurvivesText(Values.Moves);
        SurvivesText(Values.Games.Select(game => game.Board));
        SurvivesText(Values.Games.Select(game => game.Position));
        SurvivesText(Values.Words, format: "t");
        SurvivesText(Seeded.OneOf(Layout.Standard, Equipment.Named("21x21").Layout));
    }

    [Theory]
    [MemberData(nameof(Equipment.Names), MemberType = typeof(Equipment))]
    public void Values_of_other_tiles_and_boards_survive_json(string equipment) =>
        Assert.All(Equipment.RandomGame(Equipment.Named(equipment), 1), game =>
        {
            var values = (
                game.Position,
                game.Board,
                game.Rack,
                game.Bag,
                game.LastTurn?.Move,
                game.LastTurn?.Words is [var word, ..] ? word : default
            );
            Assert.Equal(values, ThroughJson(values));
        });

    [Fact]
    public void Order_is_total_and_agrees_with_equality()
    {
        IsOrdered(Values.Words);
        IsOrdered(Values.Tiles);
        IsOrdered(Values.Squares);
    }

    [Fact]
    public void Words_order_by_score_and_then_alphabetically() =>
        Gen.Select(Values.Words, Values.Words)
            .Check(pair =>
            {
                var (left, right) = pair;
                bool before =
                    left.Score != right.Score
                        ? left.Score < right.Score
                        : string.CompareOrdinal(left.Text, right.Text) < 0;
                Assert.Equal((before, !before, left.Text == right.Text), (left < right, left >= right, left == right));
                Assert.Equal(left.Score == right.Score, Word.ByScore.Equals(left, right));
            });

    [Fact]
    public void Joining_words_adds_their_scores_and_slicing_parts_them() =>
        Gen.Select(Values.Words, Values.Words)
            .Check(pair =>
            {
                var (left, right) = pair;
                var joined = left + right;
                Assert.Equal(
                    (left.Text + right.Text, left.Score + right.Score),
                    (joined.Text, joined.Sum(tile => tile.Points))
                );
                Assert.Equal((left, right), (joined[..left.Length], joined[left.Length..]));
            });

    [Fact]
    public void Racks_are_multisets() =>
        Gen.Select(Values.Racks, Values.Racks)
            .Check(pair =>
            {
                var (left, right) = pair;
                Rack reversed = [.. left.Reverse()];
                Assert.Equal((left, left.GetHashCode()), (reversed, reversed.GetHashCode()));
                Assert.Equal((right + left, left), (left + right, left + right - right));
                Assert.All(left, tile =>
                    Assert.Equal(Math.Max(0, left.CountOf(tile) - right.CountOf(tile)), (left - right).CountOf(tile))
                );
                Assert.Equal(right.All(tile => left.CountOf(tile) >= right.CountOf(tile)), left.Contains(right));
            });

    [Fact]
    public void A_bag_loses_no_tile() =>
        Gen.Select(Values.Bags, Gen.Int[0, 30])
            .Check(pair =>
            {
                var (bag, count) = pair;
                var (drawn, rest) = bag.Draw(count);
                Assert.Equal(Math.Min(count, bag.Count), drawn.Count);
                Assert.Equal(
                    (bag.Tiles, bag.Tiles, rest),
                    (drawn + rest.Tiles, rest.With(drawn).Tiles, bag.Without(drawn))
                );
            });

    [Fact]
    public void Defaults_are_usable()
    {
        Assert.Equal((Word.Parse(""), Rack.Parse(""), Bag.Parse("")), (default(Word), default(Rack), default(Bag)));
        Assert.Equal(
            ": 0 points|?|A1||",
            $"{default(Word)}|{default(Tile)}|{default(Square)}|{default(Rack)}|{default(Bag)}"
        );
        Assert.Equal(Word.Parse("cat"), default(Word) + Word.Parse("cat"));
    }

    [Fact]
    public void A_failed_parse_says_why()
    {
        var read = Word.Read("r2d2");

        Assert.Contains("'2'", read.Error);
        Assert.Equal(read.Error, Assert.Throws<FormatException>(() => Word.Parse("r2d2")).Message);
        Assert.False(Word.TryParse(null, out _));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Rack>("\"A1\""));
    }

    [Theory]
    [InlineData("Quiz", 22)]
    [InlineData("café", 9)]
    [InlineData("cafe\u0301", 9)]
    [InlineData("it's 4 u!", 4)]
    [InlineData("Sørensen", 8)]
    public void Text_scores_by_its_letters(string text, int score) => Assert.Equal(score, TileSet.English.Score(text));

    private static T ThroughJson<T>(T value) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, WithFields), WithFields)!;

    private static void SurvivesText<T>(Gen<T> values, string? format = null)
        where T : ISpanParsable<T>, ISpanFormattable =>
        values.Check(value =>
        {
            Span<char> buffer = stackalloc char[1000];
            Assert.True(value.TryFormat(buffer, out int length, format, null));
            foreach (
                var copy in (T[])
                    [T.Parse(value.ToString(format, null), null), T.Parse(buffer[..length], null), ThroughJson(value)]
            )
            {
                Assert.True(value.Equals(copy), $"{value} came back as {copy}.");
                Assert.Equal(value.GetHashCode(), copy.GetHashCode());
            }
        });

    private static void IsOrdered<T>(Gen<T> values)
        where T : IComparable<T>, IEquatable<T> =>
        values
            .Array[3]
            .Check(three =>
            {
                var a = three[0];
                var b = three[1];
                var c = three[2];
                Assert.Equal(Math.Sign(a.CompareTo(b)), -Math.Sign(b.CompareTo(a)));
                Assert.Equal(a.Equals(b), a.CompareTo(b) == 0);
                Assert.False(a.CompareTo(b) <= 0 && b.CompareTo(c) <= 0 && a.CompareTo(c) > 0);
            });
}
