namespace Tilewright.Engine.Tests;

public sealed unsafe class RunEndsTests
{
    [Fact]
    public void Each_run_gets_its_own_letters_however_long_it_is_and_whatever_was_asked_before()
    {
        // Their runs differ only in a first letter, far from the end, or in the order of their letters.
        string[] words = ["BCONSIDERATIONSX", "DCONSIDERATIONSY", "ATE", "TAB", "CAT", "STAR"];
        string[] runs = ["BCONSIDERATIONS", "DCONSIDERATIONS", "CONSIDERAT", "ONSIDERATI", "AT", "TA", "A", "Q"];
        var runEnds = new RunEnds(Lexicon.From(words).Graph);
        uint Letters(Func<char, bool> fits) =>
            (uint)Enumerable.Range(1, 26).Where(letter => fits((char)('@' + letter))).Sum(letter => 1 << letter);

        foreach (string run in runs.Concat(runs))
        {
            byte[] codes = [.. run.Select(letter => (byte)(letter - '@'))];
            uint before = Letters(letter => words.Any(word => word.Contains(letter + run, StringComparison.Ordinal)));
            uint after = Letters(letter => words.Any(word => word.StartsWith(run + letter, StringComparison.Ordinal)));
            fixed (byte* first = codes)
            {
                var ends = runEnds.Of(first, codes.Length, codes.Aggregate(0UL, RunEnds.Spell));
                Assert.Equal((run, before, after), (run, ends.Before, ends.After));
            }
        }
    }
}
