using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>
/// Someone who is taking a seat, with what will open it: a new token, which is told once, their cookie, and their
/// account if they are signed in.
/// </summary>
internal sealed record Newcomer(string Token, string BrowserHash, SignedIn? Account)
{
    public string TokenHash { get; } = Secret.Hash(Token);

    /// <summary>Whether they are at a page, which will open the game's stream at once.</summary>
    public bool IsAtPage { get; init; }

    /// <summary>A guest is known by their browser.</summary>
    public string PlayerId => Account?.AccountId ?? BrowserHash;

    /// <summary>Who they will be on their browser's next request.</summary>
    public Caller Caller => new(null, BrowserHash) { Account = Account };

    public static ValueTask<Newcomer?> BindAsync(HttpContext http) => OfAsync(http)!;

    public static async ValueTask<Newcomer> OfAsync(HttpContext http)
    {
        var caller = await Caller.RememberAsync(http);
        return new(Secret.New(), caller.BrowserHash!, caller.Account)
        {
            IsAtPage = http.Request.Headers.Origin.Count > 0,
        };
    }

    /// <summary>Takes the next free seat. The browser gets it too, unless it holds one here already.</summary>
    /// <param name="change">The game.</param>
    /// <param name="name">What a guest is called. An account has its own name.</param>
    /// <returns>The seat.</returns>
    public int Sit(GameChange change, string name)
    {
        int seat = change.Match.Seats.Length;
        string guestId = change.Header.SeatOf(BrowserHash) is null ? BrowserHash : TokenHash;
        change.Apply(new TakeSeat(Account is null ? new(guestId, name) : SeatOf(Account.AccountId, Account.Name)));
        AddKeys(change, seat);
        return seat;
    }

    public void AddKeys(GameChange change, int seat)
    {
        if (IsAtPage)
            change.MarkFromPages();
        change.SignInId = Account?.SignInId;
        change.AddKey(TokenHash, seat, KeyKind.Token, change.SignInId);
        change.AddKey(BrowserHash, seat, KeyKind.Browser, change.SignInId);
    }

    public static Seat SeatOf(string accountId, string name) => new(accountId, name) { IsAccount = true };
}
