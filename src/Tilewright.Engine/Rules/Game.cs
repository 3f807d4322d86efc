using System.Diagnostics;
using static Tilewright.RejectionKind;

namespace Tilewright;

/// <summary>
/// A game for one to four players: its opening deal plus a list of turns. A move gives the next game and leaves this
/// one as it was. To store a game, keep <see cref="Deal"/> and each turn's seat, move, drawn tiles and failed words,
/// and restore it by <see cref="Replay"/>.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
public sealed class Game
{
    private readonly Table table;

    private Game(GameRules rules, Bag deal, Table table)
    {
        Rules = rules;
        Deal = deal;
        this.table = table;
    }

    /// <summary>The word list, the board and the house rules.</summary>
    public GameRules Rules { get; }

    /// <summary>The bag before anyone drew.</summary>
    public Bag Deal { get; }

    /// <summary>The board now.</summary>
    public Board Board => table.Board;

    /// <summary>The tiles still to be drawn, in order.</summary>
    public Bag Bag => table.Bag;

    /// <summary>Each seat's rack and score.</summary>
    public IReadOnlyList<PlayerState> Players => table.Players.AsReadOnly();

    /// <summary>Whose turn it is, from 0.</summary>
    public int ToMove => table.ToMove;

    /// <summary>The seat that moves first.</summary>
    public int Opener => Previous?.Opener ?? ToMove;

    /// <summary>The rack of the player to move.</summary>
    public Rack Rack => table.Players[ToMove].Rack;

    /// <summary>How many turns in a row have scored nothing.</summary>
    public int ScorelessTurns => table.Scoreless;

    /// <summary>How the game ended, or null while it goes on.</summary>
    public GameEnding? Ending => table.Ending;

    /// <summary>Whether the game has ended.</summary>
    public bool IsOver => Ending is not null;

    /// <summary>The game before the last turn, or null at the start.</summary>
    public Game? Previous { get; private init; }

    /// <summary>The turn that led here, or null at the start.</summary>
    public Turn? LastTurn { get; private init; }

    /// <summary>How many turns there have been.</summary>
    public int TurnCount { get; private init; }

    /// <summary>The turns so far, oldest first.</summary>
    public IReadOnlyList<Turn> Turns => field ??= CollectTurns();

    /// <summary>
    /// How many exchanges the solitaire player still has; null with more players, who have any number.
    /// </summary>
    public int? ExchangesLeft =>
        IsSolitaire ? GameRules.SolitaireExchanges - Turns.Count(turn => turn.Move is Exchange) : null;

    /// <summary>Whether the player to move may exchange.</summary>
    public bool CanExchange => !IsOver && Bag.Count >= GameRules.MinBagToExchange && ExchangesLeft != 0;

    /// <summary>Whether the player to move may challenge the last play.</summary>
    public bool CanChallenge =>
        !IsOver
        && AllowsChallenges
        && AfterLastMove.LastTurn is { Move: Tilewright.Play, Seat: var seat }
        && seat != ToMove
        && !table.Players[seat].HasResigned;

    /// <summary>Whether someone has gone out, so that the player to move may only pass or challenge.</summary>
    public bool AwaitsFinalChallenge => !IsOver && table.SomeoneIsOut;

    /// <summary>What the player to move knows: the others' racks are left empty.</summary>
    public Position Position =>
        table.SeenByMover(LastTurn is { } turn && turn.Seat != ToMove ? LastMove.Of(turn.Move, Board) : null);

    private bool IsSolitaire => table.Players.Length == 1;

    private bool AllowsChallenges => Rules.Challenges != ChallengeRule.None && !IsSolitaire;

    // The deal is as secret as the bag, and unlike the bag it never runs out.
    private ulong ReturnSeed => SplitMix.Derive(Deal.OrderHash, (ulong)TurnCount);

    // A bystander may resign between a play and its challenge.
    private Game AfterLastMove => LastTurn?.Move is Resignation ? Previous!.AfterLastMove : this;

    /// <summary>Deals a game. Seat 0 draws first and moves first.</summary>
    /// <param name="rules">What it is played with.</param>
    /// <param name="players">1 for solitaire, up to 4.</param>
    /// <param name="bag">The tiles in the order of drawing; by default a full bag, shuffled unpredictably.</param>
    /// <exception cref="ArgumentException">
    /// The bag is of another tile set, or too small to give each player a tile.
    /// </exception>
    public static Game Start(GameRules rules, int players = 2, Bag? bag = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(players, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(players, GameRules.MaxPlayers);
        Bag deal = bag ?? Bag.Shuffled(rules.TileSet);
        Bag rest = deal;
        if (deal.Count <= (players - 1) * Rack.FullSize)
            throw new ArgumentException($"The bag has too few tiles for {players} players.", nameof(bag));
        rules.TileSet.RequireSame(deal.TileSet);
        var seats = new PlayerState[players];
        for (int seat = 0; seat < players; seat++)
        {
            (var rack, rest) = rest.Draw(Rack.FullSize);
            seats[seat] = new(rack, 0);
        }
        return new(rules, deal, new(new(rules.TileSet, rules.Layout), rest, seats));
    }

    /// <summary>The same deal with another seat to move first.</summary>
    /// <exception cref="InvalidOperationException">A turn has been made.</exception>
    public Game OpenedBy(int seat)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)seat, (uint)table.Players.Length, nameof(seat));
        if (TurnCount > 0)
            throw new InvalidOperationException("The game has been opened already.");
        return new(Rules, Deal, table with { ToMove = seat });
    }

    /// <summary>The tiles that a seat can't see: the bag's and the other racks'.</summary>
    public Rack Unseen(int seat) =>
        table.Players.Where((_, other) => other != seat).Aggregate(Bag.Tiles, (unseen, player) => unseen + player.Rack);

    /// <summary>Makes a move, written as <see cref="Move.Read"/> reads it, for the player to move.</summary>
    public Outcome Play(string move)
    {
        var read = Move.Read(move, Rules.TileSet);
        if (read.Success)
            return Play(read.Value);
        return IsOver ? Over() : Refuse(BadNotation, read.Error);
    }

    /// <summary>Makes a move for the player to move.</summary>
    public Outcome Play(Move move) => Make(move, stored: null);

    /// <summary>Puts loose tiles down for the player to move.</summary>
    public Outcome Play(IEnumerable<Placement> tiles)
    {
        if (IsOver)
            return Over();
        return AwaitsFinalChallenge ? MustAnswer() : Place(PlayJudge.Judge(Board, [.. tiles], Rack), stored: null);
    }

    /// <summary>Takes a player out of the game, on their turn or not. The others play on if two are left.</summary>
    public Outcome Resign(int seat)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)seat, (uint)table.Players.Length, nameof(seat));
        if (IsOver || table.Players[seat].HasResigned)
            return Over();
        return Next(table.Without(seat), new(seat, new Resignation(), 0) { Rack = table.Players[seat].Rack });
    }

    /// <summary>
    /// Makes a stored turn again. It draws the tiles that were drawn and asks no word list, so the game comes out as it
    /// did.
    /// </summary>
    /// <param name="seat">The turn's <see cref="Turn.Seat"/>.</param>
    /// <param name="move">Its <see cref="Turn.Move"/>.</param>
    /// <param name="drawn">Its <see cref="Turn.Drawn"/>.</param>
    /// <param name="unknownWords">For a challenge, its <see cref="ChallengeResult.UnknownWords"/>.</param>
    /// <exception cref="InvalidOperationException">The turn does not fit this game.</exception>
    public Game Replay(int seat, Move move, Rack drawn, IReadOnlyList<Word>? unknownWords = null)
    {
        if (move is Resignation)
            return Resign(seat).OrThrow();
        if (seat != ToMove)
            throw new InvalidOperationException($"Turn {TurnCount + 1} is seat {ToMove}'s, not seat {seat}'s.");
        return Make(move, new(drawn, unknownWords ?? [])).OrThrow();
    }

    /// <summary>The position as CGP, as the player to move sees it.</summary>
    public override string ToString() => Position.ToString();

    /// <summary>Makes a move that the generator found here. A play of its needs scoring, but no judging.</summary>
    internal Game PlayFound(Move move) =>
        (move is Play play ? Lay(Scoring.Score(Board, play), stored: null) : Play(move)).OrThrow();

    private static Rejected Refuse(RejectionKind kind, string message) => new(new(kind, message));

    private static Rejected Over() => Refuse(GameOver, "The game is over.");

    private static Rejected MustAnswer() =>
        Refuse(MustPassOrChallenge, "The last tile has been played: pass to accept it, or challenge.");

    private Outcome Make(Move move, Stored? stored) =>
        move switch
        {
            _ when IsOver => Over(),
            Resignation => Resign(ToMove),
            Challenge => MakeChallenge(stored),
            Pass => Next(table.AfterPass(), new(ToMove, move, 0) { Rack = Rack }),
            _ when AwaitsFinalChallenge => MustAnswer(),
            Exchange exchange => MakeExchange(exchange, stored),
            _ => Place(PlayJudge.Judge(Board, (Play)move, Rack), stored),
        };

    private Outcome Place(Verdict verdict, Stored? stored)
    {
        if (verdict is not Legal legal)
            return new Rejected(((Illegal)verdict).Reason);
        if (stored is null && !AllowsChallenges && UnknownAmong(legal.Words) is { } unknown)
            return new Rejected(unknown);
        return Lay(legal, stored);
    }

    private Accepted Lay(Legal legal, Stored? stored)
    {
        var (play, score, _) = legal;
        var used = play.Tiles;
        var (drawn, bag) = Draw(used.Count, stored);
        var next = (table with { Board = Board.With(play), Bag = bag }).AfterMove(Rack - used + drawn, score);
        return Next(
            AllowsChallenges ? next.Stalling() : next.Settled(),
            new(ToMove, play, score)
            {
                Rack = Rack,
                Drawn = drawn,
                Verdict = legal,
            }
        );
    }

    private Outcome MakeExchange(Exchange exchange, Stored? stored)
    {
        var tiles = exchange.Tiles;
        if (tiles.Count == 0)
            return Refuse(NoTiles, "Choose at least one tile to exchange.");
        if (!tiles.TileSet.Equals(Rules.TileSet))
            return Refuse(BadNotation, $"This game is played with {Rules.TileSet.Name} tiles.");
        if (!Rack.Contains(tiles))
            return new Rejected(Rejection.NotOnRack(tiles - Rack, []));
        if (Bag.Count < GameRules.MinBagToExchange)
            return Refuse(
                BagTooSmall,
                $"An exchange needs {GameRules.MinBagToExchange} tiles in the bag, and it has {Bag.Count}."
            );
        if (ExchangesLeft == 0)
            return Refuse(NoExchangesLeft, $"All {GameRules.SolitaireExchanges} exchanges are used.");
        var (drawn, bag) = Draw(tiles.Count, stored);
        var next = (table with { Bag = bag.With(tiles, ReturnSeed) }).AfterMove(Rack - tiles + drawn, 0);
        return Next(next.Settled(), new(ToMove, exchange, 0) { Rack = Rack, Drawn = drawn });
    }

    private Outcome MakeChallenge(Stored? stored)
    {
        if (!CanChallenge)
            return Refuse(
                NothingToChallenge,
                AllowsChallenges
                    ? "There is no play to challenge."
                    : "This game refuses unknown words, so it has no challenges."
            );
        var before = AfterLastMove.Previous!.table;
        var disputed = AfterLastMove.LastTurn!;
        var unknown = stored?.UnknownWords ?? UnknownAmong(disputed.Verdict!.Words)?.Words ?? [];
        bool upheld = unknown.Count > 0;
        int change = upheld ? -disputed.Score : Rules.WrongChallengeBonus;
        Table next;
        if (upheld)
            next = table.Withdrawing(disputed, before, Bag.With(disputed.Drawn, ReturnSeed));
        else if (Rules.Challenges == ChallengeRule.LoseTurn)
            next = table.AfterPass();
        else
            next = table.With(disputed.Seat, table.Players[disputed.Seat].Rack, change).Settled();
        return Next(
            next,
            new(ToMove, new Challenge(), 0) { Rack = Rack, Challenge = new(disputed.Seat, change, unknown) }
        );
    }

    internal Rejection? UnknownAmong(IReadOnlyList<FormedWord> words) => Rules.UnknownAmong(words);

    private (Rack Drawn, Bag Remaining) Draw(int count, Stored? stored)
    {
        var next = Bag.Draw(count);
        if (stored is not { Drawn: var drawn } || drawn == next.Drawn)
            return next;
        return drawn.Count == next.Drawn.Count && Bag.Tiles.Contains(drawn)
            ? (drawn, Bag.Without(drawn))
            : throw new InvalidOperationException($"Turn {TurnCount + 1} can't have drawn '{drawn}'.");
    }

    private Accepted Next(Table next, Turn turn) =>
        new(
            new(Rules, Deal, next)
            {
                Previous = this,
                LastTurn = turn,
                TurnCount = TurnCount + 1,
            },
            turn
        );

    private Turn[] CollectTurns()
    {
        var turns = new Turn[TurnCount];
        for (var game = this; game.LastTurn is { } turn; game = game.Previous!)
            turns[game.TurnCount - 1] = turn;
        return turns;
    }

    private sealed record Stored(Rack Drawn, IReadOnlyList<Word> UnknownWords);
}
