namespace Tilewright.League;

/// <summary>What offices and sports sites call a roster's columns.</summary>
internal static class FieldNames
{
    // These count only where no column has a usual name, and the earlier before the later.
    private static readonly (Field Field, string Keys)[] Rarer =
    [
        (
            Field.Name,
            "employeename employeefullname playerfullname membername staffname displayname studentname athletename "
                + "skaterfullname goaliefullname participantname athlete skater goalie student participant person staff"
        ),
        (Field.FirstName, "playerfirstname employeefirstname legalfirstname preferredfirstname fname"),
        (Field.LastName, "playerlastname employeelastname legallastname lname"),
        (
            Field.Team,
            "teamabbrev teamabbrevs teamabbr teamabbreviation teamcode teamtricode tricode tm currentteam "
                + "teamfullname clubname franchise squad department departmentname dept group groupname unit "
                + "businessunit office house class teamid"
        ),
        (Field.Position, "positioncode"),
        (Field.Country, "birthcountry countryofbirth country nationality"),
        (Field.Id, "employeeid employeenumber employeeno staffid memberid personid nhlid id"),
    ];

    public static string KeyOf(string heading) => string.Concat(NameText.Key(heading).Where(char.IsLetter));

    public static Field? Usual(string key) =>
        key switch
        {
            "name" or "names" or "fullname" or "member" or "employee" => Field.Name,
            "player" or "players" or "playername" or "playersname" => Field.Name,
            "first" or "firstname" or "givenname" or "forename" => Field.FirstName,
            "last" or "lastname" or "surname" or "familyname" => Field.LastName,
            "team" or "teams" or "teamname" or "club" => Field.Team,
            "division" or "divisionname" or "div" => Field.Division,
            "conference" or "conferencename" or "conf" => Field.Conference,
            "position" or "pos" => Field.Position,
            "playerid" => Field.Id,
            _ => null,
        };

    /// <summary>The columns with rarer names, the likeliest for each field first.</summary>
    public static IEnumerable<(Field Field, int Column)> Fallbacks(string[] keys) =>
        Rarer
            .SelectMany(names => names.Keys.Split(' ').Select(key => (names.Field, Column: Array.IndexOf(keys, key))))
            .Where(found => found.Column >= 0);
}
