using System.ComponentModel;
using Tilewright.League;

namespace Tilewright.Server.Features.League;

/// <summary>The answer while a first fetch runs.</summary>
internal sealed record LeagueProgressView([property: Description("From 0 to 1.")] double Progress, bool Finished);

internal sealed record PlayerHistoryView(IReadOnlyList<PlayerSeasonView> Seasons, IReadOnlyList<string> Warnings)
{
    public static PlayerHistoryView Of(long id, IReadOnlyList<Standings> seasons)
    {
        var played =
            from season in seasons
            let places = season.Teams.SelectMany(team => team.Players).Where(place => place.Player.Id == id).ToList()
            where places.Count > 0
            select new PlayerSeasonView(
                $"{season.Rosters.Season}",
                places.ConvertAll(place => place.Team.Abbreviation),
                places[0].Score,
                places[0].Rank,
                season.Players.Count
            );
        return new([.. played], Report.History(seasons).Warnings);
    }
}

internal sealed record PlayerSeasonView(
    string Season,
    IReadOnlyList<string> Teams,
    int Score,
    int Rank,
    [property: Description("How many players that rank is among.")] int Players
);

/// <summary>Any name, scored.</summary>
internal sealed record ScoredNameView(
    string Name,
    int Score,
    [property: Description("Its words, each as characters with their values. A space or a mark has none.")]
        NameTile[][] Words,
    [property: Description("Where it would stand in the league, unless that has not been fetched.")]
        NamePlaceView? Place,
    [property: Description("Whether the league is being fetched, so that asking again will give a place.")] bool Pending
)
{
    public static ScoredNameView Of(string name, NameScoring scoring, Standings? standings, bool isPending)
    {
        int score = scoring.Score(name);
        var place = standings is { Players.Count: > 0 } ? NamePlaceView.Of(score, standings) : null;
        return new(name, score, NameTile.WordsOf(name, scoring), place, isPending);
    }
}

internal sealed record NamePlaceView(
    [property: Description("The league and its season, in words.")] string League,
    int Rank,
    int Players,
    [property: Description("How many of them score less.")] int Beaten,
    [property: Description("The players whose scores are nearest.")] IReadOnlyList<NeighbourView> Neighbours
)
{
    private const int MaxNeighbours = 3;

    public static NamePlaceView Of(int score, Standings standings)
    {
        var nearest = standings.Players.OrderBy(ranked => Math.Abs(ranked.Score - score)).Take(MaxNeighbours);
        return new(
            $"{standings.Rosters.Name} {standings.Rosters.Season}",
            standings.RankOf(score),
            standings.Players.Count,
            standings.Players.Count(ranked => ranked.Score < score),
            [
                .. nearest.Select(ranked => new NeighbourView(
                    ranked.Player.Id,
                    ranked.Player.FullName,
                    ranked.Team.Abbreviation,
                    ranked.Score
                )),
            ]
        );
    }
}

internal sealed record NeighbourView(long Id, string Name, string Team, int Score);
