using Tilewright.Club.Study;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Cards;

internal sealed record TallyView(int Due, int New, int Later);

/// <summary>Each player's cards.</summary>
internal sealed class Cardbox(Database database, Writer writer, TimeProvider time)
{
    public const int MaxCards = 100_000;

    // A large import goes in many small writes, so that turns can be stored between them.
    private const int CardsPerWrite = 200;

    private const string OneCard = """WHERE "PlayerId" = $1 AND "Kind" = $2 AND "Lexicon" = $3 AND "Letters" = $4""";

    private const string UnlessNewerIsThere = """
        ON CONFLICT ("PlayerId", "Kind", "Lexicon", "Letters") DO UPDATE SET "Streak" = excluded."Streak",
            "DueMs" = excluded."DueMs", "ChangedMs" = excluded."ChangedMs", "Missed" = excluded."Missed",
            "Stability" = excluded."Stability", "Difficulty" = excluded."Difficulty"
        WHERE excluded."ChangedMs" > "Cards"."ChangedMs"
        """;

    public long NowMs => time.GetUtcNow().ToUnixTimeMilliseconds();

    public Task<List<Card>> AllAsync(string playerId) =>
        SelectAsync("""WHERE "PlayerId" = $1 ORDER BY "Place" """, playerId);

    public async Task<TallyView> TallyAsync(string playerId)
    {
        const string Sql = """
            SELECT COUNT(*), COUNT(CASE WHEN "DueMs" = 0 THEN 1 END), COUNT(CASE WHEN "DueMs" > $2 THEN 1 END)
            FROM "Cards" WHERE "PlayerId" = $1
            """;
        var counts = await database.QueryAsync(new(Sql, playerId, NowMs), row =>
            (row.GetInt64(0), row.GetInt64(1), row.GetInt64(2))
        );
        var (all, fresh, later) = counts.Single();
        return new((int)(all - fresh - later), (int)fresh, (int)later);
    }

    /// <summary>
    /// The card to ask: one just missed in a game, or the longest overdue, or the next new one, or else the one that
    /// will be due soonest.
    /// </summary>
    public async Task<Card?> NextAsync(string playerId)
    {
        async Task<Card?> FirstAsync(string condition, params object?[] more) =>
            (
                await SelectAsync(
                    $"""WHERE "PlayerId" = $1 AND {condition} ORDER BY "DueMs", "Place" LIMIT 1""",
                    [playerId, .. more]
                )
            ).SingleOrDefault();

        var seen = await FirstAsync("\"DueMs\" > 0");
        if (seen?.Due <= NowMs)
            return await FirstAsync("""  "Missed" AND "DueMs" = "ChangedMs" AND "DueMs" BETWEEN 1 AND $2""", NowMs)
                ?? seen;
        return await FirstAsync("\"DueMs\" = 0") ?? seen;
    }

    public async Task<Card?> FindAsync(string playerId, Card key) =>
        (await SelectAsync(OneCard, playerId, key.Kind, key.Lexicon, key.Letters)).SingleOrDefault();

    public Task SaveAsync(string playerId, Card card) =>
        writer.WriteAsync(new(playerId, Merge(playerId, card, place: 0)));

    public Task RemoveAsync(string playerId, Card key) =>
        writer.WriteAsync(
            new(
                playerId,
                new Statement($"""DELETE FROM "Cards" {OneCard}""", playerId, key.Kind, key.Lexicon, key.Letters)
            )
        );

    /// <summary>Takes in cards. Of two copies of one, that which changed last is kept.</summary>
    /// <returns>How many were new or newer.</returns>
    /// <exception cref="ProblemException">They don't all fit, and none was added.</exception>
    public async Task<int> MergeAsync(string playerId, IEnumerable<Card> cards)
    {
        var changed = (await AllAsync(playerId)).ToDictionary(KeyOf, card => card.Changed);
        List<Card> newer = [];
        foreach (var card in cards)
        {
            if (card.Changed <= changed.GetValueOrDefault(KeyOf(card), -1))
                continue;
            changed[KeyOf(card)] = card.Changed;
            newer.Add(card);
        }
        if (changed.Count > MaxCards && newer.Count > 0)
            throw new ProblemException(409, $"There is room for {MaxCards:N0} cards, so nothing was added.");
        long place = await NextPlaceAsync(playerId);
        foreach (var some in newer.Chunk(CardsPerWrite))
            await writer.WriteAsync(new(playerId, [.. some.Select(card => Merge(playerId, card, place++))]));
        return newer.Count;
    }

    /// <summary>
    /// What makes these cards due at once, as missed in a game. A box that is full takes no new ones.
    /// </summary>
    public async Task<List<Statement>> MissAsync(string playerId, IEnumerable<Card> keys)
    {
        var (due, fresh, later) = await TallyAsync(playerId);
        long place = await NextPlaceAsync(playerId);
        List<Statement> statements = [];
        foreach (var key in keys)
        {
            if ((await FindAsync(playerId, key) ?? (due + fresh + later < MaxCards ? key : null)) is { } card)
                statements.Add(Merge(playerId, card.MissedInGame(NowMs), place++));
        }
        return statements;
    }

    private static (CardKind, string, string) KeyOf(Card card) => (card.Kind, card.Lexicon, card.Letters);

    private static Statement Merge(string playerId, Card card, long place)
    {
        var insert = Statement.Insert(
            new CardRow(playerId, card.Kind, card.Lexicon, card.Letters)
            {
                Streak = card.Streak,
                DueMs = card.Due,
                ChangedMs = card.Changed,
                Missed = card.Missed,
                Stability = card.Retention?.Stability,
                Difficulty = card.Retention?.Difficulty,
                Place = place,
            }
        );
        return insert with { Sql = $"{insert.Sql} {UnlessNewerIsThere}" };
    }

    private async Task<long> NextPlaceAsync(string playerId)
    {
        var query = new Statement(
            """SELECT COALESCE(MAX("Place"), 0) + 1 FROM "Cards" WHERE "PlayerId" = $1""",
            playerId
        );
        return (await database.QueryAsync(query, row => row.GetInt64(0))).Single();
    }

    private async Task<List<Card>> SelectAsync(string rest, params object?[] values) =>
        (await database.RowsAsync<CardRow>(rest, values)).ConvertAll(row => new Card(row.Kind, row.Lexicon, row.Letters)
        {
            Streak = row.Streak,
            Due = row.DueMs,
            Changed = row.ChangedMs,
            Missed = row.Missed,
            Retention = row is { Stability: { } stability, Difficulty: { } difficulty }
                ? new(stability, difficulty)
                : null,
        });
}
