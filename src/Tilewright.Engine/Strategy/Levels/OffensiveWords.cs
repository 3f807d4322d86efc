using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// Slurs and obscenities, with their inflections. It errs on the side of too many, but for the everyday words that it
/// lists as harmless, such as SPICE and BUTTER.
/// </summary>
internal sealed class OffensiveWords
{
    private const int ShortestStemToInflect = 3;

    private static readonly string[] Endings =
    [
        "s",
        "es",
        "d",
        "ed",
        "ing",
        "ings",
        "r",
        "rs",
        "er",
        "ers",
        "y",
        "ie",
        "ies",
        "ier",
        "iest",
        "ily",
        "ish",
        "iness",
        "e",
        "a",
        "i",
        "o",
        "n",
        "en",
    ];

    private static readonly ConditionalWeakTable<TileSet, OffensiveWords> ByTiles = [];

    private readonly HashSet<string> stems;
    private readonly HashSet<string> harmless;
    private readonly List<string> roots;

    private OffensiveWords(TileSet tileSet)
    {
        var sections = BundledData.ReadSections("offensive-words.txt.gz");
        var listed = sections["english"]
            .Concat(tileSet.Name == "english" ? [] : sections.GetValueOrDefault(tileSet.Name) ?? []);
        stems = [.. listed.Select(text => Word.Read(text, tileSet).TryGetValue(out var word) ? word.Text : text)];
        roots = sections["anywhere"];
        harmless = BuiltInTileSets.IsOtherLanguage(tileSet) ? [] : [.. sections["harmless"]];
    }

    public static OffensiveWords For(TileSet tileSet) => ByTiles.GetValue(tileSet, tiles => new(tiles));

    /// <summary>Whether a move forms none of them, along its line or across it.</summary>
    public bool Allow(Board board, Move move) =>
        move is not Play play || board.Judge(play) is not Legal legal || !legal.DistinctWords.Any(Contains);

    public bool Contains(Word word)
    {
        string text = word.Text;
        if (harmless.Contains(text))
            return false;
        return stems.Contains(text)
            || roots.Exists(root => text.Contains(root, StringComparison.Ordinal))
            || Array.Exists(Endings, ending =>
                text.EndsWith(ending, StringComparison.Ordinal) && IsStem(text[..^ending.Length], ending)
            );
    }

    // Before an ending a stem may double its last letter, drop an e or turn y into i.
    private bool IsStem(string start, string ending) =>
        start.Length >= ShortestStemToInflect
        && (
            stems.Contains(start)
            || (start[^1] == start[^2] && stems.Contains(start[..^1]))
            || (ending[0] is 'i' or 'y' && (stems.Contains(start + "e") || stems.Contains(start + "y")))
        );
}
