namespace Tilewright.Tests;

/// <summary>Files that record what programs rely on, so that a change to it shows in review.</summary>
internal static class Recorded
{
    public static void ShouldBe(string file, string text)
    {
        string path = Repository.PathOf(file);
        text = text.ReplaceLineEndings("\n");
        if (Environment.GetEnvironmentVariable("TILEWRIGHT_RECORD") == "1")
            File.WriteAllText(path, text);
        Assert.True(
            text == File.ReadAllText(path).ReplaceLineEndings("\n"),
            $"{file} is out of date. Run the tests with TILEWRIGHT_RECORD=1, and see that its diff takes nothing away."
        );
    }
}
