using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

/// <summary>Takes turns: each at most once, only from the right seat, and only if the engine accepts it.</summary>
internal sealed class Referee(GameStore store, TimeProvider time)
{
    /// <summary>A request that loses a race is judged again, and finds itself a repeat or stale.</summary>
    /// <returns>The game once the turn is on disk.</returns>
    /// <exception cref="ProblemException">The turn is refused, and nothing changed.</exception>
    public Task<StoredGame> TakeTurnAsync(string id, Caller caller, TurnRequest request) =>
        store.ChangeAsync(id, stored =>
        {
            int seat = stored.RequireSeat(caller);
            if (request.Read(stored.Game) is Resignation)
                return Resign(stored, seat);
            if (IsRepeat(stored, seat, request))
                return stored;
            stored.RequirePlaying();
            return stored.With(Judge(stored.Game, seat, request), time.UtcNow);
        });

    // To resign before the game begins is to call it off.
    private StoredGame Resign(StoredGame stored, int seat)
    {
        if (stored.IsCalledOff || stored.Game.Players[seat].HasResigned)
            return stored;
        if (!stored.HasBegun)
            return stored with { Row = stored.Row with { FinishedAt = time.UtcNow } };
        stored.RequirePlaying();
        return stored.With(stored.Game.Resign(seat), time.UtcNow);
    }

    private static bool IsRepeat(StoredGame stored, int seat, TurnRequest request)
    {
        var game = stored.Game;
        if (request.Turn is not { } number || number < 0 || number >= game.TurnCount || game.Turns[number].Seat != seat)
            return false;

        // One play can be written in several ways, and its words may have been taken out of the list since.
        var meant = request.JudgeOn(stored.After(number)) is Legal legal ? legal.Play : request.Read(game);
        return meant == game.Turns[number].Move;
    }

    private static Outcome Judge(Game game, int seat, TurnRequest request) =>
        request switch
        {
            { Turn: null } => throw new ProblemException(
                400,
                $"Send the view's 'turn' with the move. It is {game.TurnCount}."
            ),
            _ when request.Turn != game.TurnCount => throw new ProblemException(
                409,
                $"The game is at turn {game.TurnCount}, not {request.Turn}."
            ),
            _ when seat != game.ToMove => throw new ProblemException(409, "It is not your turn."),
            _ => request.TryOn(game),
        };
}
