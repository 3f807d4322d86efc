using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>
/// Someone who is taking a seat, with what will open it: a new token, which is told once, and their cookie.
/// </summary>
internal sealed record Newcomer(string Token, string BrowserHash)
{
    public string TokenHash { get; } = Secret.Hash(Token);

    /// <summary>A guest is known by their browser.</summary>
    public string PlayerId => BrowserHash;

    public static Newcomer Of(HttpContext http) => new(Secret.New(), Caller.RememberBrowser(http));

    /// <summary>Takes the next free seat. The browser gets it too, unless it holds one here already.</summary>
    /// <returns>The seat.</returns>
    public int Sit(GameChange change, string name)
    {
        int seat = change.Match.Seats.Length;
        string playerId = change.Header.SeatOf(BrowserHash) is null ? PlayerId : TokenHash;
        change.Apply(new TakeSeat(new(playerId, name)));
        AddKeys(change, seat);
        return seat;
    }

    public void AddKeys(GameChange change, int seat)
    {
        change.AddKey(TokenHash, seat, KeyKind.Token);
        change.AddKey(BrowserHash, seat, KeyKind.Browser);
    }
}
