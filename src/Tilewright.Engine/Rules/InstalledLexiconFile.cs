using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace Tilewright;

/// <summary>
/// An installed list on disk: gzipped text, a word a line, under <c>#</c> lines that say what it is. Any text tool can
/// read it.
/// </summary>
internal static class InstalledLexiconFile
{
    public const string Extension = ".txt.gz";

    private const string Signature = "# tilewright word list, format ";
    private const int Version = 1;
    private const int MaxHeaderChars = 1 << 13;

    public static byte[] Pack(Lexicon lexicon, Layout layout)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            string tiles = lexicon.TileSet.Definition.Replace('\n', '\t');
            FormattableString header = $"""
                {Signature}{Version}
                # id {lexicon.Id}
                # words {lexicon.Count}
                # layout {layout}
                # tiles {tiles}

                """;
            gzip.Write(Encoding.UTF8.GetBytes(FormattableString.Invariant(header).Replace("\r\n", "\n")));
            lexicon.WriteTo(gzip);
        }
        return packed.ToArray();
    }

    /// <exception cref="WordListException">The file is damaged, or is from a newer version.</exception>
    public static InstalledLexicon Describe(string name, Stream packed)
    {
        var header = new char[MaxHeaderChars];
        try
        {
            using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true));
            reader.ReadBlock(header);
        }
        catch (InvalidDataException problem)
        {
            throw Damaged(name, problem);
        }
        string[] lines = new string(header).Split('\n', 6);
        string Field(int line, string label) =>
            line < lines.Length && lines[line].StartsWith(label, StringComparison.Ordinal)
                ? lines[line][label.Length..]
                : throw Damaged(name);
        int Number(int line, string label) =>
            int.TryParse(Field(line, label), CultureInfo.InvariantCulture, out int number)
                ? number
                : throw Damaged(name);

        if (Number(0, Signature) > Version)
            throw new WordListException(name, "was installed by a newer version of Tilewright");
        return
            Layout.Read(Field(3, "# layout ")).TryGetValue(out var layout)
            && TileSet.Read(Field(4, "# tiles ").Replace('\t', '\n')).TryGetValue(out var tiles)
            ? new(
                name,
                Field(1, "# id "),
                Number(2, "# words "),
                BuiltInTileSets.Holds(tiles) ? TileSet.Named(tiles.Name)! : tiles,
                layout
            )
            : throw Damaged(name);
    }

    public static WordListException Damaged(string name, Exception? cause = null) =>
        new(name, "is damaged: install it again with 'lexicon add'", cause);
}
