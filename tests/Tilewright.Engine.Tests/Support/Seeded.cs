using CsCheck;

namespace Tilewright.Engine.Tests;

internal static class Seeded
{
    public static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>Checks the same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(this Gen<T> cases, Action<T> law, int count = 200)
    {
        for (ulong seed = 0; seed < (ulong)count; seed++)
            cases.Sample(law, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
    }
}
