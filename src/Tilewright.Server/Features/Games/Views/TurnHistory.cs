using System.Collections;
using Tilewright.Club.Matches;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>
/// The turns as a seat or an onlooker may see them: until the end, another's exchange is only a count.
/// </summary>
/// <param name="match">The match.</param>
/// <param name="written">The JSON of each turn, where it has been written before.</param>
/// <param name="concealsTiles">Whether the game is on and has had an exchange.</param>
/// <param name="seat">Who is looking, or null for an onlooker.</param>
internal sealed class TurnHistory(Match match, byte[]?[] written, bool concealsTiles, int? seat)
    : IReadOnlyList<HistoryEntry>
{
    public int Count => written.Length;

    public HistoryEntry this[int number] =>
        IsConcealed(number) ? HistoryEntry.Concealed(match.Turns[number]) : HistoryEntry.Of(match.Turns[number]);

    /// <summary>Adds a turn to the buffer. Every view repeats every turn, so each is worked out only once.</summary>
    public void Write(JsonBuffer json, int number)
    {
        bool isConcealed = IsConcealed(number);
        if (!isConcealed && written[number] is { } known)
        {
            json.Raw(known);
            return;
        }
        int start = json.Length;
        GameViewJson.Write(json, this[number]);
        if (!isConcealed)
            written[number] = json.Written[start..].ToArray();
    }

    public IEnumerator<HistoryEntry> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(number => this[number]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private bool IsConcealed(int number) =>
        concealsTiles && match.Turns[number] is { Move: Exchange } turn && turn.Seat != seat;
}
