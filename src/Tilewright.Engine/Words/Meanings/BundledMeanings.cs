using System.IO.Compression;

namespace Tilewright;

/// <summary>
/// Our own glosses, and WordNet. That is a zip archive with a glossary for each pair of first letters, and only those
/// that are asked for are unpacked.
/// </summary>
internal static class BundledMeanings
{
    private static readonly Glossary OwnGlosses = new(BundledData.Read("glosses.txt").ToArray());
    private static readonly ZipArchive Archive = new(BundledData.Open("wordnet.zip"));
    private static readonly Dictionary<string, Glossary> Unpacked = [];

    /// <summary>In the order in which their meanings are given.</summary>
    public static IReadOnlyList<MeaningSource> Sources { get; } =
    [new("model", OwnGlosses.SensesOf), new("wordnet", word => WordNetPageOf(word).SensesOf(word))];

    private static Glossary WordNetPageOf(string word)
    {
        string name = $"{word[..Math.Min(2, word.Length)]}.txt";
        lock (Unpacked)
        {
            if (Unpacked.TryGetValue(name, out var page))
                return page;
            if (Archive.GetEntry(name) is not { } entry)
                return Glossary.Empty;
            var lines = new byte[entry.Length];
            using var stream = entry.Open();
            stream.ReadExactly(lines);
            return Unpacked[name] = new(lines);
        }
    }
}
