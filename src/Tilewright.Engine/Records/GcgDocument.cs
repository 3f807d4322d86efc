using System.Text;

namespace Tilewright;

/// <summary>A line that tells an event: whose it is, and what follows the nickname.</summary>
internal sealed record GcgLine(int Number, int Seat, string Text, string? Note)
{
    /// <summary>Whether its tiles are only <see cref="GcgStandIns"/>.</summary>
    public bool HasStandIns { get; init; }
}

/// <summary>
/// A GCG file sorted into players, pragmas and event lines. No tile is read yet, since the pragmas say which tiles to
/// read.
/// </summary>
internal sealed class GcgDocument
{
    /// <summary>
    /// Our own pragma, which spells out a tile set with <c>|</c> between its lines. Other programs pass over it.
    /// </summary>
    public const string TilesPragma = "tilewright-tiles";

    private const int MaxStrayLines = 5;

    private readonly Dictionary<string, (int Line, StringBuilder Text)> pragmas = [];
    private readonly List<(int Number, string Text, StringBuilder Note)> events = [];
    private readonly GcgSeats seats = new();

    // The note or description that plain lines run on from.
    private StringBuilder? prose;

    public IReadOnlyList<RecordedPlayer> Players { get; private set; } = [];

    public List<GcgLine> Lines { get; } = [];

    public List<RecordWarning> Warnings { get; } = [];

    /// <summary>The list and the tiles to look for. English tiles that it does not state are left unsaid.</summary>
    public Naming Naming
    {
        get
        {
            string? lexicon = this["lexicon"] is var name and not ListNames.Bundled ? name : null;
            if (TileSet is not null || InferredTiles.Equals(TileSet.English))
                return new(lexicon, TileSet);
            return new(lexicon, InferredTiles, TilesAreInferred: true);
        }
    }

    /// <summary>The tiles that its list's name points to, or failing that its letters and scores.</summary>
    public TileSet InferredTiles => field ??= ListNames.TilesOf(this["lexicon"]) ?? GcgTileInference.For(this);

    /// <summary>The tiles that it spells out, or names if they are built in.</summary>
    public TileSet? TileSet =>
        field ??=
            this[TilesPragma] is { } spelled && TileSet.Read(spelled.Replace('|', '\n')).TryGetValue(out var own)
                ? own
                : TileSet.Named(this["tile-distribution"] ?? "");

    /// <summary>What a pragma says, or null.</summary>
    public string? this[string pragma] => pragmas.TryGetValue(pragma, out var given) ? Tidy(given.Text) : null;

    public static ParseResult<GcgDocument> Load(ReadOnlySpan<byte> content)
    {
        try
        {
            if (content.Length > GameRecord.MaxBytes)
                throw TextDecoder.TooLarge(GameRecord.MaxBytes);
            return Read(TextDecoder.Decode(content, GameRecord.MaxBytes, declared: DeclaredEncoding(content)));
        }
        catch (InvalidDataException problem)
        {
            return new($"The record {problem.Message}.");
        }
    }

    public static ParseResult<GcgDocument> Read(string text)
    {
        if (text.Length > GameRecord.MaxBytes)
            return new($"The record {TextDecoder.TooLarge(GameRecord.MaxBytes).Message}.");
        var document = new GcgDocument();
        int number = 0;
        foreach (var line in Pasted.Clean(text).AsSpan().EnumerateLines())
        {
            if (document.Take(++number, line.Trim().ToString()) is { } fault)
                return new($"Line {number}: {fault}");
        }
        return document.Seat() is { } unseated ? new(unseated) : new(document);
    }

    public int LineOf(string pragma) => pragmas[pragma].Line;

    private static string? Tidy(StringBuilder text) =>
        text.Replace('\t', ' ').ToString().Trim() is { Length: > 0 } trimmed ? trimmed : null;

    // Editors save a file again without touching this line, so it only settles which legacy code page the bytes are in.
    private static Encoding? DeclaredEncoding(ReadOnlySpan<byte> content)
    {
        var pragma = "#character-encoding"u8;
        if (content.IndexOf(pragma) is not (>= 0 and var start))
            return null;
        var rest = content[(start + pragma.Length)..];
        string name = Encoding
            .ASCII.GetString(rest[..Math.Min(rest.Length, 40)])
            .Split(['\r', '\n'])[0]
            .Trim()
            .Replace(' ', '-');
        return CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    private string? Take(int number, string line)
    {
        switch (line)
        {
            case ['#', ..]:
                return TakePragma(number, line[1..]);

            // Inside a note, a line may start with '>' because it quotes someone.
            case ['>', .. var told] when prose is null || seats.Starts(told) || GcgEvent.Resembles(told):
                return TakeEvent(number, told);
            case ['`', '`', '`', ..]:
                return null;
            case not null when prose is not null:
                prose.Append('\n').Append(line);
                return null;
            case not null when seats.Starts(line) && GcgEvent.Resembles(line):
                return TakeEvent(number, line);
            default:
                string stray = $"{Printable.Quote(line)} is neither a '>' event nor a '#' pragma, and was passed over.";
                if (line is { Length: > 0 } && Warnings.Count < MaxStrayLines)
                    Warnings.Add(new(number, stray));
                return null;
        }
    }

    private string? TakeEvent(int number, string text)
    {
        prose = null;
        events.Add((number, text, new()));

        // A rack given before this event says nothing of the end.
        for (int seat = 1; seat <= GameRules.MaxPlayers; seat++)
            pragmas.Remove($"rack{seat}");
        return events.Count > GameRecord.MaxEntries ? $"A record has at most {GameRecord.MaxEntries:N0} events." : null;
    }

    private string? TakePragma(int number, string text)
    {
        string[] parts = text.Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
        string name = parts[0].ToLowerInvariant();
        string value = parts is [_, var rest] ? rest : "";
        if (name is ['p', 'l', 'a', 'y', 'e', 'r', >= '1' and <= '9' and var digit])
        {
            prose = null;
            return events.Count > 0 && seats.IsDeclared(digit - '1')
                ? "A second game starts here. Give each game a file of its own."
                : seats.Declare(digit - '1', value);
        }
        if (name == "note" && events.Count > 0)
            prose = events[^1].Note.Append('\n').Append(value);
        else if (name is "note" or "description" or "comment")
            prose = Prose(name, number).Append('\n').Append(value);
        else if (prose is not null && !IsPragma(name))
            prose.Append("\n#").Append(text);
        else
        {
            pragmas[name] = (number, new(value));
            prose = null;
        }
        return null;
    }

    private StringBuilder Prose(string name, int number) =>
        (pragmas[name] = pragmas.GetValueOrDefault(name, (number, new()))).Text;

    // As against "#1 choice" or "#winning" in the middle of a note.
    private static bool IsPragma(string name) =>
        name.Contains('-')
        || name.TrimEnd(['1', '2', '3', '4'])
            is "title"
                or "id"
                or "lexicon"
                or "rack"
                or "incomplete"
                or "tile"
                or "style"
                or "variant"
                or "tileset";

    private string? Seat()
    {
        if (events.Count == 0 && !seats.AnyDeclared)
            return "This is no game record: it has no '#player1' line and no '>' lines.";
        seats.NoteWhoPlays(events.Select(told => told.Text));
        foreach (var (number, text, note) in events)
        {
            var seated = seats.Find(text, warning => Warnings.Add(new(number, warning)));
            if (!seated.Success)
                return $"Line {number}: {seated.Error}";
            Lines.Add(GcgStandIns.Recognise(new(number, seated.Value.Seat, seated.Value.Text, Tidy(note))));
        }
        if (seats.HasNamesakes)
            GcgNamesakes.Separate(Lines, seats);
        Players = seats.Players();
        return null;
    }
}
