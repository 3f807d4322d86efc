using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Threading.Channels;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Coach;

/// <summary>
/// Reviews a record that the client sends, for a time that it chooses, and keeps nothing.
/// </summary>
internal static class ReviewRoutes
{
    private const string JsonLines = "application/x-ndjson";

    public static void MapReviews(this RouteGroupBuilder api) =>
        api.MapPost("/reviews", Review)
            .WithTags("Analysis")
            .WithSummary("Review a game record")
            .WithDescription(
                "The body is a GCG file. The answer streams a line of JSON "
                    + "for the game, one for each turn, and a summary."
            )
            .Accepts<string>("*/*")
            .Produces<ReviewPart>(200, JsonLines)
            .Refuses(400, 413, 503);

    private static async Task Review(
        [Description("A word list's name or id; by default the one that the record names, or the server's own.")]
            string? lexicon,
        [Description("Seconds to search the whole game, up to 20. With 0, turns are judged by equity alone.")]
            string? time,
        HttpContext http,
        ListPicker lists,
        AnalysisGate gate
    )
    {
        double? seconds =
            string.IsNullOrWhiteSpace(time) ? null
            : double.TryParse(time, CultureInfo.InvariantCulture, out double given) ? given
            : -1;
        var limit = AnalysisGate.ReadTime(seconds, Reviewer.DefaultTime);
        byte[] content = await Upload.ReadAsync(http, GameRecord.MaxBytes, "The record");
        var parts = Channel.CreateUnbounded<ReviewPart>();
        var search = gate.SearchAsync(http, limit, stop =>
        {
            var document = RecordFile.Read(content).OrRefuse();
            var list = lists.Pick(lexicon, document.Naming);
            var record = document.Follow(list.Rules.Lexicon, list.Rules.Layout).OrRefuse();
            var reviewer = new Reviewer(list.Rules.Lexicon, lists.LeavesFor(list.Rules.Lexicon))
            {
                Time = limit,
                Threads = AnalysisGate.Threads,
            };
            parts.Writer.TryWrite(
                ReviewedGameView.Of(record, list.Name, ListPicker.Substitution(list, document.Naming))
            );
            var turns = new List<TurnReview>();
            foreach (var turn in reviewer.Review(record, stop))
            {
                turns.Add(turn);
                parts.Writer.TryWrite(TurnReviewView.Of(turn));
            }
            return parts.Writer.TryWrite(ReviewSummaryView.Of(record, turns));
        });
        _ = search.ContinueWith(_ => parts.Writer.Complete(), TaskScheduler.Default);
        try
        {
            await foreach (var part in parts.Reader.ReadAllAsync())
                await WriteAsync(http.Response, part);
            await search;
        }
        catch (ProblemException problem) when (http.Response.HasStarted)
        {
            await WriteAsync(http.Response, new ReviewFailureView(problem.Message));
        }
    }

    private static async Task WriteAsync(HttpResponse response, ReviewPart part)
    {
        if (!response.HasStarted)
        {
            response.ContentType = JsonLines;
            response.Headers.CacheControl = "no-store";

            // Otherwise nginx holds the lines back until the last.
            response.Headers["X-Accel-Buffering"] = "no";
        }
        await response.WriteAsync(JsonSerializer.Serialize(part, Api.Json) + "\n");
    }
}
