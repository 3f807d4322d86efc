using System.Text.Json.Nodes;

namespace Tilewright.League;

internal enum PlayerTrait
{
    Position,
    Country,
}

/// <summary>The players who are shown, by position or by country of birth, the best average first.</summary>
internal sealed class PlayerGroups(Selection shown, PlayerTrait trait, int bestPlayers)
{
    private const string Unknown = "Unknown";

    private readonly Group[] groups =
    [
        .. shown
            .Players.GroupBy(
                ranked => (trait == PlayerTrait.Position ? ranked.Player.Position : ranked.Player.Country) ?? Unknown,
                StringComparer.OrdinalIgnoreCase
            )
            .Select(players => new Group(
                players.Key,
                trait == PlayerTrait.Position ? HockeyPositions.NameOf(players.Key) : players.Key,
                [.. players]
            ))
            .OrderByDescending(group => group.Average),
    ];

    private string Title => trait == PlayerTrait.Position ? "Positions" : "Countries";

    public Section Section()
    {
        var table = Table.Of(
            null,
            groups,
            new($"{trait}", group => group.Name),
            new("Players", group => group.Players.Length),
            new("Total", group => group.Total, ColumnStyle.Detail),
            new("Average", group => Cell.Fraction(group.Average)),
            new("Best name", group => group.Players[0].Player.FullName),
            new("Score", group => group.Players[0].Score)
        );
        return new("groups", Title, [groups.Length == 0 ? StandingsSections.NoPlayers : table]);
    }

    public Table Sheet() =>
        Table.Of(
            Title,
            groups,
            new($"{trait}".ToLowerInvariant(), group => group.Key),
            new("player_count", group => group.Players.Length),
            new("total", group => group.Total),
            new("avg_per_player", group => Cell.Fraction(group.Average)),
            new("best_players", group => LeagueSheets.ListOf(group.Players.Take(bestPlayers)))
        );

    public JsonObject Data() =>
        LeagueData.Map(
            groups,
            group => group.Key,
            group => new JsonObject
            {
                ["name"] = group.Name,
                ["total"] = group.Total,
                ["player_count"] = group.Players.Length,
                ["avg_per_player"] = Cell.Round(group.Average),
                ["top_players"] = LeagueData.List(group.Players.Take(bestPlayers), LeagueData.Player),
            }
        );

    private sealed record Group(string Key, string Name, RankedPlayer[] Players)
    {
        public long Total { get; } = Players.Sum(player => (long)player.Score);

        public double Average => (double)Total / Players.Length;
    }
}
