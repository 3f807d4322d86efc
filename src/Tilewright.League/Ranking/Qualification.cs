namespace Tilewright.League;

/// <summary>Who makes the playoffs.</summary>
internal static class Qualification
{
    private const int FullBracket = 8;
    private const int DivisionBracket = 4;
    private const int TopOfDivision = 3;

    /// <summary>Gives the conference's qualifiers their seeds and berths.</summary>
    /// <param name="conference">The teams that compete for one bracket.</param>
    /// <param name="divisionStandsIn">Whether it is a division in a league without conferences.</param>
    public static Bracket Seed(TeamGroup conference, bool divisionStandsIn)
    {
        var teams = conference.Teams;
        int places = divisionStandsIn ? DivisionBracket : FullBracket;
        while (places > teams.Count)
            places /= 2;

        int safePlaces = teams.DistinctBy(team => team.Division).Count() switch
        {
            1 => places,
            2 when places == FullBracket => TopOfDivision,
            _ => 1,
        };
        RankedTeam[] byRight = [.. teams.Where(team => team.DivisionRank <= safePlaces).Take(places)];
        RankedTeam[] wildCards = [.. teams.Except(byRight).Take(places - byRight.Length)];
        RankedTeam[] seeds = [.. byRight.Concat(wildCards).OrderBy(team => team.Rank)];

        foreach (var team in byRight)
            team.Berth = $"{team.Division} #{team.DivisionRank}";
        foreach (var (index, team) in wildCards.Index())
            team.Berth = $"{conference.Name} WC{index + 1}";
        foreach (var (index, team) in seeds.Index())
            team.Seed = index + 1;
        return new(conference.Name, seeds);
    }
}
