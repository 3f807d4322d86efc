using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>
/// A number for each letter, folded into 32 lanes as <see cref="AnagramIndex.Fold"/> does, with the blank's in lane 0.
/// Every operation adds in one fixed order, so its result is the same on any processor.
/// </summary>
internal struct ByLetter(Vector256<float> a, Vector256<float> b, Vector256<float> c, Vector256<float> d)
{
    public const int Count = 32;

    private readonly Vector256<float> a = a;
    private readonly Vector256<float> b = b;
    private readonly Vector256<float> c = c;
    private readonly Vector256<float> d = d;

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    public ref float this[int letter] => ref Unsafe.Add(ref Unsafe.As<ByLetter, float>(ref this), letter & (Count - 1));

    public readonly float Sum
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => SumOf(a + b + (c + d));
    }

    public readonly float Largest
    {
        get
        {
            var eight = Vector256.MaxNative(Vector256.MaxNative(a, b), Vector256.MaxNative(c, d));
            var four = Vector128.MaxNative(eight.GetLower(), eight.GetUpper());
            return float.MaxNative(float.MaxNative(four[0], four[1]), float.MaxNative(four[2], four[3]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByLetter All(float value)
    {
        var lanes = Vector256.Create(value);
        return new(lanes, lanes, lanes, lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByLetter operator +(in ByLetter x, in ByLetter y) => new(x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByLetter operator *(in ByLetter x, in ByLetter y) => new(x.a * y.a, x.b * y.b, x.c * y.c, x.d * y.d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByLetter operator *(in ByLetter x, float factor) => x * All(factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByLetter Max(in ByLetter x, in ByLetter y) =>
        new(
            Vector256.MaxNative(x.a, y.a),
            Vector256.MaxNative(x.b, y.b),
            Vector256.MaxNative(x.c, y.c),
            Vector256.MaxNative(x.d, y.d)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float SumOf(Vector256<float> eight)
    {
        var four = eight.GetLower() + eight.GetUpper();
        return four[0] + four[1] + (four[2] + four[3]);
    }

    /// <summary>These letters' numbers, and zero for the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ByLetter Only(uint letters) =>
        new(a & MaskOf(letters), b & MaskOf(letters >> 8), c & MaskOf(letters >> 16), d & MaskOf(letters >> 24));

    /// <summary>A bit for each letter whose number is at least this.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint AtLeast(float least)
    {
        var bound = Vector256.Create(least);
        return Vector256.GreaterThanOrEqual(a, bound).ExtractMostSignificantBits()
            | Vector256.GreaterThanOrEqual(b, bound).ExtractMostSignificantBits() << 8
            | Vector256.GreaterThanOrEqual(c, bound).ExtractMostSignificantBits() << 16
            | Vector256.GreaterThanOrEqual(d, bound).ExtractMostSignificantBits() << 24;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> MaskOf(uint eightLetters)
    {
        var bits = Vector256.Create(1u, 2, 4, 8, 16, 32, 64, 128);
        return Vector256.Equals(Vector256.Create(eightLetters) & bits, bits).AsSingle();
    }
}
