using Tilewright.Server.Features.Coach.Reviews;
using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;
using Tilewright.Work;
using Tilewright.Work.Units;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>Makes puzzles of those of a person's mistakes that have one clearly best answer.</summary>
internal sealed class OwnPuzzles(
    ReviewSources sources,
    ReviewStore reviews,
    PuzzleBook book,
    Trained trained,
    IUnitRunner runner
) : IJobHandler
{
    private const int MistakesTried = 4;

    public TimeSpan Lease => TimeSpan.FromMinutes(1);

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        if (
            await sources.FindAsync(job.Subject) is not { } source
            || await reviews.WholeAsync(source) is not { } review
        )
            return null;
        var kit = new Kit(source.Rules, trained.LeavesFor(source.Rules.Lexicon));
        var turns = RecordFile.TurnsOf(source.Record);
        List<(int Seat, Exercise Puzzle)> found = [];
        foreach (var (seat, _) in source.Pupils)
        {
            foreach (var mistake in review.TurnsOf(seat).Errors().Take(MistakesTried))
            {
                var turn = turns[mistake.Number - 1];
                var puzzle = await runner.RunAsync(new PositionPuzzleUnit(turn.Before), kit, Urgency.Bulk, stopping);
                if (
                    puzzle is not null
                    && !puzzle.Answers.Any(answer => answer.IsSameOn(turn.Before.Board, turn.Entry.Move!))
                )
                    found.Add((seat, puzzle));
            }
        }

        // While the search waited, a guest may have signed in or an account been deleted.
        foreach (var (seat, playerId) in (await sources.FindAsync(source.Id))?.Pupils ?? [])
        {
            foreach (var (_, puzzle) in found.Where(own => own.Seat == seat))
                await book.AddAsync(PuzzleBook.RowOf(puzzle, source.Rules.Lexicon, playerId, source.Id));
        }
        return null;
    }
}
