using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tilewright;

/// <summary>
/// The vector arithmetic of the ceilings, on up to seven numbers at once. All of it runs on any processor: x86 has a
/// shorter way to two of the results, and without vector instructions the runtime works lane by lane.
/// </summary>
internal static class Lanes
{
    /// <summary>Adds a number to lanes that are sorted from high to low and padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> InsertSorted(Vector128<short> sorted, int value)
    {
        var larger =
            Vector128.Shuffle(sorted, Vector128.Create((short)8, 0, 1, 2, 3, 4, 5, 6))
            | Vector128.CreateScalar(short.MaxValue);
        return Vector128.Max(sorted, Vector128.Min(larger, Vector128.Create((short)value)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Dot(Vector128<short> left, Vector128<short> right) =>
        Sse2.IsSupported ? Vector128.Sum(Sse2.MultiplyAddAdjacent(left, right)) : PortableDot(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PortableDot(Vector128<short> left, Vector128<short> right) =>
        Vector128.Sum(
            Vector128.WidenLower(left) * Vector128.WidenLower(right)
                + Vector128.WidenUpper(left) * Vector128.WidenUpper(right)
        );

    /// <summary>
    /// The larger number, without the branch that <see cref="Math.Max(int, int)"/> takes inside a loop.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int left, int right) => left - ((left - right) & (left - right) >> 31);

    /// <summary>The smaller of two numbers that are not negative, likewise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long left, long right) => right + ((left - right) & (left - right) >> 63);

    /// <summary>The bits of both <see cref="Meeting"/> and <see cref="AtLeast"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe ulong MeetingAtLeast(uint* masks, uint letters, int* values, int least)
    {
        if (!Vector256.IsHardwareAccelerated)
            return PortableMeeting(masks, letters) & AtLeast(values, least);
        var missing = Vector256.Equals(Vector256.Load(masks) & Vector256.Create(letters), Vector256<uint>.Zero);
        var below = Vector256.LessThan(Vector256.Load(values), Vector256.Create(least));
        return (missing.AsInt32() | below).ExtractMostSignificantBits() ^ 0xFF;
    }

    /// <summary>A bit for each of eight values that is at least <paramref name="least"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe uint AtLeast(int* values, int least) =>
        Vector256.LessThan(Vector256.Load(values), Vector256.Create(least)).ExtractMostSignificantBits() ^ 0xFF;

    /// <summary>A bit for each of eight masks that shares a bit with <paramref name="letters"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe uint Meeting(uint* masks, uint letters) =>
        Vector256.IsHardwareAccelerated
            ? Vector256
                .Equals(Vector256.Load(masks) & Vector256.Create(letters), Vector256<uint>.Zero)
                .ExtractMostSignificantBits() ^ 0xFF
            : PortableMeeting(masks, letters);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe uint PortableMeeting(uint* masks, uint letters)
    {
        uint Missing(uint* four) =>
            Vector128
                .Equals(Vector128.Load(four) & Vector128.Create(letters), Vector128<uint>.Zero)
                .ExtractMostSignificantBits();
        return (Missing(masks) | Missing(masks + 4) << 4) ^ 0xFF;
    }
}
