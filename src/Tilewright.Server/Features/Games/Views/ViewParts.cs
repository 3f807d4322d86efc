using Tilewright.Club.Matches;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>The costly parts of one revision's views, each made once for all who ask.</summary>
internal sealed class ViewParts
{
    private readonly Match match;
    private readonly HistoryEntry[] history;
    private readonly HandView?[] hands;
    private readonly bool concealsTiles;

    /// <param name="match">The match.</param>
    /// <param name="earlier">The parts of an earlier revision, whose turns are the first of these.</param>
    public ViewParts(Match match, ViewParts? earlier)
    {
        this.match = match;
        hands = new HandView?[match.SeatCount];
        history = new HistoryEntry[match.Turns.Length];
        earlier?.history.CopyTo(history, 0);
        for (int number = earlier?.history.Length ?? 0; number < history.Length; number++)
            history[number] = HistoryEntry.Of(match.Turns[number]);
        concealsTiles = match.Result is null && match.Turns.Any(turn => turn.Move is Exchange);
    }

    public BoardTiles Tiles => field ??= new(match.Game.Board);

    public HandView HandOf(int seat) => hands[seat] ??= HandView.Of(match.Game, seat);

    /// <summary>
    /// The turns as a seat or an onlooker may see them: until the end, another's exchange is only a count.
    /// </summary>
    public HistoryEntry[] HistoryFor(int? seat)
    {
        if (!concealsTiles)
            return history;
        return
        [
            .. match.Turns.Zip(history, (turn, entry) =>
                turn.Move is Exchange && turn.Seat != seat ? HistoryEntry.Concealed(turn) : entry
            ),
        ];
    }
}
