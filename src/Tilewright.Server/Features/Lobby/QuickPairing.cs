using System.Globalization;
using Tilewright.Club.Matches;
using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Profiles;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Lobby;

/// <summary>Seats a player at an offer with the rules that they want, or makes one for the next who asks.</summary>
internal sealed class QuickPairing(
    Database database,
    OpenGames openGames,
    Dealer dealer,
    SeatKeeper seats,
    GameStore store,
    RatingBook ratings
)
{
    private const int MaxAttempts = 50;
    private const string Replace = """DELETE FROM "Pairings" WHERE "Rules" = $1 AND "GameId" = $2""";

    public async Task<StoredGame> PairAsync(NewGameRequest wanted, Newcomer player)
    {
        var request = wanted with { Mode = "friends", Seats = 2, Listed = true };
        for (int attempt = 0; attempt < MaxAttempts; attempt++)
        {
            var deal = await dealer.PrepareAsync(request, player);
            string rules = RulesOf(deal.Match);

            // Read first, so that an offer which the list misses makes this one meet a duplicate key.
            var last = await database.RowsAsync<PairingRow>("""WHERE "Rules" = $1""", rules);
            if (await BestOfferAsync(rules, deal.Match, player) is { } offer)
            {
                if (await TryTakeAsync(offer, request.Name, player) is { } taken)
                    return taken;
                continue;
            }
            deal.Statements.AddRange(last.Select(row => new Statement(Replace, rules, row.GameId)));
            deal.Statements.Add(Statement.Insert(new PairingRow(rules, deal.Id)));
            if (await store.TryStoreAsync(deal) is { } offered)
                return offered;
        }
        throw new ProblemException(503, "Too many players are being paired at once. Try again in a moment.");
    }

    // Whether computers keep to clean words means nothing between two people.
    private static string RulesOf(Match match)
    {
        var house = match.Rules;
        var game = match.Game.Rules;
        var time = house.Time;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{game.Lexicon.Id} {game.Challenges} {match.SeatCount} {house.Rated} {house.AllowsHints} "
                + $"{time.Clock} {time.Increment} {time.MaxOvertime} {time.MaxTurn}"
        );
    }

    /// <summary>
    /// Of the others' offers, the one whose host is nearest in rating. Failing that, the player's own.
    /// </summary>
    private async Task<StoredGame?> BestOfferAsync(string rules, Match deal, Newcomer player)
    {
        var row = player.Account is null ? null : await ratings.FindAsync(player.PlayerId, deal.Game.Rules.Lexicon.Id);
        double own = row?.Value ?? Rating.New.Value;
        var offers = await openGames.OpenToAsync(await openGames.OffersAsync(), player.Caller);
        return offers
            .Where(table => RulesOf(table.Game.Match) == rules)
            .OrderBy(table => table.Game.SeatOf(player.Caller) is not null)
            .ThenBy(table => Math.Abs((table.Players[0].Rating ?? Rating.New.Value) - own))
            .FirstOrDefault()
            ?.Game;
    }

    private async Task<StoredGame?> TryTakeAsync(StoredGame offer, string? name, Newcomer player)
    {
        try
        {
            return offer.SeatOf(player.Caller) is { } seat
                ? await seats.ReopenAsync(offer.Id, seat, player)
                : await seats.SitAsync(offer.Id, name, player, key: null);
        }
        catch (ProblemException taken) when (taken.Problem.Status == StatusCodes.Status409Conflict)
        {
            return null;
        }
    }
}
