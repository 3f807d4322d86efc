using System.Collections.Immutable;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>What is kept of a game beside its match.</summary>
/// <param name="Id">The game.</param>
/// <param name="StartedAt">When it was dealt.</param>
/// <param name="WordListName">The name that its list was installed under, if it is not the server's own.</param>
internal sealed record GameHeader(string Id, DateTime StartedAt, string? WordListName)
{
    public string? RematchId { get; init; }

    /// <summary>The secrets that open its seats.</summary>
    public ImmutableArray<SeatKeyRow> Keys { get; init; } = [];

    /// <summary>How many lines its chat has had.</summary>
    public int MessageCount { get; init; }

    /// <inheritdoc cref="GameRow.FromPages"/>
    public bool FromPages { get; init; }

    /// <inheritdoc cref="GameRow.GivenTurns"/>
    public int? GivenTurns { get; init; }

    public int? SeatOf(string? keyHash) => KeyOf(keyHash)?.Seat;

    public SeatKeyRow? KeyOf(string? hash)
    {
        foreach (var key in Keys)
        {
            if (key.Hash == hash)
                return key;
        }
        return null;
    }
}

/// <summary>One revision of a game, as a server holds it in memory. Requests share it, so it never changes.</summary>
/// <param name="header">What is kept beside the match.</param>
/// <param name="revision">How many times the game has changed.</param>
/// <param name="match">The match.</param>
/// <param name="earlier">An earlier revision, whose views have parts that this one can use again.</param>
internal sealed class StoredGame(GameHeader header, int revision, Match match, StoredGame? earlier = null)
{
    public string Id => header.Id;

    public GameHeader Header => header;

    public int Revision => revision;

    public Match Match { get; } = match;

    public ViewParts Parts { get; } = new(match, earlier?.Parts);

    /// <summary>The caller's seat, or null for an onlooker.</summary>
    public int? SeatOf(Caller caller) => SeatOfAccount(caller) ?? header.SeatOf(caller.Key);

    /// <summary>The sign-in by which the caller has their seat, or that made their key to it.</summary>
    public string? SignInOf(Caller caller) =>
        SeatOfAccount(caller) is null ? header.KeyOf(caller.Key)?.SignInId : caller.Account!.SignInId;

    /// <exception cref="ProblemException">The caller has no seat here.</exception>
    public int RequireSeat(Caller caller)
    {
        if (SeatOf(caller) is { } seat)
            return seat;
        throw caller is { Key: null, Account: null }
            ? new ProblemException(401, "Send your seat's token, as 'Authorization: Bearer TOKEN'.")
            : new ProblemException(403, "You have no seat in this game.");
    }

    /// <summary>Whether the tiles are kept from someone, who could use them in their own daily game.</summary>
    public bool IsHiddenFrom(int? seat, Instant now) => seat is null && Match.Rules.IsDealOpen(now);

    /// <exception cref="ProblemException">The tiles are kept from this caller.</exception>
    public void RequireShownTo(Caller caller, Instant now)
    {
        if (IsHiddenFrom(SeatOf(caller), now))
            throw new ProblemException(403, "A daily game is shown only to its player until its day ends.");
    }

    private int? SeatOfAccount(Caller caller) =>
        caller.Account is { } account ? Match.SeatOfAccount(account.AccountId) : null;
}
