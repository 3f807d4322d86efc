using System.Globalization;
using Tilewright.Server.Features.Coach.Reviews;
using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>Finds an exercise by its id: a puzzle's own, or a review's with a dash and the turn's number.</summary>
internal sealed class Exercises(
    PuzzleBook book,
    ReviewSources sources,
    ReviewStore reviews,
    WordLists lists,
    Trained trained,
    AnalysisGate gate,
    ServerOptions options
)
{
    /// <summary>A guest is known by their browser, which is given its cookie here if it has none.</summary>
    public static async Task<string> PlayerIdOf(HttpContext http)
    {
        var caller = await Caller.RememberAsync(http);
        return caller.Account?.AccountId ?? caller.BrowserHash!;
    }

    /// <exception cref="ProblemException">There is none for this caller.</exception>
    public async Task<Poser> OpenAsync(string id, HttpContext http)
    {
        if (id.Split('-') is [var review, var turn] && int.TryParse(turn, CultureInfo.InvariantCulture, out int number))
            return await RetryAsync(await sources.OpenAsync(review, await Caller.OfAsync(http)), number, http);
        string playerId = await PlayerIdOf(http);
        var row = await book.FindAsync(id, playerId)
            ?? throw new ProblemException(404, $"There is no puzzle {Printable.Quote(id)}.");
        return Pose(row, playerId);
    }

    public RatedPuzzle Pose(ExerciseRow row, string playerId)
    {
        var words = lists.ById(row.WordListId);
        var position = Position.Parse(row.Cgp, words.TileSet);
        Move[] answers = [.. row.Answers.Split('\n').Select(answer => Move.Parse(answer, words.TileSet))];
        var rules = new GameRules(words) { Layout = position.Board.Layout };
        return new(row, new(position, row.Theme, answers, (int)row.Rating), rules, playerId, book);
    }

    private async Task<Retry> RetryAsync(ReviewSource source, int number, HttpContext http)
    {
        var words = source.Rules.Lexicon;
        var plan = new ReviewPlan(source.Record, words, seed: 0);
        if (number < 1 || number > plan.Turns.Count)
            throw new ProblemException(404, $"The game has no turn {number}.");
        var judged = (await reviews.WholeAsync(source))?.Reviews ?? await reviews.TurnsSoFarAsync(source.Id);
        var turn = judged.FirstOrDefault(turn => turn.Number == number)
            ?? throw new ProblemException(409, $"The review has not reached turn {number} yet.");
        if (turn.Grade is null)
            throw new ProblemException(409, $"Turn {number} was not judged. {turn.Reason}");

        // Here and not on the queue, since it is one turn and its player is looking at the board.
        Task<Assessment> JudgeAsync(TurnQuestion question) =>
            gate.SearchAsync(http, TimeSpan.Zero, stop =>
                Coaching.Judge(question, words, trained.LeavesFor(words), stop)
            );
        return new(source, turn, plan.Ask(plan.Turns[number - 1], options.ReviewEffort)!, JudgeAsync);
    }
}
