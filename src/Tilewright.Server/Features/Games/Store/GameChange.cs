using Tilewright.Club.Matches;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>
/// A change to one game as it is put together: the game as it will be, and the statements that store it.
/// </summary>
internal sealed class GameChange(StoredGame before, Instant now)
{
    public StoredGame Before { get; } = before;

    public Instant Now => now;

    public string Id => Before.Id;

    public GameHeader Header { get; private set; } = before.Header;

    public Match Match { get; private set; } = before.Match;

    /// <summary>Whether the game itself is not stored yet.</summary>
    public bool IsNew { get; private init; }

    public List<Statement> Statements { get; } = [];

    /// <summary>The sign-in that asks for it. Should that end first, the change is not made.</summary>
    public string? SignInId { get; set; }

    /// <summary>A new game that is stored along with the change, such as a rematch.</summary>
    public GameChange? Companion { get; set; }

    /// <summary>The change that stores a new game, with no one seated yet.</summary>
    /// <param name="match">The deal and the rules.</param>
    /// <param name="wordListName">The name that its list is installed under, if it is not the server's own.</param>
    /// <param name="now">The time.</param>
    /// <param name="dailyEntrant">For a ranked daily game, its player.</param>
    /// <param name="listedUntil">For a listed game, until when it is offered though its host is not there.</param>
    public static GameChange Deal(
        Match match,
        string? wordListName,
        Instant now,
        string? dailyEntrant = null,
        DateTime? listedUntil = null
    )
    {
        var header = new GameHeader(PublicId.New(), now.Utc, wordListName);
        var change = new GameChange(new(header, 0, match), now) { IsNew = true };
        var row = MatchRows.GameRowOf(header, match) with { DailyEntrant = dailyEntrant, ListedUntil = listedUntil };
        change.Statements.Add(Statement.Insert(row));
        return change;
    }

    /// <inheritdoc cref="StoredGame.RequireSeat"/>
    public int RequireSeat(Caller caller)
    {
        SignInId = Before.SignInOf(caller);
        return Before.RequireSeat(caller);
    }

    /// <exception cref="ProblemException">The match refuses the command.</exception>
    public void Apply(Command command)
    {
        var decision = Match.Apply(command, now);
        if (decision is not Applied(var next, var events))
            throw Refusals.ExceptionFor((Refused)decision);
        Match = next;
        foreach (var happened in events)
            MatchRows.AddStatements(Statements, Id, next, happened);
    }

    /// <summary>Adds a way into a seat, unless that secret opens a seat here already.</summary>
    public void AddKey(string hash, int seat, KeyKind kind, string? signInId)
    {
        if (Header.SeatOf(hash) is not null)
            return;
        var key = new SeatKeyRow(hash, Id, seat, kind) { SignInId = signInId };
        Header = Header with { Keys = Header.Keys.Add(key) };
        Statements.Add(Statement.Insert(key));
    }

    public void RemoveKeys(int seat, KeyKind kind)
    {
        Header = Header with { Keys = Header.Keys.RemoveAll(key => key.Seat == seat && key.Kind == kind) };
        Statements.Add(
            new("""DELETE FROM "SeatKeys" WHERE "GameId" = $1 AND "Seat" = $2 AND "Kind" = $3""", Id, seat, kind)
        );
    }

    public int CountKeys(int seat, KeyKind kind) => Header.Keys.Count(key => key.Seat == seat && key.Kind == kind);

    public MessageRow AddMessage(int seat, string text)
    {
        var message = new MessageRow(Id, Header.MessageCount, seat, text, now.Utc);
        Header = Header with { MessageCount = message.Number + 1 };
        Statements.Add(Statement.Insert(message));
        Statements.Add(new("""UPDATE "Games" SET "MessageCount" = $2 WHERE "Id" = $1""", Id, Header.MessageCount));
        return message;
    }

    public void MarkFromPages()
    {
        if (Header.FromPages)
            return;
        Header = Header with { FromPages = true };
        Statements.Add(new("""UPDATE "Games" SET "FromPages" = TRUE WHERE "Id" = $1""", Id));
    }

    /// <summary>Begins a new game with the turns of another that had the same deal.</summary>
    public void TakeOver(IReadOnlyList<Turn> turns)
    {
        foreach (var turn in turns)
            Apply(new RepeatTurn(turn));
        Header = Header with { GivenTurns = turns.Count };
        Statements.Add(new("""UPDATE "Games" SET "GivenTurns" = $2 WHERE "Id" = $1""", Id, turns.Count));
    }

    public void AddRematch(GameChange rematch)
    {
        Companion = rematch;
        Header = Header with { RematchId = rematch.Id };
        Statements.Add(new("""UPDATE "Games" SET "RematchId" = $2 WHERE "Id" = $1""", Id, rematch.Id));
    }

    /// <summary>The game once the change is stored.</summary>
    public StoredGame After() => new(Header, IsNew ? 0 : Before.Revision + 1, Match, Before);
}
