namespace Tilewright;

/// <summary>
/// What a line, or a whole board, offers to a rack drawn from the full set. A slot counts by its chance of being
/// filled.
/// </summary>
internal struct Openings
{
    public const int ScoreBins = 8;

    /// <summary>Slots for plays of up to two, three, four, and five or six tiles, each by its likely score.</summary>
    public ByLetter ShortPlays;

    /// <summary>The same for slots that lengthen a word, and for bingos through none, one and more old tiles.</summary>
    public ByLetter LongPlays;

    /// <summary>The bingo slots that each letter opens. Lane 0 has those that need no particular letter.</summary>
    public ByLetter BingoHooks;

    /// <summary>The same for other slots that score well, counted by how well.</summary>
    public ByLetter RichHooks;

    /// <summary>About what the best play scores that puts each letter on its best square.</summary>
    public ByLetter BestSpots;

    public void Add(in Openings other)
    {
        ShortPlays += other.ShortPlays;
        LongPlays += other.LongPlays;
        BingoHooks += other.BingoHooks;
        RichHooks += other.RichHooks;
        BestSpots = ByLetter.Max(BestSpots, other.BestSpots);
    }
}
