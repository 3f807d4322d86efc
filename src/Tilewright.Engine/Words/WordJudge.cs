namespace Tilewright;

/// <summary>Reads the words of a challenged play as people type them.</summary>
internal static class WordJudge
{
    /// <summary>
    /// The words, separated by commas, semicolons or white space. Parentheses round the letters played through are
    /// dropped.
    /// </summary>
    public static string[] Split(string text) =>
        Pasted
            .Clean(text)
            .Replace("(", "")
            .Replace(")", "")
            .Replace(',', ' ')
            .Replace(';', ' ')
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
