namespace Tilewright.Server;

/// <summary>Takes turns: each at most once, only from the right seat, and only if the engine accepts it.</summary>
internal sealed class Referee(GameStore store)
{
    /// <returns>The game once the turn is on disk.</returns>
    /// <exception cref="ProblemException">The turn is refused, and nothing changed.</exception>
    public async Task<StoredGame> TakeTurnAsync(string id, Caller caller, TurnRequest request)
    {
        // A request that loses a race goes round again, and finds itself a repeat or stale.
        while (true)
        {
            var stored = await store.LoadAsync(id);
            int seat = stored.RequireSeat(caller);
            if (IsRepeat(stored, seat, request)) return stored;
            var outcome = Judge(stored.Game, seat, request);
            if (outcome is Rejected(var reason)) throw new ProblemException(MoveProblem.Of(reason));
            if (await store.TryAppendAsync(stored, (Accepted)outcome) is { } next) return next;
        }
    }

    private static bool IsRepeat(StoredGame stored, int seat, TurnRequest request)
    {
        var game = stored.Game;
        if (request.Read(game) is Resignation) return game.Players[seat].HasResigned;
        if (request.Turn is not { } number || number < 0 || number >= game.TurnCount || game.Turns[number].Seat != seat) return false;

        // One play can be written in several ways, and its words may have been taken out of the list since.
        var meant = request.JudgeOn(stored.After(number)) is Legal legal ? legal.Play : request.Read(game);
        return meant == game.Turns[number].Move;
    }

    private static Outcome Judge(Game game, int seat, TurnRequest request) => request switch
    {
        _ when game.IsOver => throw new ProblemException(409, "The game is over."),
        _ when request.Read(game) is Resignation => game.Resign(seat),
        { Turn: null } => throw new ProblemException(400, $"Send the view's 'turn' with the move. It is {game.TurnCount}."),
        _ when request.Turn != game.TurnCount => throw new ProblemException(409, $"The game is at turn {game.TurnCount}, not {request.Turn}."),
        _ when seat != game.ToMove => throw new ProblemException(409, "It is not your turn."),
        _ => request.TryOn(game),
    };
}
