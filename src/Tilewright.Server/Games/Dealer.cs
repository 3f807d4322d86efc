using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>Starts games.</summary>
internal sealed class Dealer(Database database, GameStore store, WordLists lists, TimeProvider time)
{
    // No vowels, so that no id spells a word, and nothing that reads like something else.
    private const string IdCharacters = "23456789bcdfghjkmnpqrstvwxz";
    private const int IdLength = 12;

    /// <summary>Deals a game whose one seat opens to this browser, and to the token that is returned.</summary>
    public async Task<(StoredGame Game, string Token)> DealAsync(NewGameRequest request, string browserHash)
    {
        var (mode, name) = (Input.Choice<GameMode>("mode", request.Mode) ?? GameMode.Solitaire, PlayerName.Read(request.Name));
        string token = Secret.New();
        DateOnly? day = mode == GameMode.Daily ? time.Today : null;
        string deal = day is null ? Bag.Shuffled(lists.Current.TileSet).ToString() : await DailyDealAsync(day.Value);

        // Only a browser's first daily game is ranked, and the database's unique key is what knows of an earlier one.
        var game = await store.TryAddAsync(NewRow(ranked: true)) ?? await store.TryAddAsync(NewRow(ranked: false));
        return (game ?? throw new InvalidOperationException("Two games drew the same id."), token);

        GameRow NewRow(bool ranked)
        {
            string id = RandomNumberGenerator.GetString(IdCharacters, IdLength);
            return new()
            {
                Id = id,
                Mode = mode,
                WordListId = lists.Current.Id,
                Layout = Layout.Standard.ToString(),
                Deal = deal,
                Day = day,
                DailyEntrant = ranked && day is not null ? browserHash : null,
                Ranked = ranked,
                StartedAt = time.UtcNow,
                Seats = [new(id, 0, name)],
                Keys = [new(Secret.Hash(token), id, 0), new(browserHash, id, 0)],
            };
        }
    }

    // The first to ask shuffles at random, so the order owes nothing to the date.
    private async Task<string> DailyDealAsync(DateOnly day)
    {
        await using var db = database.Open();
        string tileSet = lists.Current.TileSet.Definition;
        var stored = db.DailyDeals.Where(deal => deal.Day == day && deal.TileSet == tileSet).Select(deal => deal.Deal);
        if (await stored.SingleOrDefaultAsync() is { } known) return known;
        db.Add(new DailyDealRow(day, tileSet, Bag.Shuffled(lists.Current.TileSet).ToString()));
        await db.TrySaveAsync();
        return await stored.SingleAsync();
    }
}
