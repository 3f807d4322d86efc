namespace Tilewright.League;

/// <summary>The part of the standings that a filter lets through, with the ranks of the whole.</summary>
internal sealed class Selection
{
    private readonly HashSet<RankedTeam> shown;
    private readonly ILookup<long, RankedTeam> teamsOfTraded;

    public Selection(Standings standings, LeagueFilter filter)
    {
        Standings = standings;
        Filter = filter;
        Teams = [.. standings.Teams.Where(filter.Admits)];
        shown = [.. Teams];

        // A traded player is listed with one team, but belongs to the selection through any.
        var otherPlaces = standings.Teams.SelectMany(team => team.Players).Except(standings.Players);
        teamsOfTraded = otherPlaces.ToLookup(place => place.Player.Id, place => place.Team);
        Players = [.. standings.Players.Where(player => filter.Admits(player) && TeamsOf(player).Any(Shows))];
    }

    public Standings Standings { get; }

    public LeagueFilter Filter { get; }

    public IReadOnlyList<RankedTeam> Teams { get; }

    /// <summary>Each player once, best first.</summary>
    public IReadOnlyList<RankedPlayer> Players { get; }

    public IEnumerable<TeamGroup> Divisions => Standings.Divisions.Where(group => group.Teams.Any(Shows));

    public IEnumerable<TeamGroup> Conferences => Standings.Conferences.Where(group => group.Teams.Any(Shows));

    public IEnumerable<(TeamGroup Conference, Bracket Bracket)> Playoffs =>
        Standings.Conferences.Zip(Standings.Brackets).Where(pair => pair.First.Teams.Any(Shows));

    public bool Shows(RankedTeam team) => shown.Contains(team);

    public IEnumerable<RankedTeam> TeamsIn(TeamGroup group) => group.Teams.Where(Shows);

    public IEnumerable<RankedPlayer> PlayersOf(RankedTeam team) => team.Players.Where(player => Filter.Admits(player));

    public IEnumerable<(RankedTeam Higher, RankedTeam Lower)> MatchupsIn(Bracket bracket) =>
        bracket.Matchups.Where(matchup => Shows(matchup.Higher) || Shows(matchup.Lower));

    /// <summary>Every team that one of the <see cref="Players"/> is on.</summary>
    public IEnumerable<RankedTeam> TeamsOf(RankedPlayer player) =>
        teamsOfTraded[player.Player.Id].Prepend(player.Team).Distinct();
}
