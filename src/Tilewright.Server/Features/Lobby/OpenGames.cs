using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Profiles;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Lobby;

/// <summary>A game in the lobby: an offer, or one to watch.</summary>
/// <param name="Id">The game.</param>
/// <param name="Lexicon">Its word list's id.</param>
/// <param name="Rules">Its house rules.</param>
/// <param name="Players">Those who are seated, with the host first.</param>
/// <param name="Mine">Whether the caller is one of them.</param>
internal sealed record LobbyGame(
    string Id,
    string Lexicon,
    RulesView Rules,
    IReadOnlyList<LobbyPlayer> Players,
    bool Mine
);

internal sealed record LobbyPlayer(string Name, bool Account, Level? Level, double? Rating, bool Settled);

internal sealed record LobbyView(IReadOnlyList<LobbyGame> Offers, IReadOnlyList<LobbyGame> InPlay);

/// <summary>A game of the lobby as it was read, for any number of viewers.</summary>
internal sealed record LobbyTable(StoredGame Game, IReadOnlyList<LobbyPlayer> Players);

/// <summary>
/// Finds the games that anyone may join or watch. A live offer stands only while its host has the game's stream open,
/// so it goes when they leave and is back when they return.
/// </summary>
internal sealed class OpenGames(
    Database database,
    GameReader games,
    PlayerProfiles profiles,
    Presence presence,
    Topics topics,
    Blocks blocks,
    ServiceClock clock
) : IPeriodicTask
{
    public const string Topic = "lobby";

    private const int MaxOffers = 200;
    private const int MaxInPlay = 12;

    private const string SelectOffers = $"""
        SELECT "Id", "Revision", "ListedUntil" FROM "Games"
        WHERE {GameTables.InLobby} AND "BeganAt" IS NULL AND "ListedUntil" IS NOT NULL AND NOT EXISTS (
            SELECT 1 FROM "Seats" s JOIN "Accounts" a ON a."Id" = s."PlayerId"
            WHERE s."GameId" = "Games"."Id" AND a."IsBanned")
        ORDER BY "StartedAt" DESC LIMIT 5000
        """;

    private const string SelectInPlay = $"""
        SELECT "Id", "Revision" FROM "Games" WHERE {GameTables.InLobby} AND "BeganAt" IS NOT NULL
        ORDER BY "StartedAt" DESC LIMIT 500
        """;

    public TimeSpan Interval => TimeSpan.FromSeconds(1);

    /// <summary>The offers that stand, oldest first.</summary>
    public async Task<List<LobbyTable>> OffersAsync()
    {
        var now = clock.Now.Utc;
        var rows = await database.QueryAsync(new(SelectOffers), row =>
            (Id: row.GetString(0), Revision: row.GetInt32(1), ListedUntil: row.GetDateTime(2))
        );
        var standing = rows.Where(row => row.ListedUntil > now || presence.IsThere(row.Id, member: 0));
        var tables = await TablesOfAsync(standing.Take(MaxOffers).Reverse().Select(row => (row.Id, row.Revision)));
        return tables.FindAll(table => table.Game.Match.Status == GameStatus.Waiting);
    }

    /// <summary>
    /// Rated and listed games that are being played: first those whose players are there, then the newest.
    /// </summary>
    public async Task<List<LobbyTable>> InPlayAsync()
    {
        var rows = await database.QueryAsync(new(SelectInPlay), row =>
            (Id: row.GetString(0), Revision: row.GetInt32(1))
        );
        return await TablesOfAsync(rows.OrderBy(row => presence.MaskOf(row.Id) == 0).Take(MaxInPlay));
    }

    /// <summary>The tables at which no one is kept apart from the caller by a block.</summary>
    public async Task<List<LobbyTable>> OpenToAsync(List<LobbyTable> tables, Caller caller)
    {
        var apart = tables.Count == 0 ? [] : await blocks.ApartFromAsync(caller.PlayerId);
        return tables.FindAll(table => !table.Game.Match.Seats.Any(seat => apart.Contains(seat.PlayerId ?? "")));
    }

    public List<LobbyGame> SeenBy(List<LobbyTable> tables, Caller caller) =>
        tables.ConvertAll(table => new LobbyGame(
            table.Game.Id,
            table.Game.Match.Game.Rules.Lexicon.Id,
            RulesView.Of(table.Game.Match, table.Game.Header.WordListName, clock.Now),
            table.Players,
            Mine: table.Game.SeatOf(caller) is not null
        ));

    /// <summary>Has the lobby's streams look again, since hosts come and go with no write.</summary>
    public Task RunAsync()
    {
        topics.Announce(Topic);
        return Task.CompletedTask;
    }

    private async Task<List<LobbyTable>> TablesOfAsync(IEnumerable<(string Id, int Revision)> rows)
    {
        List<LobbyTable> tables = [];
        foreach (var (id, revision) in rows)
        {
            var game = await games.LoadAsync(id, revision);
            var players = game.Match.Seats.Zip(await profiles.RatingsInAsync(game), (seat, rating) =>
                new LobbyPlayer(seat.Name, seat.IsAccount, seat.Level, rating.Value, rating.Settled)
            );
            tables.Add(new(game, [.. players]));
        }
        return tables;
    }
}
