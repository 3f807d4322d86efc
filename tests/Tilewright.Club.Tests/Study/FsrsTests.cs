using System.Globalization;
using Tilewright.Club.Study;

namespace Tilewright.Club.Tests;

public sealed class FsrsTests
{
    // Each step is the days passed and the grade, and then what ts-fsrs 5.4.2 gives: stability, difficulty, interval.
    [Theory]
    [InlineData(
        "0 3 2.30650 2.11810 2",
        "2 3 10.96433 2.11121 11",
        "11 3 46.28021 2.10433 46",
        "46 3 162.86220 2.09746 163",
        "163 1 4.71604 7.38772 5",
        "0 3 4.71604 7.37556 5",
        "3 3 9.78014 7.36341 10"
    )]
    [InlineData(
        "0 1 0.21200 6.41330 1",
        "0 1 0.08336 8.80630 1",
        "0 3 0.10314 8.79273 1",
        "1 3 0.69525 8.77916 1",
        "30 2 3.39085 9.17478 3",
        "9 4 12.82602 8.88426 13",
        "400 1 2.54825 9.61849 3"
    )]
    [InlineData(
        "0 2 1.29310 5.11217 1",
        "1 1 0.37539 8.37863 1",
        "5 2 1.75870 8.90889 2",
        "0 2 1.75870 9.26090 2",
        "0 4 3.06302 8.99915 3",
        "2 3 5.05440 8.98538 5"
    )]
    [InlineData(
        "0 4 8.29560 1.00000 8",
        "100 4 218.11841 1.00000 218",
        "1 4 224.07980 1.00000 224",
        "2000 3 1796.21363 1.00000 1796"
    )]
    public void It_agrees_with_the_reference_implementation(params string[] steps)
    {
        Retention? known = null;
        foreach (string step in steps)
        {
            double[] fields = [.. step.Split(' ').Select(field => double.Parse(field, CultureInfo.InvariantCulture))];
            known = Fsrs.After(known, (int)fields[0], (Recall)fields[1]);
            Assert.Equal(fields[2], known.Value.Stability, 1e-4);
            Assert.Equal(fields[3], known.Value.Difficulty, 1e-4);
            Assert.Equal(fields[4], Fsrs.Interval(known.Value));
        }
    }

    [Fact]
    public void A_card_counts_calendar_days_and_a_miss_in_a_game_is_a_lapse()
    {
        const long Evening = 20_000 * Card.Day + Card.Day * 5 / 6;
        var first = new Card(CardKind.Anagrams, "default", "ACT").Answered(Recall.Good, Evening);
        Assert.Equal(Evening + 2 * Card.Day - Card.Day / 6, first.Due);

        var second = first.Answered(Recall.Good, first.Due);
        Assert.Equal(10.96433, second.Retention!.Value.Stability, 1e-4);

        var missed = second.MissedInGame(second.Due);
        Assert.Equal((0, second.Due, true), (missed.Streak, missed.Due, missed.Missed));
        Assert.Equal(Fsrs.After(second.Retention, 11, Recall.Again), missed.Retention);
    }
}
