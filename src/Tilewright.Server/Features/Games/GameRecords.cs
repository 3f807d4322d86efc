using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Words;

namespace Tilewright.Server.Features.Games;

internal static class GameRecords
{
    /// <summary>A game as GCG. Racks appear once it is over.</summary>
    public static string Of(StoredGame stored, WordLists lists)
    {
        var match = stored.Match;
        string[] names =
        [
            .. Enumerable
                .Range(0, match.SeatCount)
                .Select(seat => match.Seats.ElementAtOrDefault(seat)?.Name ?? "Open seat"),
        ];
        int[] overtime = [.. (match.Result?.Seats ?? []).Select(seat => seat.Overtime)];
        var options = new GcgOptions
        {
            ShowRacks = match.IsPlayedOut,
            Overtime = overtime,
            LexiconName = stored.Header.WordListName ?? lists.NameOf(match.Game.Rules.Lexicon),
        };
        return GcgWriter.Write(match.Game, names, options);
    }
}
