namespace Tilewright.Engine.Tests;

/// <summary>
/// Finds plays the slow and obvious way, sharing no logic with the engine: from every square, in both directions, it
/// tries every tile and keeps what spells words. A word is held as a string with one character for each letter's place
/// in the alphabet.
/// </summary>
internal sealed class PlainGenerator
{
    private readonly HashSet<string> words = [];
    private readonly HashSet<string> prefixes = [];
    private readonly Dictionary<Tile, char> characters = [];
    private readonly TileSet tileSet;

    public PlainGenerator(Lexicon lexicon)
    {
        tileSet = lexicon.TileSet;
        foreach (var (index, tile) in tileSet.Index())
            characters[tile] = characters[tile.AsBlank()] = (char)index;
        foreach (var word in lexicon)
        {
            string text = Spell(word);
            words.Add(text);
            for (int length = text.Length; length > 0 && prefixes.Add(text[..length]); )
                length--;
        }
    }

    /// <summary>Names a play by its new tiles alone, so that any two ways of writing it compare equal.</summary>
    public static string KeyOf(IEnumerable<Placement> tiles) => string.Join(", ", tiles);

    /// <summary>Whether the play is one that this rack can make, for this score.</summary>
    public bool Accepts(Board board, Rack rack, Play play, int score) =>
        All(board, rack).Any(found => found.Score == score && found.Tiles.SequenceEqual(play.Placements));

    /// <summary>
    /// Each placement of tiles once. On an empty board, plays down are left out if the layout makes them the same as
    /// those across.
    /// </summary>
    public List<(Placement[] Tiles, int Score)> All(Board board, Rack rack)
    {
        var layout = board.Layout;
        var found = new List<(Placement[] Tiles, int Score)>();
        bool acrossOnly =
            board.Count == 0 && layout.Squares.All(square => layout[square] == layout[new(square.Column, square.Row)]);
        foreach (var direction in acrossOnly ? [Direction.Across] : Enum.GetValues<Direction>())
        {
            foreach (var start in layout.Squares.Where(square => At(board, square.Step(direction, -1)) is null))
            {
                if (Enumerable.Range(0, rack.Count).Any(steps => Connects(board, start.Step(direction, steps))))
                    Extend(board, direction, start, "", [], rack, found);
            }
        }
        return [.. found.DistinctBy(play => KeyOf(play.Tiles))];
    }

    private static Tile? At(Board board, Square square) => board.Layout.Contains(square) ? board[square] : null;

    private static Direction Crossing(Direction direction) =>
        direction == Direction.Across ? Direction.Down : Direction.Across;

    private static bool Connects(Board board, Square square) =>
        board.Count == 0
            ? square == board.Layout.Centre
            : At(board, square) is not null
                || Enum.GetValues<Direction>()
                    .Any(way => (At(board, square.Step(way)) ?? At(board, square.Step(way, -1))) is not null);

    /// <summary>The unbroken run of old and new tiles through a square.</summary>
    private static List<Placement> RunThrough(Board board, Placement[] laid, Square square, Direction direction)
    {
        Tile? TileOn(Square place) =>
            At(board, place)
            ?? laid.Where(tile => tile.Square == place).Select(tile => (Tile?)tile.Tile).FirstOrDefault();
        while (TileOn(square.Step(direction, -1)) is not null)
            square = square.Step(direction, -1);
        var run = new List<Placement>();
        for (; TileOn(square) is { } tile; square = square.Step(direction))
            run.Add(new(square, tile));
        return run;
    }

    private static int Score(Board board, Placement[] laid, Direction direction)
    {
        int total = laid.Length == 7 ? 50 : 0;
        var runs = laid.Select(tile => RunThrough(board, laid, tile.Square, Crossing(direction)))
            .Append(RunThrough(board, laid, laid[0].Square, direction));
        foreach (var run in runs.Where(run => run.Count > 1))
        {
            int sum = 0;
            int multiplier = 1;
            foreach (var (square, tile) in run)
            {
                var premium = board[square] is null ? board.Layout[square] : default;
                sum += tile.Points * premium.LetterMultiplier;
                multiplier *= premium.WordMultiplier;
            }
            total += sum * multiplier;
        }
        return total;
    }

    private string Spell(IEnumerable<Tile> tiles) => new([.. tiles.Select(tile => characters[tile])]);

    private void Extend(
        Board board,
        Direction direction,
        Square next,
        string text,
        Placement[] laid,
        Rack rack,
        List<(Placement[], int)> found
    )
    {
        for (; At(board, next) is { } old; next = next.Step(direction))
            text += characters[old];
        if (text.Length > 1 && words.Contains(text) && laid.Any(tile => Connects(board, tile.Square)))
            found.Add((laid, Score(board, laid, direction)));
        if (!board.Layout.Contains(next))
            return;
        foreach (var held in rack.Distinct())
        {
            foreach (var tile in held.IsBlank ? tileSet.Select(letter => letter.AsBlank()) : [held])
            {
                if (!prefixes.Contains(text + characters[tile]))
                    continue;
                var across = RunThrough(board, [new(next, tile)], next, Crossing(direction));
                if (across.Count == 1 || words.Contains(Spell(across.Select(placed => placed.Tile))))
                    Extend(
                        board,
                        direction,
                        next.Step(direction),
                        text + characters[tile],
                        [.. laid, new(next, tile)],
                        rack - [held],
                        found
                    );
            }
        }
    }
}
