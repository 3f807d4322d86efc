using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>Seats people and computers in a stored game, and keeps the secrets that open their seats.</summary>
internal sealed class SeatKeeper(
    GameReader reader,
    GameStore store,
    SeatRequests requests,
    Invitations invitations,
    ServiceClock clock
)
{
    private const int MaxBrowsers = 20;
    private const int MaxRepeats = 50;

    /// <summary>Gives the next free seat to a player.</summary>
    /// <param name="id">The game.</param>
    /// <param name="name">The player's name, as they typed it.</param>
    /// <param name="newcomer">What will open the seat.</param>
    /// <param name="key">What tells a retry, if anything.</param>
    public async Task<StoredGame> SitAsync(string id, string? name, Newcomer newcomer, RequestKey? key)
    {
        await invitations.RequireWelcomeAsync(await reader.LoadAsync(id), newcomer.Caller);
        return await ChangeOnceAsync(
            id,
            key,
            repeat: first => ReopenAsync(first.GameId, first.Seat, newcomer),
            sit: change => Sit(change, name, newcomer)
        );
    }

    /// <summary>
    /// Gives the next free seat to a browser, unless it has one, so that a double click takes only one.
    /// </summary>
    public async Task<StoredGame> SitOnceAsync(string id, string? name, Newcomer newcomer)
    {
        await invitations.RequireWelcomeAsync(await reader.LoadAsync(id), newcomer.Caller);
        return await store.ChangeAsync(id, change =>
        {
            if (change.Before.SeatOf(newcomer.Caller) is null)
                Sit(change, name, newcomer);
        });
    }

    /// <summary>Opens to a newcomer the seat that their earlier request took.</summary>
    public Task<StoredGame> ReopenAsync(string id, int seat, Newcomer newcomer) => store.ChangeAsync(id, change =>
        {
            if (change.CountKeys(seat, KeyKind.Token) > MaxRepeats)
                throw new ProblemException(409, $"A request can be repeated {MaxRepeats} times.");
            newcomer.AddKeys(change, seat);
        });

    /// <summary>Gives the next free seat to a computer, at the wish of someone who is seated.</summary>
    public Task<StoredGame> SeatComputerAsync(string id, Caller caller, Level level, RequestKey? key) =>
        ChangeOnceAsync(
            id,
            key,
            repeat: _ => reader.LoadAsync(id),
            sit: change =>
            {
                change.RequireSeat(caller);
                return SeatComputer(change, level);
            }
        );

    /// <returns>Its seat.</returns>
    public static int SeatComputer(GameChange change, Level level)
    {
        var seats = change.Match.Seats;
        change.Apply(new TakeSeat(new(PlayerId: null, PlayerName.OfComputer(level, seats)) { Level = level }));
        return seats.Length;
    }

    /// <summary>Sits the caller down in the seat that was kept for them, if they have not yet.</summary>
    public Task<StoredGame> ArriveAsync(string id, Caller caller) =>
        store.ChangeAsync(id, change => change.Apply(new Arrive(change.RequireSeat(caller))));

    public Task<StoredGame> RenameAsync(string id, Caller caller, string? name) =>
        store.ChangeAsync(id, change => change.Apply(new Rename(change.RequireSeat(caller), PlayerName.Read(name))));

    /// <summary>
    /// Makes the secret of a private link to the caller's seat. The seat's earlier link stops working.
    /// </summary>
    public async Task<string> MakeLinkAsync(string id, Caller caller)
    {
        string secret = Secret.New();
        await store.ChangeAsync(id, change =>
        {
            int seat = change.RequireSeat(caller);
            change.RemoveKeys(seat, KeyKind.Link);
            change.AddKey(Secret.Hash(secret), seat, KeyKind.Link, change.SignInId);
        });
        return secret;
    }

    /// <summary>Lets a browser into the seat that the caller's token or private link opens.</summary>
    public Task<StoredGame> AdmitAsync(string id, Caller caller, string browserHash) => store.ChangeAsync(id, change =>
        {
            int seat = change.RequireSeat(caller);
            int? held = change.Header.SeatOf(browserHash);
            if (held is { } other && other != seat)
            {
                string name = change.Match.Seats[other].Name;
                throw new ProblemException(
                    409,
                    $"This browser already plays as {name} here. Open the link in another, or in a private window."
                );
            }
            if (held is null && change.CountKeys(seat, KeyKind.Browser) >= MaxBrowsers)
                throw new ProblemException(409, $"A seat opens in at most {MaxBrowsers} browsers.");
            change.AddKey(browserHash, seat, KeyKind.Browser, change.SignInId);
        });

    private async Task<StoredGame> ChangeOnceAsync(
        string id,
        RequestKey? key,
        Func<SeatRequestRow, Task<StoredGame>> repeat,
        Func<GameChange, int> sit
    )
    {
        if (key is null)
            return await store.ChangeAsync(id, change => sit(change));

        // The game is read before the key, so a twin of this request that took a seat in it is always found.
        while (true)
        {
            var change = new GameChange(await reader.LoadAsync(id), clock.Now);
            if (await requests.FindAsync(key) is { } first)
                return await repeat(first);
            requests.Note(change, key, sit(change));
            if (await store.TryStoreAsync(change) is { } stored)
                return stored;
        }
    }

    private static int Sit(GameChange change, string? name, Newcomer newcomer) =>
        newcomer.Sit(change, PlayerName.OfNewcomer(name, change.Match.Seats));
}
