using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games;

/// <summary>Who sits where, and which secrets open their seats.</summary>
internal sealed class Seating(GameStore store, TimeProvider time)
{
    private const int MaxBrowsers = 20;

    /// <summary>
    /// Gives the next free seat to a player. Their browser gets it too, unless it holds one here already.
    /// </summary>
    /// <param name="id">The game.</param>
    /// <param name="name">The player's name, as they typed it.</param>
    /// <param name="keys">What will open the seat.</param>
    /// <param name="oncePerBrowser">
    /// Whether a browser that has a seat keeps to it, so that a double click takes only one.
    /// </param>
    public Task<StoredGame> SitAsync(string id, string? name, NewKeys keys, bool oncePerBrowser = false) =>
        store.ChangeAsync(id, stored =>
        {
            if (oncePerBrowser && stored.SeatOf(keys.BrowserHash) is not null)
                return stored;
            int seat = FreeSeat(stored);
            return stored
                .With(new SeatRow(id, seat, PlayerName.OfNewcomer(name, stored.Row.Seats), time.UtcNow))
                .WithKey(keys.TokenHash, seat, KeyKind.Token)
                .WithKey(keys.BrowserHash, seat, KeyKind.Browser);
        });

    /// <summary>Gives the next free seat to a computer, at the wish of someone who is seated.</summary>
    public Task<StoredGame> SeatComputerAsync(string id, Caller caller, Level level) => store.ChangeAsync(id, stored =>
        {
            stored.RequireSeat(caller);
            return stored.With(
                new SeatRow(id, FreeSeat(stored), PlayerName.OfComputer(level, stored.Row.Seats), time.UtcNow, level)
            );
        });

    /// <summary>Sits the caller down in the seat that was kept for them, if they have not yet.</summary>
    public Task<StoredGame> ArriveAsync(string id, Caller caller) =>
        store.ChangeAsync(id, stored =>
            stored.Row.Seats[stored.RequireSeat(caller)] is { SatAt: null } kept && !stored.IsCalledOff
                ? stored.With(kept with { SatAt = time.UtcNow })
                : stored
        );

    public Task<StoredGame> RenameAsync(string id, Caller caller, string? name) =>
        store.ChangeAsync(id, stored =>
            stored.With(stored.Row.Seats[stored.RequireSeat(caller)] with { Name = PlayerName.Read(name) })
        );

    /// <summary>
    /// Makes the secret of a private link to the caller's seat. The seat's earlier link stops working.
    /// </summary>
    public async Task<string> MakeLinkAsync(string id, Caller caller)
    {
        string secret = Secret.New();
        await store.ChangeAsync(id, stored =>
        {
            int seat = stored.RequireSeat(caller);
            var others = stored.Row.Keys.FindAll(key => key.Seat != seat || key.Kind != KeyKind.Link);
            return (stored with { Row = stored.Row with { Keys = others } }).WithKey(
                Secret.Hash(secret),
                seat,
                KeyKind.Link
            );
        });
        return secret;
    }

    /// <summary>Lets a browser into the seat that the caller's token or private link opens.</summary>
    public Task<StoredGame> AdmitAsync(string id, Caller caller, string browserHash) => store.ChangeAsync(id, stored =>
        {
            int seat = stored.RequireSeat(caller);
            if (stored.SeatOf(browserHash) is { } held)
            {
                return held == seat
                    ? stored
                    : throw new ProblemException(
                        409,
                        $"This browser already plays as {stored.Row.Seats[held].Name} here. Open the link in another, or in a private window."
                    );
            }
            return stored.Row.Keys.Count(key => key.Seat == seat && key.Kind == KeyKind.Browser) < MaxBrowsers
                ? stored.WithKey(browserHash, seat, KeyKind.Browser)
                : throw new ProblemException(409, $"A seat opens in at most {MaxBrowsers} browsers.");
        });

    private static int FreeSeat(StoredGame stored) =>
        stored.IsCalledOff ? throw new ProblemException(409, "The game was called off.")
        : stored.Row.Seats.Count < stored.Row.SeatCount ? stored.Row.Seats.Count
        : throw new ProblemException(409, "Every seat is taken. You can still watch the game.");
}
