namespace Tilewright.League;

/// <summary>The NHL's codes for positions, and what people call them.</summary>
internal static class HockeyPositions
{
    private static readonly (string Codes, string Spellings)[] Known =
    [
        ("C", "c centre centres center centers"),
        ("L", "l lw left"),
        ("R", "r rw right"),
        ("D", "d defence defense defenceman defenseman defencemen defensemen"),
        ("G", "g goalie goalies goaltender goaltenders"),
        ("LR", "w wing wings winger wingers"),
        ("CLR", "f forward forwards"),
    ];

    public static IEnumerable<string> Spellings => Known.SelectMany(position => position.Spellings.Split(' '));

    /// <summary>What to call those who play a position. Any but the NHL's goes by its own name.</summary>
    public static string NameOf(string position) =>
        position switch
        {
            "C" => "Centres",
            "L" => "Left wings",
            "R" => "Right wings",
            "D" => "Defence",
            "G" => "Goalies",
            _ => position,
        };

    /// <summary>Whether a player's position is the one that was asked for, or one of them.</summary>
    public static bool Covers(string wanted, string? position)
    {
        string key = NameText.Key(wanted);
        if (
            position is [var code]
            && Known.Any(one => one.Codes.Contains(code) && one.Spellings.Split(' ').Contains(key))
        )
            return true;
        return position is not null && NameText.Key(position) == key;
    }
}
