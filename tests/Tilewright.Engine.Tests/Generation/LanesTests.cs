using System.Runtime.Intrinsics;
using CsCheck;

namespace Tilewright.Engine.Tests;

public sealed unsafe class LanesTests
{
    [Fact]
    public void Inserting_keeps_the_lanes_sorted() =>
        Gen.Short[0, 4000]
            .Array[0, 7]
            .Check(values =>
            {
                short[] expected = [.. values.OrderDescending(), .. new short[8 - values.Length]];
                Assert.Equal(
                    Vector128.Create(expected),
                    values.Aggregate(Vector128<short>.Zero, (sorted, value) => Lanes.InsertSorted(sorted, value))
                );
            });

    [Fact]
    public void Both_dot_products_are_the_plain_sum() =>
        Gen.Select(Gen.Short[0, 4016].Array[8], Gen.Short[0, 99].Array[8])
            .Check(pair =>
            {
                var left = Vector128.Create(pair.Item1);
                var right = Vector128.Create(pair.Item2);
                int expected = pair.Item1.Zip(pair.Item2, (weight, points) => weight * points).Sum();
                Assert.Equal((expected, expected), (Lanes.Dot(left, right), Lanes.PortableDot(left, right)));
            });

    [Fact]
    public void Both_meetings_mark_the_masks_that_share_a_bit() =>
        Gen.Int[0, 31]
            .Array[0, 6]
            .Select(Mask)
            .Array[9]
            .Check(masks =>
            {
                uint expected = Mask([.. Enumerable.Range(0, 8).Where(i => (masks[i] & masks[8]) != 0)]);
                fixed (uint* first = masks)
                    Assert.Equal(
                        (expected, expected),
                        (Lanes.Meeting(first, masks[8]), Lanes.PortableMeeting(first, masks[8]))
                    );
            });

    [Fact]
    public void Comparisons_hold_down_to_the_lowest_equity() =>
        Gen.OneOf(Gen.Int[-3, 3], Gen.Int[Equity.Lowest, 1 << 28])
            .Array[9]
            .Check(values =>
            {
                Assert.Equal(Math.Max(values[0], values[1]), Lanes.Max(values[0], values[1]));
                fixed (int* first = values)
                    Assert.Equal(
                        Mask([.. Enumerable.Range(0, 8).Where(i => values[i] >= values[8])]),
                        Lanes.AtLeast(first, values[8])
                    );
            });

    [Fact]
    public void Meeting_and_comparing_at_once_gives_the_bits_of_both() =>
        Gen.Select(Gen.UInt[0, 7].Array[9], Gen.Int[-3, 3].Array[9])
            .Check(pair =>
            {
                var (masks, values) = pair;
                var both = Enumerable.Range(0, 8).Where(i => (masks[i] & masks[8]) != 0 && values[i] >= values[8]);
                fixed (uint* firstMask = masks)
                fixed (int* firstValue = values)
                    Assert.Equal(Mask([.. both]), Lanes.MeetingAtLeast(firstMask, masks[8], firstValue, values[8]));
            });

    [Fact]
    public void The_smaller_number_is_found_up_to_the_largest() =>
        Gen.OneOf(Gen.Long[0, 3], Gen.Long[0, 1L << 40], Gen.Const(long.MaxValue))
            .Array[2]
            .Check(pair => Assert.Equal(pair.Min(), Lanes.Min(pair[0], pair[1])));

    private static uint Mask(int[] bits) => bits.Aggregate(0u, (mask, bit) => mask | 1u << bit);
}
