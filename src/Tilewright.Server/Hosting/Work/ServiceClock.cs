using Tilewright.Club.Matches;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Hosting.Work;

/// <summary>
/// The time, with how long the service has been down in all. Every server stores a beat each second, and a gap between
/// two beats is an outage, whether no server ran, the computer slept, or the database took no writes.
/// </summary>
internal sealed class ServiceClock(Database database, Writer writer, TimeProvider time) : IPeriodicTask
{
    /// <summary>The part of a gap that is not yet an outage.</summary>
    private const long GraceMs = 2000;

    private const int RowId = 1;

    private const string StoreBeat = """
        INSERT INTO "Uptime" ("Id", "LastBeatMs", "DowntimeMs") VALUES ($1, $2, 0)
        ON CONFLICT ("Id") DO UPDATE SET "LastBeatMs" = $2, "DowntimeMs" = "Uptime"."DowntimeMs"
            + CASE WHEN $3 > "Uptime"."LastBeatMs" THEN $3 - "Uptime"."LastBeatMs" ELSE 0 END
        WHERE "Uptime"."LastBeatMs" <= $2
        """;

    // They change nothing, but fail as a turn would on a table that is locked or closed to us.
    private static readonly Statement[] Probes =
    [
        new("""UPDATE "Games" SET "Revision" = 0 WHERE "Id" = ''"""),
        new("""UPDATE "Turns" SET "Score" = 0 WHERE "GameId" = ''"""),
    ];

    private volatile UptimeRow last = new(RowId, long.MaxValue, 0);

    public TimeSpan Interval => TimeSpan.FromSeconds(1);

    /// <summary>Whether the last beat was stored, so that a turn would be too.</summary>
    public bool CanStore { get; private set; }

    public Instant Now
    {
        get
        {
            var beat = last;
            long nowMs = time.GetUtcNow().ToUnixTimeMilliseconds();

            // An outage that is still going on counts already.
            long missedMs = Math.Max(0, nowMs - GraceMs - beat.LastBeatMs);
            return new(
                DateTime.UnixEpoch.AddMilliseconds(nowMs),
                TimeSpan.FromMilliseconds(beat.DowntimeMs + missedMs)
            );
        }
    }

    /// <summary>The service time, as jobs keep it.</summary>
    public long NowMs => MillisecondsOf(Now.ServiceTime);

    public static long MillisecondsOf(DateTime time) =>
        (time - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMillisecond;

    /// <summary>Stores a beat, and reads what all servers' beats add up to.</summary>
    public async Task RunAsync()
    {
        try
        {
            long nowMs = time.GetUtcNow().ToUnixTimeMilliseconds();
            await writer.WriteAsync(new(nameof(Db.Uptime), [new(StoreBeat, RowId, nowMs, nowMs - GraceMs), .. Probes]));
            last = (await database.RowsAsync<UptimeRow>("")).Single();
            CanStore = true;
        }
        catch
        {
            CanStore = false;
            throw;
        }
    }
}
