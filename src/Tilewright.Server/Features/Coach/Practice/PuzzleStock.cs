using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;
using Tilewright.Work;
using Tilewright.Work.Units;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>Chooses a player's next puzzle, and makes more from self-play when few that fit them are left.</summary>
internal sealed class PuzzleStock(
    PuzzleBook book,
    WordLists lists,
    Trained trained,
    IUnitRunner runner,
    Scheduler scheduler,
    Writer writer
) : IJobHandler
{
    /// <summary>The outbox's event for a theme that needs more, with the theme as its subject.</summary>
    public const string RunningLow = "puzzles_running_low";

    private const int MaxPerTheme = 2500;
    private const int Batch = 8;
    private const int FewestLeft = 6;
    private const double RatingsThatFit = 250;

    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(30);

    public TimeSpan Lease => TimeSpan.FromMinutes(2);

    public int MaxAtOnce => 2;

    /// <exception cref="ProblemException">There is none left, or none could be made in time.</exception>
    public async Task<ExerciseRow> NextAsync(string playerId, PuzzleTheme? theme, CancellationToken clientLeft)
    {
        double rating = (await book.RatingOfAsync(playerId)).Value;
        var nearest = await book.NearestAsync(playerId, theme, rating, FewestLeft);
        if (nearest.Count(puzzle => Math.Abs(puzzle.Rating - rating) <= RatingsThatFit) < FewestLeft)
        {
            var themes = theme is { } only ? [only] : Enum.GetValues<PuzzleTheme>();
            var jobs = themes.SelectMany(low => scheduler.JobsFor(RunningLow, $"{low}", version: 0, TimeSpan.Zero));
            await writer.WriteAsync(new(RunningLow, [.. jobs.Select(Statement.InsertIfNew)]));
        }
        return nearest.FirstOrDefault() ?? await MakeOneAsync(theme ?? PuzzleTheme.Best, clientLeft);
    }

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        await MakeAsync(Enum.Parse<PuzzleTheme>(job.Subject), Batch, Urgency.Bulk, stopping);
        return null;
    }

    private async Task<ExerciseRow> MakeOneAsync(PuzzleTheme theme, CancellationToken clientLeft)
    {
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(clientLeft);
        waiting.CancelAfter(MaxWait);
        try
        {
            return await MakeAsync(theme, 1, Urgency.Urgent, waiting.Token) is [var made]
                ? made
                : throw new ProblemException(404, "There are no more puzzles of this kind.");
        }
        catch (Exception late)
            when (late is OperationCanceledException or WorkException && !clientLeft.IsCancellationRequested)
        {
            throw new ProblemException(503, "New puzzles are still being made. Try again in a moment.");
        }
    }

    private async Task<List<ExerciseRow>> MakeAsync(
        PuzzleTheme theme,
        int count,
        Urgency urgency,
        CancellationToken cancellation
    )
    {
        var rules = lists.Own.Rules;
        var job = new PuzzleJob(new(rules, trained.LeavesFor(rules.Lexicon)), theme, Random.Shared.NextInt64())
        {
            Urgency = urgency,
        };
        int room = (int)Math.Clamp(MaxPerTheme - await book.CountAsync(theme), 0, count);
        List<ExerciseRow> made = [];
        await foreach (var puzzle in job.RunAsync(runner, cancellation).Take(room))
        {
            made.Add(PuzzleBook.RowOf(puzzle, rules.Lexicon));
            await book.AddAsync(made[^1]);
        }
        return made;
    }
}
