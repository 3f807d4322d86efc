using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Words;

namespace Tilewright.Server.Features.Games;

internal static class GameRecords
{
    /// <summary>A game as GCG. Racks appear once it is over.</summary>
    /// <param name="stored">The game.</param>
    /// <param name="lists">What knows its list's name.</param>
    /// <param name="names">What to call each seat, if not by its player's name.</param>
    public static string Of(StoredGame stored, WordLists lists, IReadOnlyList<string>? names = null)
    {
        var match = stored.Match;
        names ??=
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
