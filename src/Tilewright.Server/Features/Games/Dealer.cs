using System.Security.Cryptography;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Games;

/// <summary>Starts games.</summary>
internal sealed class Dealer(
    GameReader reader,
    GameStore store,
    SeatRequests requests,
    SeatKeeper seats,
    DailyDeals dailyDeals,
    Invitations invitations,
    ListPicker picker,
    WordLists lists,
    ServiceClock clock
)
{
    private const int MaxAttempts = 3;

    /// <summary>Deals a game whose first seat is the newcomer's.</summary>
    /// <exception cref="ProblemException">The request makes no game.</exception>
    public async Task<StoredGame> DealAsync(NewGameRequest request, Newcomer host, RequestKey? key = null)
    {
        // Unique keys settle a race with a twin of this request, or with the same player's other daily game.
        for (int attempt = 0; attempt < MaxAttempts; attempt++)
        {
            if (await requests.FindAsync(key) is { } first)
                return await seats.ReopenAsync(first.GameId, first.Seat, host);
            var deal = await PrepareAsync(request, host);
            requests.Note(deal, key, seat: 0);
            if (await store.TryStoreAsync(deal) is { } stored)
                return stored;
        }
        throw new InvalidOperationException("A new game met a duplicate key again and again.");
    }

    /// <summary>The change that stores such a game.</summary>
    /// <exception cref="ProblemException">The request makes no game.</exception>
    public async Task<GameChange> PrepareAsync(NewGameRequest request, Newcomer host)
    {
        var setup = GameSetup.Read(request);
        string name = PlayerName.Read(request.Name);
        var list = picker.Pick(setup.WordList);
        var tiles = list.Rules.TileSet;
        if (Rack.AllOf(tiles).Count <= (setup.Seats - 1) * Rack.FullSize)
            throw new ProblemException(400, $"The {tiles.Name} tiles are too few for {setup.Seats} players.");
        await lists.KeepAsync(list.Rules.Lexicon);

        var deal = await NewDealAsync(setup, list, host);
        host.Sit(deal, name);
        if (setup.Opponent is { } level)
            SeatKeeper.SeatComputer(deal, level);
        if (request.Opponent is { } challenged)
            deal.Apply(new TakeSeat(await invitations.SeatForAsync(challenged, host), IsKept: true));
        return deal;
    }

    /// <summary>The one rematch of a finished game, which the first of its players to ask makes.</summary>
    /// <returns>Its id.</returns>
    public async Task<string> OfferRematchAsync(string id, Caller caller)
    {
        await invitations.RequireWelcomeAsync(await reader.LoadAsync(id), caller);
        var offered = await store.ChangeAsync(id, change =>
        {
            change.RequireSeat(caller);
            if (change.Match.SeatCount == 1)
                throw new ProblemException(409, "A rematch needs an opponent. Start a new game instead.");
            if (!change.Match.IsPlayedOut)
                throw new ProblemException(409, "A rematch can follow once the game has been played to its end.");
            if (change.Match.Seats.Any(seat => !seat.IsAccount && seat.Name == AccountName.Erased))
                throw new ProblemException(409, "A player of this game has deleted their account.");
            if (change.Header.RematchId is null)
                change.AddRematch(RematchOf(change.Before, change.Now));
        });
        return offered.Header.RematchId!;
    }

    // The same rules and players, with the next of them to open. People's seats are kept for them, so no clock runs
    // before they come.
    private static GameChange RematchOf(StoredGame played, Instant now)
    {
        var match = played.Match;
        int count = match.SeatCount;
        int opener = (match.Game.Opener + 1) % count;
        var rematch = GameChange.Deal(
            NewMatch(
                match.Rules with
                {
                    Listed = false,
                    Invited = false,
                    TournamentId = null,
                },
                Game.Start(match.Game.Rules, count)
            ),
            played.Header.WordListName,
            now
        );
        for (int seat = 0; seat < count; seat++)
        {
            int former = (opener + seat) % count;
            var player = match.Seats[former];
            rematch.Apply(new TakeSeat(player with { Assisted = false }, IsKept: player.Level is null));
            foreach (var key in played.Header.Keys.Where(key => key.Seat == former))
                rematch.AddKey(key.Hash, seat, key.Kind, key.SignInId);
        }
        if (played.Header.FromPages)
            rematch.MarkFromPages();
        return rematch;
    }

    // The first turn is worth some points, which no host of a rated game may choose to have.
    private static Match NewMatch(HouseRules house, Game game) =>
        new(house, house.Rated ? game.OpenedBy(RandomNumberGenerator.GetInt32(game.Players.Count)) : game);

    private async Task<GameChange> NewDealAsync(GameSetup setup, PickedList list, Newcomer host)
    {
        var now = clock.Now;
        bool isDaily = setup.Rules.Mode == GameMode.Daily;
        bool ranked =
            setup.Seats == 1 && !(isDaily && await dailyDeals.RankedGameOfAsync(host.PlayerId, now.Day) is not null);
        var house = setup.Rules with
        {
            Ranked = ranked,
            AllowsHints = setup.Rules.AllowsHints && !ranked,
            Day = isDaily ? now.Day : null,
        };
        var rules = list.Rules with { Challenges = setup.Challenges, ExtraWords = reader.ExtraWords(house.IsStrict) };
        var bag = isDaily ? await dailyDeals.BagOfAsync(now.Day) : Bag.Shuffled(rules.TileSet);
        return GameChange.Deal(
            NewMatch(house, Game.Start(rules, setup.Seats, bag)),
            list.InstalledName,
            now,
            dailyEntrant: isDaily && ranked ? host.PlayerId : null,
            listedUntil: house.Listed ? now.Utc + Invitations.StayOfOffer(house.Time, host) : null
        );
    }
}
