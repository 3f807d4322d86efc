namespace Tilewright;

/// <summary>The orders that a <see cref="WordQuery"/> can give.</summary>
public enum WordOrder
{
    /// <summary>By score from high to low, then alphabetically.</summary>
    Score,

    /// <summary>Shorter words first, and among them the likeliest to be drawn.</summary>
    Probability,

    /// <summary>Longer words first, then alphabetically.</summary>
    Length,

    /// <summary>By the tile set's alphabet.</summary>
    Alphabet,
}

/// <summary>A search for words that meet every condition that is given. With none, it finds the whole list.</summary>
public sealed record WordQuery
{
    /// <summary>The tiles that words must be spelled from. With none, any tiles will do.</summary>
    public Rack Letters { get; init; }

    /// <summary>Whether words must use all of the <see cref="Letters"/>.</summary>
    public bool UseEveryLetter { get; init; }

    /// <summary>The shape that words must have.</summary>
    public Pattern? Pattern { get; init; }

    /// <summary>How many tiles words must have.</summary>
    public NumberRange? Length { get; init; }

    /// <summary>The <see cref="DrawOdds.RankOf"/> that words must have.</summary>
    public NumberRange? Rank { get; init; }

    /// <summary>The order of the words found.</summary>
    public WordOrder Order { get; init; }

    /// <summary>Whether it sets no condition.</summary>
    public bool IsEmpty => Letters.Count == 0 && Pattern is null && Length is null && Rank is null;

    /// <summary>The words of a list that meet the conditions.</summary>
    /// <exception cref="ArgumentException">
    /// There are more than <see cref="Lexicon.MaxWordLength"/> letters, or they are of another set.
    /// </exception>
    public IReadOnlyList<ScoredWord> Run(Lexicon lexicon) => Refine(Gather(lexicon), lexicon);

    /// <summary>
    /// What the word graph finds, best score first: all of the answer, and perhaps words of other lengths and ranks.
    /// </summary>
    internal IReadOnlyList<ScoredWord> Gather(Lexicon lexicon) =>
        Letters.Count == 0 ? lexicon.Find(Pattern ?? PatternOfLength(lexicon.TileSet))
        : UseEveryLetter ? lexicon.Anagrams(Letters, Pattern)
        : lexicon.Find(Letters, Pattern);

    internal IReadOnlyList<ScoredWord> Refine(IReadOnlyList<ScoredWord> gathered, Lexicon lexicon)
    {
        if (Length is null && Rank is null && Order == WordOrder.Score)
            return gathered;
        var odds = DrawOdds.For(lexicon);
        var found = gathered.Where(match =>
            Length?.Contains(match.Word.Length) != false && Rank?.Contains(odds.RankOf(match.Word)) != false
        );
        var sorted = Order switch
        {
            WordOrder.Probability => found.OrderBy(match =>
                (long)match.Word.Length << 32 | (uint)odds.RankOf(match.Word)
            ),
            WordOrder.Length => found.OrderBy(match => -match.Word.Length),
            WordOrder.Alphabet => found.OrderBy(_ => 0),
            _ => null,
        };
        return [.. sorted?.ThenBy(match => match.Word, Word.Alphabetically) ?? found];
    }

    private Pattern PatternOfLength(TileSet tileSet)
    {
        var (shortest, longest) = Length ?? new(1, int.MaxValue);
        int counted = Math.Clamp(shortest, 1, Pattern.MaxParts - 1);
        return Pattern.Parse(new string('?', counted) + (longest > counted ? "*" : ""), tileSet);
    }
}
