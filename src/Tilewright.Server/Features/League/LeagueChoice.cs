using Microsoft.AspNetCore.Mvc;
using Tilewright.League;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.League;

/// <summary>The season and the scoring that an address asks for.</summary>
internal sealed record LeagueChoice(
    [FromQuery(Name = "season")] string? SeasonText,
    [FromQuery(Name = "scoring")] string? ScoringText
)
{
    public static LeagueChoice Of(HttpRequest request) => new(request.Query["season"], request.Query["scoring"]);

    /// <exception cref="ProblemException">It is no season.</exception>
    public Season? ReadSeason() => string.IsNullOrWhiteSpace(SeasonText) ? null : Season.Read(SeasonText).OrRefuse();

    /// <exception cref="ProblemException">It is no scoring.</exception>
    public NameScoring ReadScoring() =>
        string.IsNullOrWhiteSpace(ScoringText)
            ? NameScoring.Standard
            : NameScoring.Named(ScoringText.Trim())
                ?? throw new ProblemException(
                    400,
                    $"'scoring' is one of scrabble, uniform, wordle, not {Printable.Quote(ScoringText)}."
                );

    /// <summary>What of it a link must carry.</summary>
    public IEnumerable<KeyValuePair<string, string?>> Fields()
    {
        if (ReadSeason() is { } season)
            yield return new("season", $"{season}");
        if (ReadScoring() != NameScoring.Standard)
            yield return new("scoring", ReadScoring().Name);
    }

    /// <summary>The address of a page of the league, under the same choice.</summary>
    public string Link(string page = "", params KeyValuePair<string, string?>[] more) =>
        $"/league{page}{QueryString.Create([.. more, .. Fields()])}";

    public string Link(RankedTeam team) => Link($"/teams/{Uri.EscapeDataString(team.Abbreviation)}");

    public string Link(RankedPlayer ranked) => Link($"/players/{ranked.Player.Id}");
}
