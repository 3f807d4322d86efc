namespace Tilewright.Server.Storage.Rows;

/// <summary>A word list that games were dealt under, gzipped, so that they outlive its file.</summary>
internal sealed record WordListRow(string Id, string TileSet, byte[] Words);

internal sealed record AddedWordRow(string Word);

/// <summary>How many times something that servers keep in memory has changed.</summary>
internal sealed record RevisionRow(string Name, int Number)
{
    public const string AddedWords = "words";

    /// <summary>Counts a change within its transaction, so that every server can tell that it is behind.</summary>
    public static Statement CountChange(string name) =>
        new(
            """
            INSERT INTO "Revisions" ("Name", "Number") VALUES ($1, 1)
            ON CONFLICT ("Name") DO UPDATE SET "Number" = "Revisions"."Number" + 1
            """,
            name
        );
}
