using Tilewright.Club.Study;
using Tilewright.Server.Features.Coach.Cards;
using Tilewright.Server.Features.Coach.Reviews;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Progress;

/// <summary>
/// Gives each person of a reviewed game their figures, and cards for the words that they themselves missed.
/// </summary>
internal sealed class Lessons(ReviewSources sources, ReviewStore store, Cardbox cards, ListPicker lists, Writer writer)
    : IJobHandler
{
    private const int CostliestStudied = 3;

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        if (await sources.FindAsync(job.Subject) is not { } source || await store.WholeAsync(source) is not { } review)
            return null;
        string lexicon = lists.Pick(source.Rules.Lexicon.Id).Name;
        foreach (var (seat, playerId) in source.Pupils)
        {
            if (review.Summary.Players[seat] is not { Accuracy: { } accuracy } player)
                continue;
            var turns = review.TurnsOf(seat);
            var lesson = new LessonRow(source.Id, seat, playerId, source.PlayedAt)
            {
                Accuracy = accuracy,
                MissedBingos = player.MissedBingos,
                Luck = player.Luck,
                EndgameLost = EndgameLostIn(turns),
                Costs = Api.Serialize(CostsOf(turns)),
            };
            var missed = MissedWords(source, turns).Select(word => Rack.Create([.. word]).ToString()).Distinct();
            var statements = await cards.MissAsync(
                playerId,
                missed.Select(letters => new Card(CardKind.Anagrams, lexicon, letters))
            );
            await writer.WriteAsync(new(playerId, statements) { Guard = Statement.InsertIfNew(lesson) });
        }
        return null;
    }

    private static double? EndgameLostIn(List<TurnReviewView> turns) =>
        turns.FindAll(turn => turn.Method == ReviewMethod.Endgame) is [_, ..] endgame
            ? endgame.Sum(turn => turn.EquityLost)
            : null;

    private static Dictionary<MistakeCause, double> CostsOf(List<TurnReviewView> turns) =>
        turns
            .Where(turn => turn.Cause is not null)
            .GroupBy(turn => turn.Cause!.Value)
            .ToDictionary(cause => cause.Key, cause => Math.Round(cause.Sum(turn => turn.Cost!.Value), 1));

    /// <summary>The best play's word on the costliest turns, and on any other where it was a bingo.</summary>
    private static IEnumerable<Word> MissedWords(ReviewSource source, List<TurnReviewView> turns)
    {
        var recorded = RecordFile.TurnsOf(source.Record);
        foreach (var (place, turn) in turns.Errors().Index())
        {
            var faced = recorded[turn.Number - 1];
            if (place >= CostliestStudied && turn.Cause != MistakeCause.Bingo)
                continue;
            if (
                Move.Parse(turn.Best[0].Move, source.Rules.TileSet) is not Play best
                || !faced.Before.Board.IsCleanAfter(best)
            )
                continue;
            if (faced.Entry.Move is not Play made || made.MainWord() != best.MainWord())
                yield return best.MainWord();
        }
    }
}
