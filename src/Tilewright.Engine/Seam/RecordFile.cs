namespace Tilewright.Seam;

/// <summary>A record that is read but not yet followed, so that its word list can be chosen first.</summary>
internal sealed class RecordFile
{
    private readonly GcgDocument document;

    private RecordFile(GcgDocument document) => this.document = document;

    public Naming Naming => document.Naming;

    public static ParseResult<RecordFile> Read(ReadOnlySpan<byte> content)
    {
        var read = GcgDocument.Load(content);
        return read.Success ? new(new RecordFile(read.Value)) : new(read.Error);
    }

    /// <summary>A record's turns, each with the changes of score that followed it.</summary>
    public static IReadOnlyList<RecordedTurn> TurnsOf(GameRecord record) => RecordedTurn.AllOf(record);

    /// <summary>Plays it through. Without a list, no word is checked.</summary>
    public ParseResult<GameRecord> Follow(Lexicon? lexicon, Layout? layout, TileSet? tiles = null) =>
        GcgReplay.Follow(document, lexicon, layout, tiles);
}
