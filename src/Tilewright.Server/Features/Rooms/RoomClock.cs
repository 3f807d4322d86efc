using System.Security.Cryptography;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

/// <summary>
/// Takes a room from rack to top play to rack. Each step is stored only on the one before, and so once.
/// </summary>
internal sealed class RoomClock(RoomCache cache, Writer writer, Scheduler scheduler, ServiceClock clock) : IJobHandler
{
    /// <summary>The event of a room whose turn or pause is about to end, with its id as the subject.</summary>
    public const string StepNear = "room_step_near";

    private const int MaxDrawsForCleanPlay = 20;
    private const string Step = """
        UPDATE "Rooms" SET "Revision" = "Revision" + 1, "Status" = $4, "Turn" = $5, "DueMs" = $6
        WHERE "Id" = $1 AND "Status" = $2 AND "Turn" = $3
        """;

    // The scheduler looks only twice a second, so the job comes early and waits out the rest itself.
    private static readonly TimeSpan Lead = TimeSpan.FromSeconds(0.8);

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        var room = await cache.LoadAsync(job.Subject);
        if (room.Row.DueMs is not { } dueMs || job.Version != StepOf(room.Row))
            return null;
        var left = TimeSpan.FromMilliseconds(dueMs - clock.NowMs);
        if (left > Lead)
            return left - Lead;
        if (left > TimeSpan.Zero)
            await Task.Delay(left + TimeSpan.FromMilliseconds(2), stopping);
        if (clock.NowMs < dueMs)
            return TimeSpan.Zero;
        await StepAsync(await cache.LoadAsync(room.Id), room.Row);
        return null;
    }

    /// <summary>Closes the open turn, or deals the next, unless the room has gone on from where it was seen.</summary>
    public async Task StepAsync(Room room, RoomRow seen)
    {
        if (StepOf(room.Row) != StepOf(seen))
            return;
        if (room.Row.Status == RoomStatus.Playing)
            await StoreAsync(room.Row, Closed(room));
        else if (room.Row.Status != RoomStatus.Finished)
            await DealAsync(room);
    }

    /// <summary>Ends the game. A turn that is open counts for nothing.</summary>
    public Task EndAsync(Room room) =>
        StoreAsync(room.Row, room.Row with { Status = RoomStatus.Finished, DueMs = null });

    private static int StepOf(RoomRow row) => Enum.GetValues<RoomStatus>().Length * row.Turn + (int)row.Status;

    // The top play goes up on a screen, perhaps in a school.
    private static DuplicateTurn? Draw(DuplicateGame game)
    {
        var generator = new PlayGenerator(game.Rules.Lexicon);
        for (int draws = 1; ; draws++)
        {
            var turn = game.Draw(BitConverter.ToUInt64(RandomNumberGenerator.GetBytes(sizeof(ulong))), generator);
            if (turn is null || draws == MaxDrawsForCleanPlay || turn.Board.IsCleanAfter(turn.TopPlay))
                return turn;
        }
    }

    // A room in which nobody played waits until someone is back.
    private RoomRow Closed(Room room)
    {
        var row = room.Row;
        bool isOver = row.Turn + 1 == row.MaxTurns;
        bool goesOn = !isOver && room.Plays[row.Turn].Count > 0;
        return row with
        {
            Status = isOver ? RoomStatus.Finished : RoomStatus.Between,
            Turn = row.Turn + 1,
            DueMs = goesOn ? clock.NowMs + 1000L * row.PauseSeconds : null,
        };
    }

    private Task DealAsync(Room room)
    {
        var row = room.Row;
        if (Draw(room.Game) is not { } turn)
            return EndAsync(room);
        var dealt = new RoomTurnRow(row.Id, row.Turn, $"{turn.Rack}", $"{turn.TopPlay}", turn.TopScore);
        var next = row with { Status = RoomStatus.Playing, DueMs = clock.NowMs + 1000L * row.TurnSeconds };
        return StoreAsync(row, next, Statement.Insert(dealt));
    }

    private async Task StoreAsync(RoomRow row, RoomRow next, params Statement[] statements)
    {
        var jobs = next.DueMs is { } dueMs
            ? scheduler.JobsFor(StepNear, row.Id, StepOf(next), TimeSpan.FromMilliseconds(dueMs - clock.NowMs) - Lead)
            : [];
        var write = new Write(row.Id, [.. statements, .. jobs.Select(Outbox.Add)])
        {
            Guard = new(Step, row.Id, row.Status, row.Turn, next.Status, next.Turn, next.DueMs),
            Notices = cache.NoticesOf(row.Id),
        };
        if (await writer.WriteAsync(write))
            cache.Announce(row.Id);
    }
}
