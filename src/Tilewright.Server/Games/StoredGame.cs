namespace Tilewright.Server;

/// <summary>A game as the database has it, and as the engine has it once its turns are replayed.</summary>
internal sealed record StoredGame(GameRow Row, Game Game)
{
    public string Id => Row.Id;

    /// <summary>Resigning skips the count of the rack, so it gives up the place on the leaderboard.</summary>
    public bool IsRanked => Row.Ranked && Game.Ending != GameEnding.Resigned;

    /// <summary>The caller's seat, or null for an onlooker.</summary>
    public int? SeatOf(Caller caller) => Row.Keys.Find(key => key.Hash == caller.Key)?.Seat;

    /// <exception cref="ProblemException">The caller has no seat here.</exception>
    public int RequireSeat(Caller caller) => SeatOf(caller) ?? throw (caller.Key is null
        ? new ProblemException(401, "Send your seat's token, as 'Authorization: Bearer TOKEN'.")
        : new ProblemException(403, "You have no seat in this game."));

    /// <summary>Whether the tiles are kept from this caller, who could use them in their own daily game.</summary>
    public bool IsHiddenFrom(Caller caller, DateOnly today) => Row.Day >= today && SeatOf(caller) is null;

    /// <summary>The game as it stood when this many turns had been made.</summary>
    public Game After(int turns)
    {
        var game = Game;
        while (game.TurnCount > turns) game = game.Previous!;
        return game;
    }
}
