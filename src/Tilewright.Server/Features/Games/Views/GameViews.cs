using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>Makes views. Whatever leaves the server about a game in progress goes through here.</summary>
internal sealed class GameViews(ServiceClock clock, Presence presence)
{
    public GameView For(Caller caller, StoredGame stored) =>
        For(stored.SeatOf(caller), stored, presence.MaskOf(stored.Id));

    /// <summary>A seat's first view, with its token.</summary>
    public GameView For(Newcomer newcomer, StoredGame stored) =>
        For(stored.Header.SeatOf(newcomer.TokenHash), stored, presence.MaskOf(stored.Id)) with
        {
            Token = newcomer.Token,
        };

    /// <param name="seat">Whose view it is, or null for an onlooker's.</param>
    /// <param name="stored">The game.</param>
    /// <param name="connected">A bit for each seat that has a stream open.</param>
    public GameView For(int? seat, StoredGame stored, int connected)
    {
        var now = clock.Now;
        var match = stored.Match;
        var game = match.Game;
        bool hidden = stored.IsHiddenFrom(seat, now);
        var tiles = hidden ? new(match.GameAt(0).Board) : stored.Parts.Tiles;
        var players = new PlayerView[match.Seats.Length];
        for (int number = 0; number < players.Length; number++)
            players[number] = PlayerView.Of(match, number, connected: (connected >> number & 1) != 0);

        // Nobody sees a rack before the game begins, or the host could deal until it was a good one.
        var hand = seat is not null && match.HasBegun ? stored.Parts.HandOf(seat.Value) : null;
        string rack = hand is null ? "" : game.Players[seat!.Value].Rack.ToString();
        return new()
        {
            Id = stored.Id,
            Revision = stored.Revision,
            Mode = match.Rules.Mode,
            Day = match.Rules.Day,
            Ranked = match.IsRanked,
            Assisted = Array.Exists(players, player => player.Assisted),
            Hidden = hidden,
            Lexicon = game.Rules.Lexicon.Id,
            Rules = RulesView.Of(match, stored.Header.WordListName, now),
            Status = match.Status,
            Turn = match.Turns.Length,
            ToMove = match.ToMove,
            CanChallenge = game.CanChallenge,
            AwaitsFinalChallenge = game.AwaitsFinalChallenge,
            Clock = ClockView.Of(match, now),
            DeadlineMs = match.TimeToDeadline(now) is { } left ? Math.Max(0, (long)left.TotalMilliseconds) : null,
            Seat = seat,
            Rack = seat is null ? null : rack,
            Hand = hand,
            Board = tiles.Notation,
            Tiles = tiles,
            Bag = match.HasBegun ? game.Bag.Count : game.Deal.Count,
            Players = players,
            History = hidden ? [] : stored.Parts.HistoryFor(seat),
            Ending = match.Result?.Ending,
            Winners = match.Result?.Winners ?? [],
            Rematch = stored.Header.RematchId,
            MessageCount = seat is null ? null : stored.Header.MessageCount,
        };
    }
}
