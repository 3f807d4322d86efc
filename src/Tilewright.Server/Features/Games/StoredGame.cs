using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games;

internal enum GameStatus
{
    Waiting,
    Playing,
    Finished,
}

/// <summary>
/// A game as the database has it, and as the engine has it once its turns are replayed. A change gives a new one.
/// </summary>
internal sealed record StoredGame(GameRow Row, Game Game)
{
    public string Id => Row.Id;

    /// <summary>
    /// The turns with nothing withheld. Every view repeats them all, so each is written out only once.
    /// </summary>
    private HistoryEntry[] History { get; init; } = [];

    /// <summary>Whether every seat has its player.</summary>
    public bool HasBegun => Row.Seats.Count == Row.SeatCount && Row.Seats.TrueForAll(seat => seat.SatAt is not null);

    public bool IsCalledOff => !HasBegun && Row.FinishedAt is not null;

    public GameStatus Status =>
        Game.IsOver || IsCalledOff ? GameStatus.Finished
        : HasBegun ? GameStatus.Playing
        : GameStatus.Waiting;

    public int? ToMove => Status == GameStatus.Playing ? Game.ToMove : null;

    /// <summary>The level of the computer whose turn it is, if it is one's.</summary>
    public Level? ComputerToMove => ToMove is { } seat ? Row.Seats[seat].Level : null;

    /// <summary>Resigning skips the count of the rack, so it gives up the place on the leaderboard.</summary>
    public bool IsRanked => Row.Ranked && Game.Ending != GameEnding.Resigned;

    /// <summary>Replays a game's rows.</summary>
    public static StoredGame Restore(GameRow row, GameRules rules) =>
        new StoredGame(
            row with
            {
                Turns = [],
            },
            Game.Start(rules, row.SeatCount, Bag.Parse(row.Deal, rules.TileSet))
        ).Replaying(row.Turns);

    /// <summary>The game after more of its stored turns.</summary>
    public StoredGame Replaying(IReadOnlyList<TurnRow> turns)
    {
        var tiles = Game.Rules.TileSet;
        return Extended(
            turns,
            turns.Aggregate(Game, (game, turn) =>
                game.Replay(
                    turn.Seat,
                    Move.Parse(turn.Move, tiles),
                    Rack.Parse(turn.Drawn, tiles),
                    turn.UnknownWords?.Split(' ').Select(word => Word.Parse(word, tiles)).ToArray()
                )
            )
        );
    }

    /// <summary>The game after a new turn.</summary>
    /// <exception cref="ProblemException">The engine refused the turn.</exception>
    public StoredGame With(Outcome outcome, DateTime now)
    {
        if (outcome is not Accepted(var next, var turn))
            throw new ProblemException(MoveProblem.Of(((Rejected)outcome).Reason));
        string? unknown = turn.Challenge is { Upheld: true } result
            ? string.Join(' ', result.UnknownWords.Select(word => word.Notation))
            : null;
        return Extended(
            [new(Id, Game.TurnCount, turn.Seat, turn.Move.ToString(), turn.Drawn.ToString(), unknown, now)],
            next
        );
    }

    /// <summary>The game with this seat added or replaced.</summary>
    public StoredGame With(SeatRow seat) =>
        this with
        {
            Row = Row with { Seats = [.. Row.Seats.Take(seat.Seat), seat, .. Row.Seats.Skip(seat.Seat + 1)] },
        };

    /// <summary>The game with one more way into a seat, unless that secret opens a seat here already.</summary>
    public StoredGame WithKey(string hash, int seat, KeyKind kind) =>
        SeatOf(hash) is null ? this with { Row = Row with { Keys = [.. Row.Keys, new(hash, Id, seat, kind)] } } : this;

    /// <summary>The caller's seat, or null for an onlooker.</summary>
    public int? SeatOf(Caller caller) => SeatOf(caller.Key);

    public int? SeatOf(string? keyHash) => Row.Keys.Find(key => key.Hash == keyHash)?.Seat;

    /// <exception cref="ProblemException">The caller has no seat here.</exception>
    public int RequireSeat(Caller caller) =>
        SeatOf(caller)
        ?? throw (
            caller.Key is null
                ? new ProblemException(401, "Send your seat's token, as 'Authorization: Bearer TOKEN'.")
                : new ProblemException(403, "You have no seat in this game.")
        );

    /// <exception cref="ProblemException">The game has not begun, or is over.</exception>
    public void RequirePlaying()
    {
        if (Status == GameStatus.Waiting)
            throw new ProblemException(409, "The game has not begun: it is waiting for players.");
        if (Status == GameStatus.Finished)
            throw new ProblemException(409, "The game is over.");
    }

    /// <summary>Whether the tiles are kept from this caller, who could use them in their own daily game.</summary>
    public bool IsHiddenFrom(Caller caller, DateOnly today) => Row.Day >= today && SeatOf(caller) is null;

    /// <exception cref="ProblemException">The tiles are kept from this caller.</exception>
    public void RequireShownTo(Caller caller, DateOnly today)
    {
        if (IsHiddenFrom(caller, today))
            throw new ProblemException(403, "A daily game is shown only to its player until its day ends.");
    }

    /// <summary>
    /// The turns as a seat or an onlooker may see them: until the end, another's exchange is only a count.
    /// </summary>
    public HistoryEntry[] HistoryFor(int? seat) =>
        [
            .. History.Zip(Game.Turns, (entry, turn) =>
                turn.Move is Exchange && turn.Seat != seat && !Game.IsOver
                    ? entry with
                    {
                        Move = $"-{turn.Move.Tiles.Count}",
                    }
                    : entry
            ),
        ];

    /// <summary>The game as it stood when this many turns had been made.</summary>
    public Game After(int turns)
    {
        var game = Game;
        while (game.TurnCount > turns)
            game = game.Previous!;
        return game;
    }

    private StoredGame Extended(IReadOnlyList<TurnRow> turns, Game next) =>
        new(Row with { Turns = [.. Row.Turns, .. turns] }, next)
        {
            History = [.. History, .. next.Turns.Skip(History.Length).Select(HistoryEntry.Of)],
        };
}
