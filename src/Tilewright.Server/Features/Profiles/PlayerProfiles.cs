using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Profiles;

/// <summary>What anyone may know of an account. The counts are of all its finished games.</summary>
internal sealed record ProfileView(string Name, int Games, int Wins, IReadOnlyList<RatingView> Ratings, DateTime Since);

/// <summary>Who the caller is, whether a guest or an account.</summary>
/// <param name="Name">The account's name, or the one that a guest last played under.</param>
/// <param name="Account">Whether they are signed in.</param>
/// <param name="Games">How many games they have finished.</param>
/// <param name="Wins">How many of those they won.</param>
/// <param name="Rating">Their rating on the server's own word list, if they have one.</param>
/// <param name="SuggestedLevel">The computer whose rating is nearest to that.</param>
/// <param name="CanSignUp">Whether this server takes new accounts.</param>
internal sealed record MeView(
    string? Name,
    bool Account,
    int Games,
    int Wins,
    RatingView? Rating,
    Level? SuggestedLevel,
    bool CanSignUp
);

/// <summary>A seat's rating.</summary>
/// <param name="Seat">The seat.</param>
/// <param name="Value">Its player's rating today, or a computer's. A guest has none, nor has a new account.</param>
/// <param name="Settled">Whether that is a sure one.</param>
/// <param name="Change">What this game did to it, once it has been rated.</param>
internal sealed record SeatRatingView(int Seat, double? Value, bool Settled, RatingChangeView? Change);

/// <summary>Puts together what the pages and the API show of a player.</summary>
internal sealed class PlayerProfiles(
    AccountStore accounts,
    PlayedGames games,
    RatingBook ratings,
    KnownNames names,
    WordLists lists,
    ServerOptions options
)
{
    public async Task<ProfileView> OfAsync(AccountRow account)
    {
        var (played, wins) = await games.CountAsync(account.Id);
        return new(account.Name, played, wins, await ratings.AllOfAsync(account.Id), account.CreatedAt);
    }

    public async Task<MeView> OfAsync(Caller caller)
    {
        var (played, wins) = caller.PlayerId is { } id ? await games.CountAsync(id) : default;
        var row = await RatingOfAsync(caller);
        return new(
            await names.LastUsedAsync(caller),
            caller.Account is not null,
            played,
            wins,
            row is null ? null : ratings.ViewOf(row),
            row is null ? null : LevelRatings.Nearest(row.Value),
            options.AllowsSignUp
        );
    }

    public async Task<Level?> SuggestLevelAsync(Caller caller) =>
        await RatingOfAsync(caller) is { } row ? LevelRatings.Nearest(row.Value) : null;

    /// <param name="selection">The games.</param>
    /// <param name="opponent">For a head-to-head record, the other's name.</param>
    public async Task<Figures> FiguresOfAsync(GameSelection selection, string? opponent)
    {
        if (string.IsNullOrWhiteSpace(opponent))
        {
            var changes = (await ratings.ChangesOfAsync(selection.PlayerId)).ToLookup(change => change.WordListId);
            var steps = changes.Contains(lists.Current.Id)
                ? changes[lists.Current.Id]
                : changes.MaxBy(list => list.Count());
            return Figures.Of(await games.AllAsync(selection), [.. steps ?? []]);
        }

        // A guest who has used an account's name is not that account.
        bool isAccount = await accounts.FindByNameAsync(opponent) is not null;
        string key = AccountName.KeyOf(opponent);
        bool IsWanted(OpponentView other) => other.Account == isAccount && AccountName.KeyOf(other.Name) == key;
        return Figures.Of(await games.AllAsync(selection with { Opponent = IsWanted }), []);
    }

    public async Task<List<SeatRatingView>> RatingsInAsync(StoredGame game)
    {
        var changes = await ratings.ChangesByAsync(game.Id);
        List<SeatRatingView> views = [];
        foreach (var (number, seat) in game.Match.Seats.Index())
        {
            if (seat.Level is { } level)
            {
                views.Add(new(number, LevelRatings.Of(level).Value, Settled: true, null));
                continue;
            }
            var row = seat.IsAccount ? await ratings.FindAsync(seat.PlayerId!, game.Match.Game.Rules.Lexicon.Id) : null;
            var rating = row is null ? null : ratings.ViewOf(row);
            var change = changes.Find(each => each.Seat == number);
            views.Add(
                new(
                    number,
                    rating?.Value,
                    rating?.Settled ?? false,
                    change is null ? null : RatingChangeView.Of(change)
                )
            );
        }
        return views;
    }

    private async Task<RatingRow?> RatingOfAsync(Caller caller) =>
        caller.Account is { } account ? await ratings.FindAsync(account.AccountId, lists.Current.Id) : null;
}
