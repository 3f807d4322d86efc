namespace Tilewright;

/// <summary>Why a move is refused. Where several reasons apply, the first one here is given.</summary>
public enum RejectionKind
{
    /// <summary>The game has ended, or this player has left it.</summary>
    GameOver,

    /// <summary>The text is no move, or a blank has no letter.</summary>
    BadNotation,

    /// <summary>A player has gone out, and the next may only pass or challenge.</summary>
    MustPassOrChallenge,

    /// <summary>The rules allow no challenges, or the last turn was not a play.</summary>
    NothingToChallenge,

    /// <summary>No tile is placed or exchanged.</summary>
    NoTiles,

    /// <summary>A square is off the board.</summary>
    OffBoard,

    /// <summary>A square already holds a tile.</summary>
    Occupied,

    /// <summary>The rack lacks a tile.</summary>
    NotOnRack,

    /// <summary>The tiles share neither a row nor a column.</summary>
    NotInLine,

    /// <summary>There is an empty square within the word.</summary>
    Gap,

    /// <summary>The first play does not cover the centre.</summary>
    MissesCentre,

    /// <summary>The tiles touch none on the board.</summary>
    NotConnected,

    /// <summary>The bag has too few tiles for an exchange.</summary>
    BagTooSmall,

    /// <summary>The solitaire player has used every exchange.</summary>
    NoExchangesLeft,

    /// <summary>A word is not in the word list.</summary>
    UnknownWords,
}

/// <summary>Why a move is refused, and where.</summary>
public sealed class Rejection
{
    internal Rejection(
        RejectionKind kind,
        string message,
        IEnumerable<Square>? squares = null,
        IEnumerable<Word>? words = null
    )
    {
        Kind = kind;
        Message = message;
        Squares = [.. (squares ?? []).Distinct().Order()];
        Words = [.. words ?? []];
    }

    /// <summary>The reason, for programs.</summary>
    public RejectionKind Kind { get; }

    /// <summary>The reason, for people.</summary>
    public string Message { get; }

    /// <summary>The squares at fault, in reading order.</summary>
    public IReadOnlyList<Square> Squares { get; }

    /// <summary>For <see cref="RejectionKind.UnknownWords"/>, those words, once each in reading order.</summary>
    public IReadOnlyList<Word> Words { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal static string NotInList(IReadOnlyList<Word> words) =>
        $"{Printable.List(words.Select(word => word.Capitals))} "
        + $"{(words.Count == 1 ? "is" : "are")} not in the word list.";

    internal static Rejection NotOnRack(Rack missing, IEnumerable<Square> squares) =>
        new(
            RejectionKind.NotOnRack,
            "The rack is short of "
                + $"{Printable.List(missing.Select(tile => tile.IsBlank ? "a blank" : tile.ToString()))}.",
            squares
        );
}
