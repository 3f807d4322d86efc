using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Reviews;

/// <summary>What a review is of: a finished game, or else an upload.</summary>
internal sealed class ReviewSource(StoredGame? game, UploadRow? upload, WordLists lists)
{
    public string Id => game?.Id ?? upload!.Id;

    public StoredGame? Game => game;

    public UploadRow? Upload => upload;

    public string FileName => upload?.FileName ?? $"{Id}.gcg";

    public DateTime PlayedAt => upload?.UploadedAt ?? game!.Match.Result!.At;

    /// <summary>How many of its first turns were taken over from another game.</summary>
    public int GivenTurns => game?.Header.GivenTurns ?? 0;

    public GameRules Rules =>
        field ??= game is null
            ? new(lists.ById(upload!.WordListId)) { Layout = Layout.Parse(upload.Layout) }
            : new(game.Match.Game.Rules.Lexicon) { Layout = game.Match.Game.Rules.Layout };

    /// <summary>A game's has placeholders for its players' names.</summary>
    public GameRecord Record =>
        field ??= game is null
            ? GameRecord.Load(upload!.Record, Rules.Lexicon, Rules.Layout).Value
            : GameRecord.Parse(
                GameRecords.Of(game, lists, KeptReview.PlacesFor(game.Match.SeatCount)),
                Rules.Lexicon,
                Rules.Layout
            );

    /// <summary>What each seat of a game is called today. An upload's names are part of it, and never change.</summary>
    public IReadOnlyList<string>? Names => game?.Match.Seats.Select(seat => seat.Name).ToList();

    /// <summary>
    /// The people who have something to learn from it. A game that was played on from a review teaches nothing new.
    /// </summary>
    public IReadOnlyList<(int Seat, string PlayerId)> Pupils
    {
        get
        {
            if (game is null)
                return upload!.Seat is { } own ? [(own, upload.PlayerId)] : [];
            return
            [
                .. game
                    .Match.Seats.Index()
                    .Where(seat =>
                        seat.Item is { PlayerId: not null, Name: not AccountName.Erased }
                        && game.Header.GivenTurns is null
                    )
                    .Select(seat => (seat.Index, seat.Item.PlayerId!)),
            ];
        }
    }

    public int? SeatOf(Caller caller) => game is null ? (IsOwnedBy(caller) ? upload!.Seat : null) : game.SeatOf(caller);

    public bool IsOwnedBy(Caller caller) => upload is not null && upload.PlayerId == caller.PlayerId;
}

/// <summary>Finds what an id is the review of. As with a game, knowing the id is the invitation.</summary>
internal sealed class ReviewSources(Database database, GameReader games, WordLists lists, ServiceClock clock)
{
    /// <returns>Null if there is nothing of that id, as when an upload has been deleted.</returns>
    public async Task<ReviewSource?> FindAsync(string id)
    {
        if (!PublicId.IsWellFormed(id))
            return null;
        if (await database.RowsAsync<UploadRow>("""WHERE "Id" = $1""", id) is [var upload])
            return new(null, upload, lists);
        try
        {
            return new(await games.LoadAsync(id), null, lists);
        }
        catch (ProblemException missing) when (missing.Problem.Status == StatusCodes.Status404NotFound)
        {
            return null;
        }
    }

    /// <exception cref="ProblemException">
    /// There is none, it is kept from this caller, or its game is not over.
    /// </exception>
    public async Task<ReviewSource> OpenAsync(string id, Caller caller)
    {
        var source = await FindAsync(id)
            ?? throw new ProblemException(404, $"There is no game or record {Printable.Quote(id)}.");
        source.Game?.RequireShownTo(caller, clock.Now);
        return source.Game?.Match switch
        {
            { IsCalledOff: true } => throw new ProblemException(409, "This game was called off before it began."),
            { IsPlayedOut: false } => throw new ProblemException(409, "A game can be reviewed once it is over."),
            _ => source,
        };
    }
}
