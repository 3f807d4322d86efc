namespace Tilewright.League;

/// <summary>
/// A league of your own, from a CSV or Excel sheet with the columns name (or first and last name) and team,
/// and optionally division, conference, position, country and player id.
/// </summary>
public static class RosterSheet
{
    /// <summary>The largest file that is read.</summary>
    public const int MaxBytes = 32 << 20;

    /// <summary>The most players that a sheet may list.</summary>
    public const int MaxPlayers = 250_000;

    /// <summary>The most characters in a name.</summary>
    public const int MaxNameLength = 200;

    private const int MaxUnpackedBytes = 128 << 20;

    /// <summary>
    /// Reads a sheet, whatever its encoding, separator and letter case. The league is named after the file.
    /// </summary>
    /// <exception cref="InvalidDataException">The message names the file, and the row or column at fault.</exception>
    public static Rosters Load(string path) =>
        InputFile.Read(path, MaxBytes, content =>
            Read(Path.GetFileNameWithoutExtension(path), content, MaxUnpackedBytes)
        );

    /// <exception cref="InvalidDataException">The message continues a sentence whose subject is the sheet.</exception>
    internal static Rosters Read(string name, ArraySegment<byte> content, int maxUnpackedBytes)
    {
        var rows = content.AsSpan() switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => WorkbookRows.Read(content, maxUnpackedBytes),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new InvalidDataException(
                "is an old or password-protected Excel file. Save it as .xlsx or .csv"
            ),
            _ => DelimitedRows.Read(content, maxUnpackedBytes),
        };
        return TeamCollector.Collect(name, rows);
    }
}
