using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// The searches' mutable board. It is held as lines, the rows and then the columns, so that one loop serves both
/// directions. A change marks the few squares whose cross-checks it spoils, and <see cref="Refresh()"/> works out only
/// those.
/// </summary>
internal sealed unsafe class SearchBoard
{
    /// <summary>
    /// The distance between lines in the per-square arrays. The padding reads as empty, on both sides of a line.
    /// </summary>
    public const int Stride = 32;

    /// <summary>A play changes the cross-checks at the two ends of its word, and of each word across it.</summary>
    public const int MostSavedFacts = 2 * (Rack.FullSize + 1);

    private readonly CrossChecker crossChecker;
    private readonly FastArray<byte> codes;
    private readonly FastArray<byte> shown;
    private readonly FastArray<uint> occupied;
    private readonly FastArray<uint> stale;
    private readonly FastArray<SquareFacts> facts;
    private readonly uint wholeLine;
    private readonly bool opensBothWays;
    private ulong staleLines;

    public SearchBoard(Lexicon lexicon, Layout layout)
    {
        Lexicon = lexicon;
        Layout = layout;
        Size = layout.Size;
        crossChecker = new(lexicon);
        codes = new((LineCount + 2) * Stride);
        shown = new(Size * Size);
        facts = new(LineCount * Stride);
        occupied = new(LineCount);
        stale = new(LineCount);
        wholeLine = (1u << Size) - 1;
        opensBothWays = !layout.IsSymmetric;
        for (int line = 0; line < LineCount; line++)
        {
            for (int at = 0; at < Size; at++)
            {
                var premium = layout[SquareAt(line, at)];
                Facts(line)[at] = new()
                {
                    LetterMultiplier = (byte)premium.LetterMultiplier,
                    WordMultiplier = (byte)premium.WordMultiplier,
                };
            }
        }
        Clear();
    }

    public Lexicon Lexicon { get; }

    public Layout Layout { get; }

    public int Size { get; }

    public int LineCount => 2 * Size;

    public int TileCount { get; private set; }

    /// <summary>
    /// A bit for each line whose tiles, anchors or cross-checks have changed. Whoever caches by line clears it.
    /// </summary>
    public ulong ChangedLines { get; set; }

    /// <summary>The squares' codes, row by row.</summary>
    public ReadOnlySpan<byte> Cells => shown.All;

    public byte* Codes(int line) => codes.Start + (line + 1) * Stride;

    public SquareFacts* Facts(int line) => facts.Start + line * Stride;

    public uint Occupied(int line) => occupied[line];

    /// <summary>The empty squares of a line that have a tile beside them in the next line or the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Crossed(int line) =>
        (
            (line == 0 || line == Size ? 0 : occupied[line - 1])
            | (line == Size - 1 || line == LineCount - 1 ? 0 : occupied[line + 1])
        ) & ~occupied[line];

    /// <summary>The squares of a line of which a play must cover at least one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Anchors(int line) =>
        TileCount > 0 ? (Crossed(line) | occupied[line] << 1 | occupied[line] >> 1) & ~occupied[line] & wholeLine
        : line == Size / 2 || (opensBothWays && line == Size + Size / 2) ? 1u << Size / 2
        : 0;

    /// <summary>
    /// The nearest empty squares of a line on each side of a square. They may lie just off the board.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Before, int After) EmptyAround(int line, int at) =>
        (
            31 - BitOperations.LeadingZeroCount(~occupied[line] & ((1u << at) - 1)),
            BitOperations.TrailingZeroCount(~occupied[line] & ~((2u << at) - 1))
        );

    public Square SquareAt(int line, int at) => line < Size ? new(line, at) : new(at, line - Size);

    /// <summary>
    /// Becomes this board by changing only the squares that differ, which from one turn to the next are few.
    /// </summary>
    public void Show(Board board)
    {
        if (board.Count < TileCount / 2)
            Clear();
        Show(board.Cells);
    }

    /// <inheritdoc cref="Show(Board)"/>
    public void Show(ReadOnlySpan<byte> cells)
    {
        for (int index = 0; (index += cells[index..].CommonPrefixLength(shown.All[index..])) < cells.Length; index++)
            Set(index / Size, index % Size, cells[index]);
        Refresh();
    }

    public void Place(in FoundPlay play) => Try(play, ulong.MaxValue, journal: null);

    /// <summary>Places a play so that <see cref="Undo"/> can take it back.</summary>
    /// <param name="play">The play.</param>
    /// <param name="wanted">The only letters that the new cross-checks must be right about.</param>
    /// <param name="journal">Room for <see cref="MostSavedFacts"/>.</param>
    /// <returns>The end of what it wrote there.</returns>
    public SavedFacts* Try(in FoundPlay play, ulong wanted, SavedFacts* journal)
    {
        ulong tiles = play.Tiles;
        for (uint squares = NewSquares(play); squares != 0; squares &= squares - 1, tiles >>= 8)
            Set(play.Line, BitOperations.TrailingZeroCount(squares), (byte)tiles);
        return Refresh(wanted, journal);
    }

    /// <summary>Takes back the last play that was tried, given what <see cref="NewSquares"/> was before it.</summary>
    public void Undo(int line, uint squares, SavedFacts* journal, SavedFacts* end)
    {
        occupied[line] &= ~squares;
        for (; squares != 0; squares &= squares - 1)
        {
            var (row, column) = SquareAt(line, BitOperations.TrailingZeroCount(squares));
            int crossing = line < Size ? Size + column : row;
            occupied[crossing] &= ~(1u << (line < Size ? row : column));
            Codes(row)[column] = 0;
            Codes(Size + column)[row] = 0;
            shown[row * Size + column] = 0;
            TileCount--;
        }
        for (; journal < end; journal++)
            *journal->Square = journal->Facts;
    }

    /// <summary>The squares of its line that a play not yet placed would fill.</summary>
    public uint NewSquares(in FoundPlay play) => ((1u << play.Length) - 1) << play.Start & ~occupied[play.Line];

    /// <summary>A play that was found on this board and not yet placed, in full notation.</summary>
    public Play Spell(in FoundPlay play)
    {
        var word = new byte[play.Length];
        ulong tiles = play.Tiles;
        for (int i = 0; i < word.Length; i++)
        {
            byte old = Codes(play.Line)[play.Start + i];
            (word[i], tiles) = old != 0 ? ((byte)(old | Play.Through), tiles) : ((byte)tiles, tiles >> 8);
        }
        return new(
            Lexicon.TileSet,
            SquareAt(play.Line, play.Start),
            play.Line < Size ? Direction.Across : Direction.Down,
            word
        );
    }

    /// <summary>Takes over some lines of another board of the same layout: all those in which the two differ.</summary>
    public void CopyLines(SearchBoard source, ulong lines)
    {
        for (; lines != 0; lines &= lines - 1)
        {
            int line = BitOperations.TrailingZeroCount(lines);
            Unsafe.CopyBlockUnaligned(Codes(line), source.Codes(line), Stride);
            new ReadOnlySpan<SquareFacts>(source.Facts(line), Size).CopyTo(new(Facts(line), Size));
            occupied[line] = source.occupied[line];
        }
        source.shown.All.CopyTo(shown.All);
        TileCount = source.TileCount;
    }

    private void Clear()
    {
        codes.All.Clear();
        shown.All.Clear();
        occupied.All.Clear();
        ulong allLetters = Lexicon.TileSet.AllLetters;
        foreach (ref var square in facts.All)
        {
            square.Allowed = allLetters;
            square.CrossPoints = 0;
            square.CrossMultiplier = 0;
        }
        TileCount = 0;
        ChangedLines = (1UL << LineCount) - 1;
    }

    private void Set(int line, int at, byte code)
    {
        var (row, column) = line < Size ? (line, at) : (at, line - Size);
        int before = TileCount;
        TileCount += (code != 0 ? 1 : 0) - (shown[row * Size + column] != 0 ? 1 : 0);
        if (before == 0 || TileCount == 0)
            ChangedLines |= 1UL << Size / 2 | 1UL << (Size + Size / 2);
        shown[row * Size + column] = code;
        SetInLine(row, column, code, firstCrossing: Size, place: row);
        SetInLine(Size + column, row, code, firstCrossing: 0, place: column);
    }

    /// <summary>
    /// Sets a square in one of its two lines, and marks the empty squares at the ends of its run in the lines that
    /// cross them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetInLine(int line, int at, byte code, int firstCrossing, int place)
    {
        Codes(line)[at] = code;
        occupied[line] = code != 0 ? occupied[line] | 1u << at : occupied[line] & ~(1u << at);
        ChangedLines |= 1UL << line;
        var (before, after) = EmptyAround(line, at);
        if (before >= 0)
            MarkStale(firstCrossing + before, place);
        if (after < Size)
            MarkStale(firstCrossing + after, place);
        if (code == 0)
            MarkStale(firstCrossing + at, place);
    }

    private void MarkStale(int line, int at)
    {
        stale[line] |= 1u << at;
        staleLines |= 1UL << line;
    }

    private void Refresh() => Refresh(ulong.MaxValue, journal: null);

    private SavedFacts* Refresh(ulong wanted, SavedFacts* journal)
    {
        for (; staleLines != 0; staleLines &= staleLines - 1)
        {
            int line = BitOperations.TrailingZeroCount(staleLines);
            var (firstCrossing, place) = line < Size ? (Size, line) : (0, line - Size);
            for (uint squares = stale[line] & ~occupied[line]; squares != 0; squares &= squares - 1)
            {
                int at = BitOperations.TrailingZeroCount(squares);
                if (journal is not null)
                    *journal++ = new(Facts(line) + at, Facts(line)[at]);
                crossChecker.Check(Codes(firstCrossing + at) + place, wanted, ref Facts(line)[at]);
                ChangedLines |= 1UL << line;
            }
            stale[line] = 0;
        }
        return journal;
    }
}

/// <summary>What a square's facts were before a play.</summary>
internal readonly unsafe struct SavedFacts(SquareFacts* square, SquareFacts facts)
{
    public SquareFacts* Square => square;

    public SquareFacts Facts => facts;
}

/// <summary>What a play along one line needs to know of an empty square.</summary>
internal struct SquareFacts
{
    /// <summary>
    /// The cross-check: the letters that make a word, or no word at all, with the tiles across the line.
    /// </summary>
    public ulong Allowed;

    /// <summary>What the old tiles of the cross-word score, with this square's word premium.</summary>
    public int CrossPoints;

    /// <summary>How many times a new tile counts in the cross-word; zero if it forms none.</summary>
    public byte CrossMultiplier;

    public byte LetterMultiplier;
    public byte WordMultiplier;
}
