using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments.Store;

/// <summary>
/// One revision of a tournament, as a server holds it in memory. Requests share it, so it never changes.
/// </summary>
internal sealed class StoredTournament(TournamentRow row, Tournament tournament) : IRevised
{
    public string Id => row.Id;

    public int Revision => row.Revision;

    public TournamentRow Row => row;

    public Tournament Tournament => tournament;

    public Programme Programme { get; } = TournamentRows.ProgrammeOf(row);

    public TimeControl Time =>
        TimeControl.OfSeconds(row.ClockSeconds, row.IncrementSeconds, row.OvertimeSeconds, row.TurnSeconds);

    public IReadOnlyList<EntrantRecord> Ranked => field ??= Standings.Of(tournament);

    public bool IsDirectedBy(Caller caller) => caller.PlayerId == row.DirectorId;
}
