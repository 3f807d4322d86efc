using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>Starts a game against the computer from a turn of a review, with the bag shuffled afresh.</summary>
internal sealed class PlayOn(GameStore store, KnownNames names, ListPicker lists, ServiceClock clock)
{
    /// <exception cref="ProblemException">The turn makes no game, or the request's move is refused.</exception>
    public async Task<StoredGame> StartAsync(Retry retry, PlayOnRequest request, Newcomer player)
    {
        var source = retry.Source;
        var formerOpponent = source.Game?.Match.Seats.FirstOrDefault(seat => seat.Level is not null);
        var level = Input.Choice<Level>("level", request.Level) ?? formerOpponent?.Level ?? Level.Club;
        var first = request is { Move: null, Tiles: null } ? null : retry.Read(request);
        var game = Coaching.GameBefore(source.Record, retry.Number, source.Rules)
            ?? throw new ProblemException(409, "Only a game of two players who took turns can be played on.");

        var opening = Game.Start(game.Rules, 2, game.Deal).OpenedBy(game.Opener);
        var house = new HouseRules(GameMode.Computer)
        {
            AllowsHints = true,
            CleanWords = source.Game?.Match.Rules.CleanWords ?? false,
        };
        var deal = GameChange.Deal(new(house, opening), lists.Pick(game.Rules.Lexicon.Id).InstalledName, clock.Now);
        deal.Apply(new TakeSeat(await SeatOfAsync(player)));
        player.AddKeys(deal, seat: 0);
        SeatKeeper.SeatComputer(deal, level);
        deal.TakeOver(game.Turns);
        if (first is not null)
            deal.Apply(new TakeTurn(0, game.TurnCount, new WrittenMove(first)));
        return await store.TryStoreAsync(deal)
            ?? throw new InvalidOperationException("A new game met a duplicate key.");
    }

    // They have seen what the engine thinks of the position.
    private async Task<Seat> SeatOfAsync(Newcomer player)
    {
        var seat = player.Account is { } account
            ? Newcomer.SeatOf(account.AccountId, account.Name)
            : new(player.PlayerId, PlayerName.Read(await names.LastUsedAsync(player.Caller)));
        return seat with { Assisted = true };
    }
}
