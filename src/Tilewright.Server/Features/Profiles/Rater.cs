using Tilewright.Club.Matches;
using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Profiles;

/// <summary>Applies a game's stored result to its players' ratings: to both in one transaction, and once.</summary>
internal sealed class Rater(GameReader games, RatingBook book, Writer writer) : IJobHandler
{
    private const string Replace = """DELETE FROM "Ratings" WHERE "AccountId" = $1 AND "WordListId" = $2""";

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        // A write meets a duplicate key if this game has been rated meanwhile, or another of the same player.
        while (await book.ChangesByAsync(job.Subject) is [])
        {
            var statements = await StatementsForAsync(await games.LoadAsync(job.Subject));
            if (statements.Count == 0 || await writer.WriteAsync(new(job.Subject, statements)))
                break;
        }
        return null;
    }

    private static double PointsOf(MatchResult result, int seat) =>
        result.Seats[seat].IsWinner ? 1.0 / result.Winners.Length : 0;

    private async Task<List<Statement>> StatementsForAsync(StoredGame game)
    {
        var seats = game.Match.Seats;
        var result = game.Match.Result!;
        string listId = game.Match.Game.Rules.Lexicon.Id;
        // An account that has been deleted has no rating to play against.
        if (seats.Any(seat => seat is { IsAccount: false, Level: null }))
            return [];

        var rows = new RatingRow?[seats.Length];
        var before = new Rating[seats.Length];
        foreach (var (number, seat) in seats.Index())
        {
            rows[number] = seat.IsAccount ? await book.FindAsync(seat.PlayerId!, listId) : null;
            before[number] = seat.Level is { } level ? LevelRatings.Of(level) : RatingBook.At(rows[number], result.At);
        }

        List<Statement> statements = [];
        // In one order of accounts, so that two games' writes never wait for each other's rows.
        foreach (var (number, seat) in seats.Index().OrderBy(seat => seat.Item.PlayerId, StringComparer.Ordinal))
        {
            if (!seat.IsAccount)
                continue;
            var after = Glicko2.After(before[number], new RatedGame(before[1 - number], PointsOf(result, number)));
            int count = (rows[number]?.Games ?? 0) + 1;
            string id = seat.PlayerId!;
            var change = new RatingChangeRow(
                game.Id,
                number,
                id,
                listId,
                count,
                before[number].Value,
                after.Value,
                result.At
            );
            var settledUntil = result.At + after.SettledFor;
            var rating = new RatingRow(
                id,
                listId,
                after.Value,
                after.Deviation,
                after.Volatility,
                count,
                result.At,
                settledUntil
            );
            statements.AddRange(Statement.Insert(change), new(Replace, id, listId), Statement.Insert(rating));
        }
        return statements;
    }
}
