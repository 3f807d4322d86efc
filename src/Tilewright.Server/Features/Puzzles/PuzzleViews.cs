using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>Makes an entry's view, and at its end reads how it compares.</summary>
internal sealed class PuzzleViews(PuzzleEntries entries, SiteAddress site, TimeProvider time)
{
    public async Task<PuzzleView> ForAsync(PuzzleEntry entry, HttpRequest request)
    {
        if (!entry.IsFinished)
            return PuzzleView.Of(entry, result: null);
        var others = await entries.OthersScoresAsync(entry.Puzzle.Day, entry.PlayerId);
        int streak = await entries.StreakAsync(entry.PlayerId, entry.Puzzle.Day);
        string link = new Uri(site.For(request), PuzzleRoutes.PagePath).AbsoluteUri;
        return PuzzleView.Of(entry, PuzzleResultView.Of(entry, others, streak, time.UtcNow, link));
    }
}
