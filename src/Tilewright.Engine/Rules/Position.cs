using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// A moment in a game without its history: one line of CGP. The player to move comes first, and any rack may be partly
/// known.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
[JsonConverter(typeof(NotationJsonConverter<Position>))]
public sealed class Position : IEquatable<Position>, INotation<Position>
{
    private readonly Rack[] racks;
    private readonly int[] scores;

    /// <summary>Makes a position from each player's known tiles and score, in the order of play.</summary>
    /// <exception cref="ArgumentException">
    /// The racks and scores don't pair up, a rack is too large, or the set lacks a tile.
    /// </exception>
    public Position(Board board, IEnumerable<Rack> racks, IEnumerable<int> scores, int scorelessTurns = 0)
        : this(board, [.. racks], [.. scores], scorelessTurns, lexiconName: null)
    {
        if (Fault() is { } fault)
            throw new ArgumentException(fault);
    }

    internal Position(Board board, Rack[] racks, int[] scores, int scorelessTurns, string? lexiconName)
    {
        Board = board;
        this.racks = racks;
        this.scores = scores;
        ScorelessTurns = scorelessTurns;
        LexiconName = lexiconName;
    }

    /// <summary>The board.</summary>
    public Board Board { get; }

    /// <summary>The tiles that the game is played with.</summary>
    public TileSet TileSet => Board.TileSet;

    /// <summary>The rack of the player to move.</summary>
    public Rack Rack => racks[0];

    /// <summary>What is known of each rack.</summary>
    public IReadOnlyList<Rack> Racks => racks.AsReadOnly();

    /// <summary>Each player's score.</summary>
    public IReadOnlyList<int> Scores => scores.AsReadOnly();

    /// <summary>How many turns in a row have scored nothing.</summary>
    public int ScorelessTurns { get; }

    /// <summary>The word list that the CGP names with <c>lex</c>, if any.</summary>
    public string? LexiconName { get; }

    /// <summary>The tiles that the player to move can't see: the bag's and the other racks'.</summary>
    public Rack Unseen
    {
        get
        {
            Span<byte> counts = stackalloc byte[TileCode.Kinds];
            TileSet.Counts.CopyTo(counts);
            foreach (byte code in Board.Cells)
                counts[TileCode.OnRack(code)] -= code != 0 ? (byte)1 : (byte)0;
            foreach (byte code in Rack.Codes)
                counts[code]--;
            return Rack.FromCounts(TileSet, counts);
        }
    }

    /// <summary>How many tiles are in the bag: the unseen ones, less a full rack for each other player.</summary>
    public int BagCount => Math.Max(0, UnseenCount - Rack.FullSize * (racks.Length - 1));

    string INotation<Position>.Notation => Notation;

    /// <summary>The line of CGP, with a layout of the user's own spelled out after it.</summary>
    internal string Notation =>
        Board.Layout.Equals(Layout.Standard) ? ToString() : $"{this} {Cgp.LayoutOperation} {Board.Layout};";

    /// <summary>The other player's move that led here, if it is known.</summary>
    internal LastMove? LastMove { get; init; }

    internal int PlayerCount => racks.Length;

    internal int UnseenCount => TileSet.TotalTiles - Board.Count - Rack.Count;

    /// <summary>
    /// Reads a line of CGP: <c>BOARD RACK/RACK SCORE/SCORE SCORELESS</c>. The board and a rack are enough.
    /// </summary>
    /// <param name="text">The line.</param>
    /// <param name="tileSet">The tiles; by default those that the line names with <c>ld</c>, or English.</param>
    /// <param name="layout">The board; by default the standard one.</param>
    public static ParseResult<Position> Read(string text, TileSet? tileSet = null, Layout? layout = null) =>
        Cgp.Read(text, tileSet, layout);

    /// <inheritdoc cref="Read(string, TileSet, Layout)"/>
    /// <exception cref="FormatException">The message names the field at fault.</exception>
    public static Position Parse(string text, TileSet? tileSet = null, Layout? layout = null) =>
        Read(text, tileSet, layout).Value;

    /// <summary>Reads a position on the standard board, if the text is one.</summary>
    public static bool TryParse(string? text, [NotNullWhen(true)] out Position? position) =>
        Read(text ?? "").TryGetValue(out position);

    static ParseResult<Position> INotation<Position>.Read(string text, TileSet? tileSet) => Read(text, tileSet);

    /// <summary>
    /// The same position, known to follow this move, from which searches infer what its player kept. A game's position
    /// knows its last move, and so does one read from CGP with <c>lm</c>. It plays no part in equality or in the text.
    /// </summary>
    /// <exception cref="ArgumentException">It is no play that lies on the board, exchange or pass.</exception>
    public Position After(Move lastMove) =>
        Following(
            LastMove.Of(lastMove, Board)
                ?? throw new ArgumentException($"{lastMove} can't have led to this position.", nameof(lastMove))
        );

    /// <inheritdoc/>
    public bool Equals(Position? other) =>
        other is not null
        && Board.Equals(other.Board)
        && racks.SequenceEqual(other.racks)
        && scores.SequenceEqual(other.scores)
        && (ScorelessTurns, LexiconName) == (other.ScorelessTurns, other.LexiconName);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Position);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Board, Rack, scores[0]);

    /// <summary>The line of CGP.</summary>
    public override string ToString() => Cgp.Write(this);

    internal Position Following(LastMove? last) =>
        new(Board, racks, scores, ScorelessTurns, LexiconName) { LastMove = last };

    /// <summary>What makes the position impossible, if anything.</summary>
    internal string? Fault()
    {
        if (racks.Length is 0 or > GameRules.MaxPlayers)
            return $"A position has 1 to {GameRules.MaxPlayers} racks, not {racks.Length}.";
        if (scores.Length != racks.Length)
            return $"There are {Printable.Count(racks.Length, "rack")} but {Printable.Count(scores.Length, "score")}.";
        if (ScorelessTurns < 0)
            return "The count of scoreless turns can't be negative.";
        Span<int> used = stackalloc int[TileCode.Kinds];
        foreach (byte code in Board.Cells)
            used[TileCode.OnRack(code)] += code != 0 ? 1 : 0;
        foreach (var rack in racks)
        {
            if (rack.Count > Rack.FullSize)
                return $"The rack {Printable.Quote(rack.ToString())} has {rack.Count} tiles, "
                    + $"but a rack holds {Rack.FullSize}.";
            if (rack.Count > 0 && !rack.TileSet.Equals(TileSet))
                return $"The rack {rack} is not in {TileSet.Name} tiles.";
            foreach (byte code in rack.Codes)
                used[code]++;
        }
        for (byte code = 0; code <= TileSet.Count; code++)
        {
            if (used[code] > TileSet.Counts[code])
                return $"The position has {used[code]} of the tile {new Tile(TileSet, code)}, "
                    + $"but the set has {TileSet.Counts[code]}.";
        }
        return null;
    }
}
