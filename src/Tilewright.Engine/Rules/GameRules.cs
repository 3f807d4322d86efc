namespace Tilewright;

/// <summary>What becomes of a word that is not in the list.</summary>
public enum ChallengeRule
{
    /// <summary>The play is refused, so there is nothing to challenge.</summary>
    None,

    /// <summary>It stands unless challenged. A wrong challenge costs the challenger the turn.</summary>
    LoseTurn,

    /// <summary>It stands unless challenged. A wrong challenge gives the player five points.</summary>
    FivePoints,

    /// <summary>It stands unless challenged. A wrong challenge costs nothing.</summary>
    Free,

    /// <summary>It stands unless challenged. A wrong challenge gives the player ten points.</summary>
    TenPoints,
}

/// <summary>What a game is played with.</summary>
/// <param name="Lexicon">The word list, which also gives the tile set.</param>
public sealed record GameRules(Lexicon Lexicon)
{
    /// <summary>What playing a full rack adds.</summary>
    public const int BingoBonus = 50;

    /// <summary>The fewest tiles in the bag that allow an exchange.</summary>
    public const int MinBagToExchange = 7;

    /// <summary>How many exchanges a solitaire player has.</summary>
    public const int SolitaireExchanges = 3;

    /// <summary>How many scoreless turns in a row, for each player, end a game of two or more.</summary>
    public const int ScorelessTurnsEach = 3;

    /// <summary>The most players that a game can have.</summary>
    public const int MaxPlayers = 4;

    /// <summary>The board.</summary>
    public Layout Layout { get; init; } = Layout.Standard;

    /// <summary>Whether unknown words are refused or open to challenge. Solitaire always refuses them.</summary>
    public ChallengeRule Challenges { get; init; }

    /// <summary>House words that count beside the list's. Computer players don't play them.</summary>
    public IReadOnlySet<Word>? ExtraWords { get; init; }

    /// <summary>The tiles.</summary>
    public TileSet TileSet => Lexicon.TileSet;

    /// <summary>What a player gains when a good play of theirs is challenged.</summary>
    internal int WrongChallengeBonus =>
        Challenges switch
        {
            ChallengeRule.FivePoints => 5,
            ChallengeRule.TenPoints => 10,
            _ => 0,
        };

    /// <summary>Whether a word counts in this game.</summary>
    public bool Allows(Word word) => Lexicon.Contains(word) || ExtraWords?.Contains(word) == true;

    /// <summary>The refusal of those words that don't count, if there are any.</summary>
    internal Rejection? UnknownAmong(IReadOnlyList<FormedWord> words)
    {
        List<FormedWord>? failed = null;
        for (int i = 0; i < words.Count; i++)
        {
            if (!Allows(words[i].Word))
                (failed ??= []).Add(words[i]);
        }
        if (failed is null)
            return null;
        Word[] unknown = [.. failed.Select(formed => formed.Word).Distinct()];
        return new(
            RejectionKind.UnknownWords,
            Rejection.NotInList(unknown),
            failed.SelectMany(formed => formed.Squares),
            unknown
        );
    }
}
