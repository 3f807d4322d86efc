using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>An endgame that can be played forwards and taken back, with each side's plays line by line.</summary>
internal sealed unsafe class EndgameBoard
{
    /// <summary>Fourteen plays of one tile, each after a pass, and then two passes.</summary>
    public const int MaxPlies = 32;

    private readonly EndgameSide[] sides;
    private readonly LineCache cache = new();
    private readonly FastArray<Step> steps = new(MaxPlies + 1);
    private readonly FastArray<SavedFacts> journal = new(MaxPlies * SearchBoard.MostSavedFacts);

    // A side keeps what it knows of its lines for each ply at which its rack changed, and forgets those that change.
    private readonly FastArray<LinePlays> known;
    private readonly LineKeys lineKeys;

    public EndgameBoard(Lexicon lexicon, Layout layout)
    {
        Board = new(lexicon, layout);
        sides = [new(Board), new(Board)];
        lineKeys = new(Board);
        known = new(2 * (MaxPlies + 1) * Board.LineCount);
    }

    public SearchBoard Board { get; }

    public int Ply { get; private set; }

    public EndgameSide Mover => sides[Ply & 1];

    public EndgameSide Waiter => sides[1 - (Ply & 1)];

    public bool AfterPass => Ply > 0 && steps[Ply].Used == 0;

    public ulong Key => steps[Ply].BoardKey + Mover.TilesKey + 3 * Waiter.TilesKey + (AfterPass ? 1UL : 0);

    /// <summary>Whether the mover has one tile, and nowhere to put it.</summary>
    public bool IsStuck
    {
        get
        {
            if (!int.IsPow2(Mover.Left))
                return false;
            for (ulong lines = LinesWithOuts(ofMover: true); lines != 0; lines &= lines - 1)
            {
                if (In(BitOperations.TrailingZeroCount(lines), ofMover: true)->Count > 0)
                    return false;
            }
            return true;
        }
    }

    /// <summary>The lines that the last move changed.</summary>
    public ulong ChangedLines => steps[Ply].ChangedLines;

    /// <summary>
    /// 28 bits that tell a play from the others of its position, nearly always, and give its line. Never zero.
    /// </summary>
    public static uint Tag(in FoundPlay play) =>
        (uint)((play.Tiles * 1031 + (ulong)play.Start) * SplitMix.Scatter >> 43) << 7 | (uint)play.Line << 1 | 1;

    public void Load(ReadOnlySpan<byte> cells, ReadOnlySpan<byte> mover, ReadOnlySpan<byte> waiter)
    {
        Board.Show(cells);
        sides[0].Hold(mover);
        sides[1].Hold(waiter);
        Ply = 0;
        steps[0] = new() { JournalEnd = journal.Start, WaitersOuts = (1UL << Board.LineCount) - 1 };
        for (int cell = 0; cell < cells.Length; cell++)
            steps[0].BoardKey +=
                cells[cell] == 0 ? 0 : KeyOfTile(new(cell / Board.Size, cell % Board.Size), cells[cell]);
    }

    /// <summary>What <see cref="Key"/> would be after a move.</summary>
    public ulong KeyAfter(in FoundPlay play) =>
        BoardKeyAfter(play) + Waiter.TilesKey + 3 * Mover.KeyOf(Mover.Left ^ play.Used) + (play.Used == 0 ? 1UL : 0);

    /// <summary>Makes a play, or passes if it uses no tile.</summary>
    public void Make(in FoundPlay play)
    {
        if (cache.IsFull)
            ForgetLines();
        var before = steps.Start + Ply;
        var after = before + 1;
        after->Line = play.Line;
        after->Squares = Board.NewSquares(play);
        after->Used = play.Used;
        after->BoardKey = BoardKeyAfter(play);
        Mover.Gone ^= play.Used;
        Board.ChangedLines = 0;
        after->JournalEnd = Board.Try(play, Mover.Letters | Waiter.Letters, before->JournalEnd);
        after->ChangedLines = Board.ChangedLines;
        after->WaitersOuts = (1UL << Board.LineCount) - 1;
        after->KnownToMover = 0;
        after->KnownToWaiter = 0;
        Ply++;
    }

    public void TakeBack()
    {
        var last = steps.Start + Ply--;
        Board.Undo(last->Line, last->Squares, last[-1].JournalEnd, last->JournalEnd);
        Mover.Gone ^= last->Used;
    }

    /// <summary>A side's plays in a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LinePlays* In(int line, bool ofMover)
    {
        var step = steps.Start + Ply;
        var plays = KnownTo(ofMover) + line;
        if (((ofMover ? step->KnownToMover : step->KnownToWaiter) >> line & 1) == 0)
            Learn(1UL << line, ofMover);
        return plays;
    }

    /// <summary>Finds a side's plays in several lines, which is faster than asking for each in turn.</summary>
    public void Learn(ulong lines, bool ofMover)
    {
        var step = steps.Start + Ply;
        var plays = KnownTo(ofMover);
        ref ulong knownLines = ref ofMover ? ref step->KnownToMover : ref step->KnownToWaiter;
        lines &= ~knownLines;
        knownLines |= lines;
        if (!ofMover || Ply == 0)
        {
            LookUp(lines, ofMover ? Mover : Waiter, plays);
            return;
        }

        // The mover has the rack that they waited with, so a line that the last play left alone is as it was then.
        ulong asBefore = lines & ~step->ChangedLines;
        var before = plays - Board.LineCount;
        LookUp(asBefore & ~step[-1].KnownToWaiter, Mover, before);
        step[-1].KnownToWaiter |= asBefore;
        for (ulong rest = asBefore; rest != 0; rest &= rest - 1)
            plays[BitOperations.TrailingZeroCount(rest)] = before[BitOperations.TrailingZeroCount(rest)];
        LookUp(lines ^ asBefore, Mover, plays);
    }

    /// <summary>The lines in which a side may be able to go out. The rest are known to have no such play.</summary>
    public ulong LinesWithOuts(bool ofMover)
    {
        var step = steps.Start + Ply;
        ulong all = (1UL << Board.LineCount) - 1;
        if (Ply == 0)
            return all;
        if (ofMover)
            return step->ChangedLines | step[-1].WaitersOuts;

        // What the last mover kept goes out only where those tiles made a play before, or the line has changed.
        var kept = UInt128.One << Waiter.Twin(Waiter.Left);
        var before = known.Start + 2 * (Ply - 1) * Board.LineCount;
        ulong lines = all & (step->ChangedLines | ~step[-1].KnownToMover);
        for (int line = 0; line < Board.LineCount; line++)
            lines |= ((before[line].Subsets & kept) != 0 ? 1UL : 0) << line;
        return step->WaitersOuts = lines;
    }

    /// <summary>Valid until the next call of <see cref="In"/>.</summary>
    public ReadOnlySpan<FoundPlay> PlaysOf(LinePlays* line) => cache.PlaysOf(*line);

    /// <summary>The mover's play with this tag, if there is one that stays in. Otherwise it has no length.</summary>
    public FoundPlay PlayTagged(uint tag)
    {
        if (tag == 0)
            return default;
        var inLine = In((int)(tag >> 1 & 63), ofMover: true);
        foreach (ref readonly var play in PlaysOf(inLine)[inLine->Outs..])
        {
            if (Tag(play) == tag)
                return play;
        }
        return default;
    }

    private static ulong KeyOfTile(Square square, byte code) =>
        SplitMix.Mix((ulong)(square.Row << 16 | square.Column << 8 | code));

    private ulong BoardKeyAfter(in FoundPlay play)
    {
        ulong key = steps[Ply].BoardKey;
        ulong tiles = play.Tiles;
        for (uint rest = Board.NewSquares(play); rest != 0; rest &= rest - 1, tiles >>= 8)
            key += KeyOfTile(Board.SquareAt(play.Line, BitOperations.TrailingZeroCount(rest)), (byte)tiles);
        return key;
    }

    private LinePlays* KnownTo(bool mover) => known.Start + (2 * Ply + (mover ? 0 : 1)) * Board.LineCount;

    // All the keys come first, so that their entries are fetched at once.
    private void LookUp(ulong lines, EndgameSide side, LinePlays* plays)
    {
        if (lines == 0)
            return;
        ulong letters = side.Letters;
        ulong rackKey = side.SubsetKey;
        for (ulong rest = lines; rest != 0; rest &= rest - 1)
        {
            int line = BitOperations.TrailingZeroCount(rest);
            plays[line].Key = lineKeys.Of(line, letters) + rackKey;
            cache.Expect(plays[line].Key);
        }
        for (ulong rest = lines; rest != 0; rest &= rest - 1)
        {
            int line = BitOperations.TrailingZeroCount(rest);
            ulong key = plays[line].Key;
            ref var cached = ref cache[key];
            if (cached.Key != key)
                cached = cache.Generate(key, Board, line, side);
            plays[line] = cached;
        }
    }

    private void ForgetLines()
    {
        cache.Clear();
        foreach (ref var step in steps.All)
        {
            step.KnownToMover = 0;
            step.KnownToWaiter = 0;
        }
    }

    /// <summary>A position on the way down from the first, and the move that led to it.</summary>
    private struct Step
    {
        public ulong BoardKey;
        public ulong ChangedLines;
        public ulong KnownToMover;
        public ulong KnownToWaiter;
        public ulong WaitersOuts;
        public SavedFacts* JournalEnd;
        public int Line;
        public uint Squares;
        public int Used;
    }
}
