using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Reviews;

/// <summary>
/// A whole review as it is stored: gzipped JSON. A game's has <c>_0_</c>, <c>_1_</c> and so on for the players, whose
/// names can change or be erased.
/// </summary>
internal static partial class KeptReview
{
    public const int Format = 1;

    /// <summary>Names that a record's nicknames and notes keep as they are.</summary>
    public static string[] PlacesFor(int seats) => [.. Enumerable.Range(0, seats).Select(seat => $"_{seat}_")];

    public static ReviewedGameView GameOf(ReviewSource source) => Named(Unnamed(source), source.Names);

    public static byte[] Pack(ReviewSource source, IReadOnlyList<TurnReview> turns)
    {
        var review = new WholeReviewView(
            source.FileName,
            Unnamed(source),
            [.. turns.Select(TurnReviewView.Of)],
            ReviewSummaryView.Of(source.Record, turns)
        );
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            JsonSerializer.Serialize(gzip, review, Api.Json);
        return packed.ToArray();
    }

    /// <exception cref="ProblemException">A newer version stored it.</exception>
    public static WholeReviewView Unpack(ReviewRow row, IReadOnlyList<string>? names)
    {
        if (row.Format > Format)
            throw new ProblemException(503, "This review was made by a newer Tilewright than this server's.");
        using var gzip = new GZipStream(new MemoryStream(row.Content!), CompressionMode.Decompress);
        var review = JsonSerializer.Deserialize<WholeReviewView>(gzip, Api.Json)!;
        return review with
        {
            Game = Named(review.Game, names),
            Summary = review.Summary with
            {
                Story = [.. review.Summary.Story.Select(sentence => Fill(sentence, names))],
            },
        };
    }

    private static ReviewedGameView Unnamed(ReviewSource source) =>
        ReviewedGameView.Of(source.Record, source.Rules.Lexicon.Id, source.Upload?.Notice);

    private static ReviewedGameView Named(ReviewedGameView game, IReadOnlyList<string>? names) =>
        game with
        {
            Players = [.. game.Players.Select(player => player with { Name = Fill(player.Name, names) })],
            Turns =
            [
                .. game.Turns.Select(turn => turn.Note is { } note ? turn with { Note = Fill(note, names) } : turn),
            ],
        };

    private static string Fill(string text, IReadOnlyList<string>? names) =>
        names is null ? text : Place().Replace(text, place => names[place.Value[1] - '0']);

    [GeneratedRegex("_[0-3]_")]
    private static partial Regex Place();
}
