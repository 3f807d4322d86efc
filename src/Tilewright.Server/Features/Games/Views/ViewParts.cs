using Tilewright.Club.Matches;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>The costly parts of one revision's views, each made once for all who ask.</summary>
internal sealed class ViewParts
{
    private readonly Match match;
    private readonly byte[]?[] turnsWritten;
    private readonly HandView?[] hands;
    private readonly bool hasExchange;

    /// <param name="match">The match.</param>
    /// <param name="earlier">The parts of an earlier revision, whose turns are the first of these.</param>
    public ViewParts(Match match, ViewParts? earlier)
    {
        this.match = match;
        hands = new HandView?[match.SeatCount];
        turnsWritten = new byte[match.Turns.Length][];
        earlier?.turnsWritten.CopyTo(turnsWritten, 0);
        hasExchange = earlier?.hasExchange ?? false;
        for (int number = earlier?.turnsWritten.Length ?? 0; number < turnsWritten.Length; number++)
            hasExchange |= match.Turns[number].Move is Exchange;
    }

    public BoardTiles Tiles => field ??= new(match.Game.Board);

    public HandView HandOf(int seat) => hands[seat] ??= HandView.Of(match.Game, seat);

    public TurnHistory HistoryFor(int? seat) => new(match, turnsWritten, hasExchange && match.Result is null, seat);
}
