using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games;

/// <summary>Starts games.</summary>
internal sealed class Dealer(Database database, Writer writer, GameStore store, WordLists lists, TimeProvider time)
{
    /// <summary>Deals a game whose first seat opens to this player's browser and token.</summary>
    /// <exception cref="ProblemException">The request makes no game.</exception>
    public async Task<StoredGame> DealAsync(NewGameRequest request, NewKeys keys)
    {
        var setup = GameSetup.Read(request);
        string name = PlayerName.Read(request.Name);
        var list = await lists.ChooseAsync(setup.WordList);
        var tiles = list.Lexicon.TileSet;
        if (Rack.AllOf(tiles).Count <= (setup.Seats - 1) * Rack.FullSize)
            throw new ProblemException(400, $"The {tiles.Name} tiles are too few for {setup.Seats} players.");
        DateOnly? day = setup.Mode == GameMode.Daily ? time.Today : null;
        string deal = day is null ? Bag.Shuffled(tiles).ToString() : await DailyDealAsync(day.Value);

        // Only a browser's first daily game is ranked, and the database's unique key is what knows of an earlier one.
        var game = await store.TryAddAsync(NewRow(ranked: setup.Seats == 1))
            ?? await store.TryAddAsync(NewRow(ranked: false));
        return game ?? throw new InvalidOperationException("Two games drew the same id.");

        GameRow NewRow(bool ranked)
        {
            string id = GameId.New();
            var now = time.UtcNow;
            var host = new SeatRow(id, 0, name, now);
            return new()
            {
                Id = id,
                Mode = setup.Mode,
                WordListId = list.Lexicon.Id,
                WordListName = list.Name,
                Layout = list.Layout.ToString(),
                Deal = deal,
                SeatCount = setup.Seats,
                Challenges = setup.Challenges,
                ClockMinutes = setup.ClockMinutes,
                AllowsHints = setup.Hints && !ranked,
                Day = day,
                DailyEntrant = ranked && day is not null ? keys.BrowserHash : null,
                Ranked = ranked,
                StartedAt = now,
                Seats = setup.Opponent is { } level
                    ? [host, new(id, 1, PlayerName.OfComputer(level, []), now, level)]
                    : [host],
                Keys = [new(keys.TokenHash, id, 0, KeyKind.Token), new(keys.BrowserHash, id, 0, KeyKind.Browser)],
            };
        }
    }

    /// <summary>The one rematch of a finished game, which the first of its players to ask makes.</summary>
    /// <returns>Its id.</returns>
    public async Task<string> OfferRematchAsync(StoredGame stored)
    {
        if (stored.Row.SeatCount == 1)
            throw new ProblemException(409, "A rematch needs an opponent. Start a new game instead.");
        if (!stored.Game.IsOver)
            throw new ProblemException(409, "A rematch can follow once the game has been played to its end.");
        var rematch = RematchOf(stored);
        var offered = await store.ChangeAsync(
            stored.Id,
            game => game.Row.RematchId is null ? game with { Row = game.Row with { RematchId = rematch.Id } } : game,
            rematch
        );
        return offered.Row.RematchId!;
    }

    // The same rules and players, with the next of them to open. People's seats are kept for them, so no clock runs
    // before they come.
    private GameRow RematchOf(StoredGame stored)
    {
        var row = stored.Row;
        string id = GameId.New();
        var now = time.UtcNow;
        int Moved(int seat) => (seat + row.SeatCount - 1) % row.SeatCount;
        var seats = row.Seats.Select(seat => new SeatRow(
            id,
            Moved(seat.Seat),
            seat.Name,
            seat.Level is null ? null : now,
            seat.Level
        ));
        return row with
        {
            Id = id,
            Revision = 0,
            Deal = Bag.Shuffled(stored.Game.Rules.TileSet).ToString(),
            StartedAt = now,
            RematchId = null,
            FinishedAt = null,
            ComputerSince = null,
            Seats = [.. seats.OrderBy(seat => seat.Seat)],
            Turns = [],
            Keys = [.. row.Keys.Select(key => key with { GameId = id, Seat = Moved(key.Seat) })],
        };
    }

    // The first to ask shuffles at random, so the order owes nothing to the date.
    private async Task<string> DailyDealAsync(DateOnly day)
    {
        await using var db = database.Open();
        string tileSet = lists.Current.TileSet.Definition;
        var stored = db.DailyDeals.Where(deal => deal.Day == day && deal.TileSet == tileSet).Select(deal => deal.Deal);
        if (await stored.SingleOrDefaultAsync() is { } known)
            return known;
        await writer.TryInsertAsync(
            nameof(Db.DailyDeals),
            new DailyDealRow(day, tileSet, Bag.Shuffled(lists.Current.TileSet).ToString())
        );
        return await stored.SingleAsync();
    }
}
