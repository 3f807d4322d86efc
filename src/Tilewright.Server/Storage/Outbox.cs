using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Storage;

/// <summary>
/// The table of jobs. A job is added in the transaction of the change that calls for it, and stays until it is done.
/// Whatever is done to a job that has been replaced meanwhile leaves the new one alone.
/// </summary>
internal sealed class Outbox(Database database, Writer writer)
{
    private const string SameJob = """ "Kind" = $1 AND "Subject" = $2 AND "Version" = $3 """;

    private const string Upsert = """
        INSERT INTO "Jobs" ("Kind", "Subject", "Version", "DueMs", "IsLeased", "Attempts")
        VALUES ($1, $2, $3, $4, $5, $6)
        ON CONFLICT ("Kind", "Subject") DO UPDATE SET "Version" = $3, "DueMs" = $4, "IsLeased" = $5, "Attempts" = $6
        """;

    private const string Update =
        $"""UPDATE "Jobs" SET "DueMs" = $4, "IsLeased" = $5, "Attempts" = $6 WHERE {SameJob}""";

    /// <summary>Adds a job, in place of any of its kind for the same subject.</summary>
    public static Statement Add(JobRow job) => new(Upsert, ValuesOf(job));

    public static Statement Cancel(string kind, string subject) =>
        new("""DELETE FROM "Jobs" WHERE "Kind" = $1 AND "Subject" = $2""", kind, subject);

    /// <summary>Takes a job off the table. As the guard of the job's own write, it makes that apply once.</summary>
    public static Statement Complete(JobRow job) =>
        new($"""DELETE FROM "Jobs" WHERE {SameJob}""", job.Kind, job.Subject, job.Version);

    public Task<List<string>> KindsDueAsync(long nowMs) =>
        database.QueryAsync(new("""SELECT DISTINCT "Kind" FROM "Jobs" WHERE "DueMs" <= $1""", nowMs), row =>
            row.GetString(0)
        );

    public Task<List<JobRow>> DueAsync(string kind, long nowMs, int limit) =>
        database.RowsAsync<JobRow>(
            """WHERE "DueMs" <= $1 AND "Kind" = $2 ORDER BY "DueMs" LIMIT $3""",
            nowMs,
            kind,
            limit
        );

    /// <returns>The job as this server now holds it, or null if another took it first.</returns>
    public async Task<JobRow?> TryLeaseAsync(JobRow due, long untilMs)
    {
        var leased = due with { DueMs = untilMs, IsLeased = true, Attempts = due.Attempts + 1 };
        var take = new Statement($"""{Update} AND "DueMs" = $7""", [.. ValuesOf(leased), due.DueMs]);
        return await writer.WriteAsync(new(due.Subject) { Guard = take }) ? leased : null;
    }

    public Task CompleteAsync(JobRow job) => writer.WriteAsync(new(job.Subject, Complete(job)));

    /// <summary>Gives a job back, for any server to take at that time.</summary>
    public Task PostponeAsync(JobRow job, long dueMs) =>
        writer.WriteAsync(
            new(job.Subject, new Statement(Update, ValuesOf(job with { DueMs = dueMs, IsLeased = false })))
        );

    /// <summary>Makes every job that some server has taken due at once.</summary>
    public Task EndLeasesAsync() =>
        writer.WriteAsync(
            new(
                nameof(Db.Jobs),
                new Statement("""UPDATE "Jobs" SET "DueMs" = 0, "IsLeased" = $1 WHERE "IsLeased" """, false)
            )
        );

    private static object?[] ValuesOf(JobRow job) =>
        [job.Kind, job.Subject, job.Version, job.DueMs, job.IsLeased, job.Attempts];
}
