using static Tilewright.RejectionKind;

namespace Tilewright;

/// <summary>
/// Decides whether tiles make a play on a board, giving the first reason in the order of <see cref="RejectionKind"/>.
/// </summary>
internal static class PlayJudge
{
    /// <summary>Sorts a written word into new tiles and old, then judges the new ones.</summary>
    public static Verdict Judge(Board board, Play play, Rack? rack)
    {
        if (!board.TileSet.Equals(play.Alphabet))
            return OtherAlphabet(board);
        var tiles = new List<Placement>(Rack.FullSize);
        List<Square>? holes = null;
        List<Square>? outside = null;
        for (int i = 0; i < play.Length; i++)
        {
            var square = play.Start.Step(play.Direction, i);
            byte written = play.Codes[i];
            byte lying = board.CodeAt(square);
            if (lying == 0 && !Play.IsNew(written))
                (board.Layout.Contains(square) ? holes ??= [] : outside ??= []).Add(square);
            else if (lying == 0 || (written != Play.Through && TileCode.LetterOf(written) != TileCode.LetterOf(lying)))
                tiles.Add(new(square, new(board.TileSet, (byte)(written & ~Play.Through))));
        }
        if (tiles.Count > 0 && outside is not null)
            return OffTheBoard(
                outside.Concat(tiles.Select(tile => tile.Square).Where(square => !board.Layout.Contains(square)))
            );
        return CheckTiles(board, tiles, rack)
            ?? (holes is null ? JudgeLine(board, tiles, play.Direction) : GapAt(holes));
    }

    public static Verdict Judge(Board board, List<Placement> tiles, Rack? rack) =>
        CheckTiles(board, tiles, rack)
        ?? LineOf(tiles) switch
        {
            { } direction => JudgeLine(board, tiles, direction),
            null => Refuse(
                NotInLine,
                "The tiles must lie in one row or one column.",
                tiles.Select(tile => tile.Square)
            ),
        };

    private static Illegal? CheckTiles(Board board, List<Placement> tiles, Rack? rack)
    {
        bool unnamed = false;
        bool outside = false;
        bool taken = false;
        Span<bool> used = stackalloc bool[board.Cells.Length];
        var codes = new byte[tiles.Count];
        for (int i = 0; i < tiles.Count; i++)
        {
            var (square, tile) = tiles[i];
            if (!board.TileSet.Equals(tile.TileSet))
                return OtherAlphabet(board);
            unnamed = unnamed || tile.Code == TileCode.Blank;
            codes[i] = TileCode.OnRack(tile.Code);
            if (!board.Layout.Contains(square))
                outside = true;
            else
            {
                taken = taken || board.CodeAt(square) != 0 || used[board.Layout.IndexOf(square)];
                used[board.Layout.IndexOf(square)] = true;
            }
        }
        if (unnamed)
            return Refuse(
                BadNotation,
                "Choose a letter for the blank.",
                SquaresOf(tiles, tile => tile.Tile.Code == TileCode.Blank)
            );
        if (tiles.Count == 0)
            return Refuse(NoTiles, "Place at least one tile.", []);
        if (outside)
            return OffTheBoard(tiles.Select(tile => tile.Square).Except(board.Layout.Squares));
        if (taken)
            return Taken(board, tiles);
        return rack is { } held && new Rack(board.TileSet, codes) - held is { Count: > 0 } missing
            ? Lacking(missing, tiles)
            : null;
    }

    private static Direction? LineOf(List<Placement> tiles) =>
        tiles.TrueForAll(tile => tile.Square.Row == tiles[0].Square.Row) ? Direction.Across
        : tiles.TrueForAll(tile => tile.Square.Column == tiles[0].Square.Column) ? Direction.Down
        : null;

    private static Verdict JudgeLine(Board board, List<Placement> tiles, Direction direction)
    {
        var first = tiles[0].Square;
        var other = direction == Direction.Across ? Direction.Down : Direction.Across;

        // A lone tile's word is whichever one it forms.
        if (tiles.Count == 1 && !Touches(board, first, direction) && Touches(board, first, other))
            (direction, other) = (other, direction);

        var origin = first.Step(direction, -Along(first, direction));
        Span<byte> line = stackalloc byte[board.Layout.Size];
        for (int at = 0; at < line.Length; at++)
            line[at] = board.CodeAt(origin.Step(direction, at)) is > 0 and var old
                ? (byte)(old | Play.Through)
                : (byte)0;
        foreach (var (square, tile) in tiles)
            line[Along(square, direction)] = tile.Code;

        var fold = LineFold.Over(line, tiles.Count);
        if (fold.Stage == LineFold.State.Invalid)
            return GapAt(HolesIn(line.ToArray(), fold.End, origin, direction));

        bool connected = fold.End - fold.Start > tiles.Count;
        bool onCentre = false;
        foreach (var (square, _) in tiles)
        {
            connected = connected || Touches(board, square, other);
            onCentre = onCentre || square == board.Layout.Centre;
        }
        if (board.Count == 0 && !onCentre)
            return Refuse(
                MissesCentre,
                $"The first word must cover the centre square, {board.Layout.Centre}.",
                [board.Layout.Centre]
            );
        if (board.Count > 0 && !connected)
            return Refuse(
                NotConnected,
                "The word must touch a tile that is already on the board.",
                tiles.Select(tile => tile.Square)
            );

        var play = new Play(
            board.TileSet,
            origin.Step(direction, fold.Start),
            direction,
            line[fold.Start..fold.End].ToArray()
        );
        var legal = Scoring.Score(board, play);
        return play.Length > 1
            ? legal
            : new Illegal(new(UnknownWords, "A word needs at least two letters.", [first], legal.DistinctWords));
    }

    private static IEnumerable<Square> HolesIn(byte[] line, int firstHole, Square origin, Direction direction) =>
        Enumerable
            .Range(firstHole, Array.FindLastIndex(line, code => code != 0 && Play.IsNew(code)) - firstHole)
            .Where(at => line[at] == 0)
            .Select(at => origin.Step(direction, at));

    private static int Along(Square square, Direction direction) =>
        direction == Direction.Across ? square.Column : square.Row;

    private static bool Touches(Board board, Square square, Direction direction) =>
        board.CodeAt(square.Step(direction, -1)) != 0 || board.CodeAt(square.Step(direction)) != 0;

    private static IEnumerable<Square> SquaresOf(List<Placement> tiles, Func<Placement, bool> atFault) =>
        tiles.Where(atFault).Select(tile => tile.Square);

    private static Illegal Taken(Board board, List<Placement> tiles)
    {
        Square[] taken =
        [
            .. tiles
                .CountBy(tile => tile.Square)
                .Where(use => use.Value > 1 || board.CodeAt(use.Key) != 0)
                .Select(use => use.Key),
        ];
        return Refuse(Occupied, $"There is already a tile on {Printable.List(taken)}.", taken);
    }

    private static Illegal Lacking(Rack missing, List<Placement> tiles) =>
        new(Rejection.NotOnRack(missing, SquaresOf(tiles, tile => missing.Contains(tile.Tile))));

    private static Illegal OtherAlphabet(Board board) =>
        Refuse(BadNotation, $"This board takes {board.TileSet.Name} tiles.", []);

    private static Illegal OffTheBoard(IEnumerable<Square> squares) =>
        Refuse(OffBoard, "The word runs off the board.", squares);

    private static Illegal GapAt(IEnumerable<Square> holes) =>
        Refuse(Gap, $"The word has a gap at {Printable.List(holes)}.", holes);

    private static Illegal Refuse(RejectionKind kind, string message, IEnumerable<Square> squares) =>
        new(new(kind, message, squares));
}
