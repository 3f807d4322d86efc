using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>The terms on which players who don't know each other come to one table.</summary>
internal sealed class Invitations(AccountStore accounts, Blocks blocks)
{
    /// <summary>How long the lobby offers a game whose host has no stream open.</summary>
    public static TimeSpan StayOfOffer(TimeControl time, Newcomer host)
    {
        if (time.IsByTheDay)
            return TimeSpan.FromDays(7);
        return TimeSpan.FromSeconds(host.IsAtPage ? 5 : 65);
    }

    /// <summary>The seat to keep for an account that is challenged by name.</summary>
    /// <exception cref="ProblemException">The host is a guest, or that player can't be challenged.</exception>
    public async Task<Seat> SeatForAsync(string name, Newcomer host)
    {
        var challenger = host.Caller.RequireAccount();
        var account = await accounts.RequireByNameAsync(name);
        if (account.Id == challenger.AccountId)
            throw new ProblemException(409, "You can't challenge yourself.");
        if (account.IsBanned || (await blocks.ApartFromAsync(challenger.AccountId)).Contains(account.Id))
            throw new ProblemException(403, $"You can't challenge {Printable.Quote(account.Name)}.");
        return Newcomer.SeatOf(account.Id, account.Name);
    }

    /// <exception cref="ProblemException">A block keeps the caller apart from someone who is seated.</exception>
    public async Task RequireWelcomeAsync(StoredGame game, Caller caller)
    {
        var seats = game.Match.Seats;
        var apart = await blocks.ApartFromAsync(game.SeatOf(caller) is { } own ? seats[own].PlayerId : caller.PlayerId);
        if (seats.Any(seat => seat.PlayerId is not null && apart.Contains(seat.PlayerId)))
            throw new ProblemException(403, "You can't play with someone who is at this table.");
    }
}
