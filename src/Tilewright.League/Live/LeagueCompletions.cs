namespace Tilewright.League;

/// <summary>The commands of the league's prompt: what each does, and how a line may go on.</summary>
internal static class LeagueCompletions
{
    private static readonly (string Usage, string Does)[] Commands =
    [
        ("show team NAME", "A team and its roster"),
        ("show player NAME", "A player, letter by letter"),
        ("search NAME", "Players by any part of a name, or with * and ?"),
        ("compare ONE vs ANOTHER", "Two players, or two teams"),
        ("top [N]", "The best names"),
        ("bottom [N]", "The worst names"),
        ("standings [team|division|conference]", "The teams in order"),
        ("playoff", "Seeds and brackets"),
        ("stats", "The spread of scores"),
        ("group position|country", "Each group's average"),
        ("score NAME", "Any name, and where it would rank"),
        ("filter KIND NAMES", "By division, conference, team, position or country"),
        ("filter off", "Everyone again"),
        ("refresh", "Fetch the rosters again, and say what changed"),
        ("help", "This list"),
        ("exit", "Leave, as do quit and Ctrl-D"),
    ];

    public static Table Help =>
        Table.Of<(string Usage, string Does)>(
            null,
            Commands,
            new("Type", command => command.Usage),
            new("For", command => command.Does)
        );

    /// <summary>The whole lines that what has been typed could become.</summary>
    public static string[] Of(string typed, Standings? standings)
    {
        IReadOnlyList<RankedTeam> teams = standings?.Teams ?? [];
        Player[] players = [.. standings?.Players.Select(ranked => ranked.Player) ?? []];
        string[] teamNames = [.. teams.Select(team => team.Abbreviation)];
        string[] playerNames = [.. players.Select(player => player.FullName)];
        int secondSide = typed.LastIndexOf(" vs ", StringComparison.OrdinalIgnoreCase);
        (string Start, IEnumerable<string?> Choices)[] stages =
        [
            ("", Commands.Select(command => command.Usage.Split(' ')[0])),
            ("show ", ["team", "player"]),
            ("show team ", teamNames),
            ("show player ", playerNames),
            ("search ", playerNames),
            ("compare ", [.. teamNames, .. playerNames]),
            (secondSide < 0 ? "\n" : typed[..(secondSide + " vs ".Length)], [.. teamNames, .. playerNames]),
            ("standings ", ["team", "division", "conference"]),
            ("group ", ["position", "country"]),
            ("filter ", ["division", "conference", "team", "position", "country", "off"]),
            ("filter division ", teams.Select(team => team.Division)),
            ("filter conference ", teams.Select(team => team.Conference)),
            ("filter team ", teamNames),
            ("filter position ", players.Select(player => player.Position)),
            ("filter country ", players.Select(player => player.Country)),
        ];
        var (start, choices) = stages
            .Where(stage => typed.StartsWith(stage.Start, StringComparison.OrdinalIgnoreCase))
            .MaxBy(stage => stage.Start.Length);

        // A name may be begun at any of its words, and without its accents.
        string begun = $" {NameText.Key(typed[start.Length..])}";
        var matches = choices.OfType<string>().Distinct().Where(choice => $" {NameText.Key(choice)}".Contains(begun));
        return [.. matches.Order(StringComparer.OrdinalIgnoreCase).Select(choice => start + Legible.Text(choice))];
    }
}
