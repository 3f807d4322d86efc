using System.Text.Json.Nodes;

namespace Tilewright.League;

/// <summary>Something that differs between two looks at a league.</summary>
/// <param name="Kind">joined, left, moved, renamed, team or playoffs.</param>
/// <param name="Team">The team that it is about, or that a player has moved to.</param>
/// <param name="Player">The player's name, if it is about one.</param>
/// <param name="Text">It as a sentence.</param>
internal sealed record LeagueChange(string Kind, string Team, string? Player, string Text)
{
    /// <summary>The changes to the players and teams that a filter lets through: the players' first.</summary>
    public static List<LeagueChange> Between(Standings before, Standings after, LeagueFilter filter)
    {
        // A team that one look lacks has not lost its players.
        var teams = after
            .Teams.Join(before.Teams, team => team.Abbreviation, team => team.Abbreviation, (now, was) => (was, now))
            .ToList();
        var skipped = before
            .Rosters.SkippedTeams.Concat(after.Rosters.SkippedTeams)
            .Select(team => team.Abbreviation)
            .ToHashSet();
        var were = PlacesIn(before, skipped);
        var are = PlacesIn(after, skipped);
        var people = are.Concat(were).Select(places => places.Key).Distinct();
        return
        [
            .. people.SelectMany(person => OfPlayer([.. were[person]], [.. are[person]], filter)),
            .. teams.Where(pair => filter.Admits(pair.now)).SelectMany(pair => OfTeam(pair.was, pair.now)),
        ];
    }

    public JsonObject Data() =>
        new()
        {
            ["kind"] = Kind,
            ["team"] = Team,
            ["player"] = Player,
            ["text"] = Text,
        };

    // A sheet's ids may be only its rows, which move.
    private static ILookup<string, RankedPlayer> PlacesIn(Standings standings, HashSet<string> skipped) =>
        standings
            .Teams.Where(team => !skipped.Contains(team.Abbreviation))
            .SelectMany(team => team.Players)
            .ToLookup(place => standings.Rosters.Season is null ? place.Player.FullName : $"{place.Player.Id}");

    private static IEnumerable<LeagueChange> OfPlayer(RankedPlayer[] were, RankedPlayer[] are, LeagueFilter filter)
    {
        if (!were.Concat(are).Any(place => filter.Admits(place) && filter.Admits(place.Team)))
            yield break;
        var latest = are.Concat(were).First();
        string name = latest.Player.FullName;
        string who = $"{name} ({latest.Score})";
        string[] left = [.. TeamsOf(were).Except(TeamsOf(are))];
        string[] joined = [.. TeamsOf(are).Except(TeamsOf(were))];
        foreach (var (from, to) in left.Zip(joined))
            yield return new("moved", to, name, $"{who} moved from {from} to {to}.");
        foreach (string team in joined.Skip(left.Length))
            yield return new("joined", team, name, $"{who} joined {team}.");
        foreach (string team in left.Skip(joined.Length))
            yield return new("left", team, name, $"{who} left {team}.");
        if (were is [var was, ..] && was.Player.FullName != name)
            yield return new(
                "renamed",
                latest.Team.Abbreviation,
                name,
                $"{was.Player.FullName} ({was.Score}) is now {who}."
            );
    }

    private static IEnumerable<string> TeamsOf(RankedPlayer[] places) =>
        places.Select(place => place.Team.Abbreviation);

    private static IEnumerable<LeagueChange> OfTeam(RankedTeam was, RankedTeam now)
    {
        string team = now.Abbreviation;
        string total = was.Total == now.Total ? $"still has {now.Total}" : $"went from {was.Total} to {now.Total}";
        string rank = was.Rank == now.Rank ? $"stays at rank {now.Rank}" : $"goes from rank {was.Rank} to {now.Rank}";
        if (was.Total != now.Total || was.Rank != now.Rank)
            yield return new("team", team, null, $"{team} {total}, and {rank}.");
        if (was.Seed is null != now.Seed is null)
            yield return new(
                "playoffs",
                team,
                null,
                $"{team} is {(now.Seed is null ? "out of" : "into")} the playoffs."
            );
    }
}
