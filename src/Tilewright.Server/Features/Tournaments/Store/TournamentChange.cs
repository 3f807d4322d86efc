using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Tournaments.Store;

/// <summary>A change to one tournament as it is put together.</summary>
internal sealed class TournamentChange(StoredTournament before, Instant now, IReadOnlySet<string> begunGames)
{
    public StoredTournament Before => before;

    public Instant Now => now;

    public Tournament Tournament { get; set; } = before.Tournament;

    public Programme Programme { get; set; } = before.Programme;

    /// <summary>The sentences for the record, with <c>{3}</c> for player 3.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The game whose own end this change takes down.</summary>
    public string? SettledGameId { get; set; }

    public bool HasBegun(RoundTable table) => table.GameId is not null && begunGames.Contains(table.GameId);

    /// <exception cref="ProblemException">The caller does not direct it.</exception>
    public void RequireDirector(Caller caller)
    {
        if (caller.RequirePlayer() != before.Row.DirectorId)
            throw new ProblemException(403, "Only the tournament's director can do that.");
    }

    /// <exception cref="ProblemException">The caller is neither that player nor the director.</exception>
    public void RequirePlayerOrDirector(Caller caller, int player)
    {
        if (Tournament.NumberOf(caller.RequirePlayer()) != player)
            RequireDirector(caller);
    }
}
