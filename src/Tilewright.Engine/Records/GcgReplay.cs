using System.Globalization;

namespace Tilewright;

/// <summary>
/// Follows a record's events on a board. It stops only where it can't tell what lay there next, and otherwise warns.
/// </summary>
internal sealed class GcgReplay
{
    // The player who goes out may count three racks, and a slip of the pen may lengthen those.
    private const int MaxTilesInField = Rack.FullSize * GameRules.MaxPlayers;

    private readonly GcgDocument document;
    private readonly Lexicon? lexicon;
    private readonly TileSet tileSet;
    private readonly RecordTable table;
    private readonly List<RecordWarning> warnings;
    private readonly HashSet<Tile> inSurplus = [];
    private readonly HashSet<char> foldedLetters = [];
    private readonly TileFit fit;
    private int line;

    private GcgReplay(GcgDocument document, Lexicon? lexicon, Board board)
    {
        this.document = document;
        this.lexicon = lexicon;
        tileSet = board.TileSet;
        table = new(board, document.Players.Count);
        warnings = [.. document.Warnings];
        fit = new(tileSet);
    }

    public static ParseResult<GameRecord> Follow(
        GcgDocument document,
        Lexicon? lexicon,
        Layout? layout,
        TileSet? tileSet = null
    )
    {
        var tiles = lexicon?.TileSet ?? tileSet ?? document.TileSet ?? document.InferredTiles;
        if (document["tile-distribution"] is { } set && !BuiltInTileSets.Answers(tiles, set))
        {
            string reason = document.TileSet is null ? "give those tiles as a file" : $"{tiles} tiles are in use";
            return Unsupported(document, "tile-distribution", reason);
        }
        if (LayoutOf(document, layout) is not { } board)
            return Unsupported(document, "board-layout", "give that board's layout as a file");
        foreach (string pragma in (string[])["game-type", "variant"])
        {
            if (document[pragma] is { } variant && !IsClassic(variant, board))
                return Unsupported(document, pragma, "only the classic game is played");
        }
        var replay = new GcgReplay(document, lexicon, new(tiles, board));
        replay.NoteInferredTiles();
        return replay.Run();
    }

    /// <summary>Follows a record only to see how well these tiles suit it.</summary>
    public static TileFit FitOf(GcgDocument document, TileSet tiles)
    {
        var replay = new GcgReplay(document, lexicon: null, new(tiles, LayoutOf(document, given: null)));
        if (!replay.Run().Success)
            replay.fit.LinesUnread = document.Lines.Count(told => told.Number >= replay.line);
        return replay.fit;
    }

    private static Layout? LayoutOf(GcgDocument document, Layout? given)
    {
        if (document["board-layout"] is not { } name)
            return given ?? Layout.Standard;
        return Layout.Read(name).TryGetValue(out var spelledOut) ? spelledOut : Layout.Named(name, given);
    }

    // The super game has the classic rules, on a board that the user must give.
    private static bool IsClassic(string variant, Layout layout) =>
        variant.ToLowerInvariant() switch
        {
            "classic" or "standard" => true,
            "classic_super" => layout.Size > Layout.Standard.Size,
            _ => false,
        };

    private static ParseResult<GameRecord> Unsupported(GcgDocument document, string pragma, string reason)
    {
        string quoted = $"'#{pragma} {Printable.Quote(document[pragma])[1..]}";
        return new($"Line {document.LineOf(pragma)}: {quoted} is not supported: {reason}.");
    }

    private void NoteInferredTiles()
    {
        if (document.Lines is not [var first, ..] || !BuiltInTileSets.Holds(tileSet))
            return;
        if (document.Naming is not { TilesAreInferred: true, TileSet: { } inferred })
            return;
        line = first.Number;
        if (!inferred.Equals(tileSet))
            Warn($"The game seems to be in {inferred} tiles, but {tileSet} tiles are in use.");
        else if (ListNames.TilesOf(document["lexicon"]) is null)
            Warn($"The record names no tiles, and was read in {inferred} tiles, which fit its plays.");
    }

    private ParseResult<GameRecord> Run()
    {
        var entries = new List<RecordEntry>();
        foreach (var told in document.Lines)
        {
            line = told.Number;
            var entry =
                GcgEvent.Read(told.Text) is var read && read.Success ? Follow(told, read.Value) : new(read.Error);
            if (!entry.Success)
                return new($"Line {line}: {entry.Error}");
            table.Apply(entry.Value);
            entries.Add(entry.Value);
        }
        Rack?[] racks = [.. document.Players.Select((_, seat) => FinalRack($"rack{seat + 1}"))];
        string? lexiconName = document["lexicon"] is { } name && LexiconLibrary.FaultInName(name) is null ? name : null;
        return new(
            new GameRecord(
                document,
                entries,
                table.Final(racks, lexiconName),
                [.. warnings.OrderBy(warning => warning.Line)]
            )
        );
    }

    private Rack? FinalRack(string pragma)
    {
        if (document[pragma] is not { } text)
            return null;
        line = document.LineOf(pragma);
        return ReadTiles(text);
    }

    private ParseResult<RecordEntry> Follow(GcgLine told, GcgEvent fields)
    {
        int sum = table.TotalOf(told.Seat) + fields.Score;
        var entry = new RecordEntry(told.Seat, fields.Kind, fields.Score, fields.Total ?? sum)
        {
            Line = line,
            Note = told.Note,
            Rack = told.HasStandIns ? [] : ReadTiles(fields.Rack),
            RackSize = table.RackSizeOf(told.Seat),
        };
        if (entry.Rack.Count > Rack.FullSize)
            Warn($"The rack {Printable.Quote(fields.Rack)} has {entry.Rack.Count} tiles.");
        var followed = fields.Kind switch
        {
            RecordEntryKind.Play => FollowPlay(entry, fields.Subject),
            RecordEntryKind.Exchange when told.HasStandIns => new(
                entry with
                {
                    TileCount = FollowExchange(entry, fields.Subject).TileCount,
                }
            ),
            RecordEntryKind.Exchange => new(FollowExchange(entry, fields.Subject)),
            RecordEntryKind.Pass => new(entry with { Move = Move.Pass }),
            RecordEntryKind.Withdrawal => FollowWithdrawal(entry),
            RecordEntryKind.RackBonus or RecordEntryKind.RackPenalty => new(FollowCount(entry, fields.Subject)),
            _ => new(entry),
        };
        if (!followed.Success)
            return followed;
        entry = followed.Value;
        if (entry is { IsTurn: true, Kind: not RecordEntryKind.Play, Score: not 0 })
            Warn($"A turn without a play scores nothing, not {entry.Score}.");
        if (entry.Total != sum)
            Warn(
                $"The total is recorded as {entry.Total}, but {table.TotalOf(told.Seat)} and {entry.Score} make {sum}."
            );
        if (entry.IsTurn)
            entry = WithTilesOnRack(entry);
        return new(entry with { Before = table.SeenBy(entry.Seat, entry.Rack) });
    }

    private ParseResult<RecordEntry> FollowPlay(RecordEntry entry, string text)
    {
        // A word typed all in lower case is not a row of blanks.
        var read = Move.Read(text, tileSet);
        if (
            read is { Success: true, Value.Tiles: var used }
            && used.Count > tileSet.Blanks
            && used.All(tile => tile.IsBlank)
        )
            read = Move.Read(text.ToUpperInvariant(), tileSet);
        if (!read.Success)
        {
            fit.ForeignLetters++;
            return new(read.Error);
        }
        WarnOfFolding(text);
        var play = (Play)read.Value;
        switch (table.Board.Judge(play))
        {
            case Legal legal:
                play = legal.Play;
                if (legal.Score != entry.Score)
                {
                    fit.WrongScores++;
                    fit.PointsOut += Math.Abs(legal.Score - entry.Score);
                    Warn($"{play} scores {legal.Score}, but {entry.Score} is recorded.");
                }
                entry = entry with
                {
                    Phonies = [.. legal.DistinctWords.Where(word => lexicon?.Contains(word) == false)],
                };
                if (entry.Phonies.Count > 0)
                    Warn(Rejection.NotInList(entry.Phonies));
                break;

            // Over a real board such a play can stand, and it is still clear where its tiles lie.
            case Illegal
            {
                Reason:
                { Kind: RejectionKind.MissesCentre or RejectionKind.NotConnected or RejectionKind.UnknownWords } reason
            }:
                Warn($"{play} breaks the rules: {reason.Message}");
                break;
            case Illegal { Reason: var reason }:
                string cause =
                    reason.Kind == RejectionKind.NoTiles
                        ? "All of its tiles are on the board already."
                        : reason.Message;
                return new($"{play} does not fit the board. {cause}");
        }
        return new(entry with { Move = play, Tiles = play.Tiles, TileCount = play.Tiles.Count });
    }

    private RecordEntry FollowExchange(RecordEntry entry, string text)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0)
            return entry with { TileCount = count };
        var tiles = ReadTiles(text);
        return tiles.Count > 0
            ? entry with
            {
                Move = new Exchange(tiles),
                Tiles = tiles,
                TileCount = tiles.Count,
            }
            : entry with
            {
                TileCount = text.Length,
            };
    }

    private ParseResult<RecordEntry> FollowWithdrawal(RecordEntry entry)
    {
        if (table.Withdrawable is not { } play || play.Seat != entry.Seat)
        {
            if (entry.Score != 0)
                return new("A play is taken back, but the last one on the board is not this player's.");
            Warn("There is no play to take back, so this was taken for a pass.");
            return new(entry with { Kind = RecordEntryKind.Pass, Move = Move.Pass });
        }
        if (entry.Score != -play.Score)
            Warn($"{play.Move} was recorded at {play.Score}, but {-entry.Score} is taken back.");
        return new(entry);
    }

    private RecordEntry FollowCount(RecordEntry entry, string text)
    {
        var tiles = ReadTiles(text);

        // Clubs differ on whether the player who goes out gains the tiles once or twice.
        bool fits =
            entry.Kind == RecordEntryKind.RackPenalty
                ? entry.Score == -tiles.Points
                : entry.Score == tiles.Points || entry.Score == FinalScoring.GoingOutBonus(tiles.Points);
        if (tiles.Count > 0 && !fits)
            Warn($"The tiles {Printable.Quote(text)} are worth {tiles.Points}, but {entry.Score} is recorded.");
        return entry with { Tiles = tiles };
    }

    /// <summary>Tiles that were played were on the rack, whether or not a partial one lists them.</summary>
    private RecordEntry WithTilesOnRack(RecordEntry entry)
    {
        var missing = entry.Tiles - entry.Rack;
        if (entry.Rack.Count + missing.Count <= Rack.FullSize)
            entry = entry with { Rack = entry.Rack + missing };
        else if (missing.Count > 0)
            Warn(Rejection.NotOnRack(missing, []).Message);
        var all = Rack.AllOf(tileSet);
        var surplus = table.Board.Tiles + entry.Tiles + (entry.Rack - entry.Tiles) - all;
        foreach (var tile in surplus.Where(inSurplus.Add))
            Warn($"The board and the rack have more of the tile {tile} than the set's {all.CountOf(tile)}.");
        return entry;
    }

    /// <summary>The tiles, or none if they are not known.</summary>
    private Rack ReadTiles(string text)
    {
        if (text.Equals("unknown", StringComparison.OrdinalIgnoreCase))
            return [];
        if (Rack.Read(text, tileSet) is { Success: true, Value: { Count: <= MaxTilesInField } tiles })
        {
            WarnOfFolding(text);
            return tiles;
        }
        fit.ForeignLetters++;
        Warn($"{Printable.Quote(text)} is no rack of {tileSet} tiles, and was taken as unknown.");
        return [];
    }

    // In a word list an accent may be ornament, but a record gives the very tiles that were played.
    private void WarnOfFolding(string text)
    {
        char[] foreign = [.. text.Where(letter => tileSet.Spelling.Folded(letter) is not null)];
        if (foreign.Length > 0)
            fit.ForeignLetters++;
        foreach (char letter in foreign.Where(foldedLetters.Add))
            Warn($"{letter} is not one of the {tileSet} tiles, and was read as {tileSet.Spelling.Folded(letter)}.");
    }

    private void Warn(string message) => warnings.Add(new(line, message));
}
