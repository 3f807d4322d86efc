using System.Runtime.InteropServices;

namespace Tilewright.League;

/// <summary>A league ranked by its names: the teams, players, divisions, conferences and playoffs.</summary>
public sealed class Standings
{
    private const string WholeLeague = "League";

    /// <summary>Scores and ranks a league, by default with the standard tile values.</summary>
    /// <exception cref="ArgumentException">There are no teams, or two have one abbreviation.</exception>
    public Standings(Rosters rosters, NameScoring? scoring = null)
    {
        if (
            rosters.Teams.Count == 0
            || rosters.Teams.DistinctBy(team => team.Abbreviation).Count() < rosters.Teams.Count
        )
            throw new ArgumentException(
                "A league needs at least one team, and each team its own abbreviation.",
                nameof(rosters)
            );
        Rosters = rosters;
        Scoring = scoring ?? NameScoring.Standard;
        HasDivisions = rosters.Teams.Any(team => team.Division is not null);
        HasConferences = rosters.Teams.Any(team => team.Conference is not null);

        Teams = RankTeams();
        Players = RankPlayers();
        Divisions = Group(team => team.Division, (team, rank) => team.DivisionRank = rank);
        Conferences = Group(team => team.Conference, (team, rank) => team.ConferenceRank = rank);
        Brackets =
        [
            .. Conferences.Select(conference =>
                Qualification.Seed(conference, divisionStandsIn: HasDivisions && !HasConferences)
            ),
        ];
        Finals =
            Conferences.Count > 1 ? new("Finals", [.. Conferences.Select(conference => conference.Teams[0])]) : null;
    }

    /// <summary>What was ranked, with its season and warnings.</summary>
    public Rosters Rosters { get; }

    /// <summary>The letter values that were used.</summary>
    public NameScoring Scoring { get; }

    /// <summary>Every team, best first.</summary>
    public IReadOnlyList<RankedTeam> Teams { get; }

    /// <summary>Every player once, best first. One who is on two rosters is listed with the better team.</summary>
    public IReadOnlyList<RankedPlayer> Players { get; }

    /// <summary>The divisions, in the order of their best teams.</summary>
    public IReadOnlyList<TeamGroup> Divisions { get; }

    /// <summary>The conferences, in the order of their best teams.</summary>
    public IReadOnlyList<TeamGroup> Conferences { get; }

    /// <summary>The playoffs of each of the <see cref="Conferences"/>.</summary>
    public IReadOnlyList<Bracket> Brackets { get; }

    /// <summary>The bracket of the conference winners, or null where there is only one.</summary>
    public Bracket? Finals { get; }

    internal bool HasDivisions { get; }

    internal bool HasConferences { get; }

    /// <summary>The place among the players that a name of this score has, or would have.</summary>
    internal int RankOf(int score) => Players.Count(player => player.Score > score) + 1;

    private RankedTeam[] RankTeams()
    {
        // Two conferences may each have a North.
        var conferencesOf = Rosters
            .Teams.DistinctBy(team => (team.Division, team.Conference))
            .ToLookup(team => team.Division);
        RankedTeam[] teams = [.. Rosters.Teams.Select(Score)];
        Array.Sort(teams, RankedTeam.Compare);
        for (int i = 0; i < teams.Length; i++)
            teams[i].Rank = i + 1;
        return teams;

        RankedTeam Score(Team team)
        {
            string conference = team.Conference ?? team.Division ?? WholeLeague;
            string division =
                team.Division is null ? conference
                : team.Conference is not null && conferencesOf[team.Division].Count() > 1
                    ? $"{conference} {team.Division}"
                : team.Division;
            return new(team, division, conference, Scoring);
        }
    }

    // Scores are small numbers that many share, so each score's players are sorted apart: a large league then costs
    // little more per head.
    private List<RankedPlayer> RankPlayers()
    {
        var ranked = new List<RankedPlayer>();
        var seen = new HashSet<long>();
        foreach (
            var equals in Teams
                .SelectMany(team => team.Players)
                .GroupBy(player => player.Score)
                .OrderByDescending(group => group.Key)
        )
        {
            int ahead = ranked.Count;
            foreach (var player in equals)
            {
                player.Rank = ahead + 1;
                if (seen.Add(player.Player.Id))
                    ranked.Add(player);
            }
            CollectionsMarshal.AsSpan(ranked)[ahead..].Sort(RankedPlayer.Compare);
        }
        return ranked;
    }

    private TeamGroup[] Group(Func<RankedTeam, string> nameOf, Action<RankedTeam, int> setRank)
    {
        TeamGroup[] groups = [.. Teams.GroupBy(nameOf).Select(teams => new TeamGroup(teams.Key, [.. teams]))];
        foreach (var (index, team) in groups.SelectMany(group => group.Teams.Index()))
            setRank(team, index + 1);
        return groups;
    }
}
