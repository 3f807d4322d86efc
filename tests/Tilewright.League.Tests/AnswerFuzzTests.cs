namespace Tilewright.League.Tests;

/// <summary>The service's answers, damaged: each is refused with a reason, or can be ranked.</summary>
public sealed class AnswerFuzzTests
{
    private const string Teams = """
        {"standings":[{"teamAbbrev":{"default":"OWL"},"teamName":{"default":"Owls"},"divisionName":"North",
        "conferenceName":"East","points":90,"gamesPlayed":82,"seasonId":20222023},{"teamAbbrev":"FOX"}]}
        """;

    private const string Roster = """
        {"forwards":[{"id":1,"firstName":{"default":"Ann"},"lastName":{"default":"Lee"},"positionCode":"C",
        "birthCountry":"CAN"},{"id":2,"lastName":"Zax"}],"goalies":null}
        """;

    private const string Seasons = """
        {"currentDate":"2023-08-01",
        "seasons":[{"id":20222023,"standingsStart":"2022-10-07","standingsEnd":"2023-04-14"}]}
        """;

    [Fact]
    public Task Lists_of_teams() =>
        Fuzzer.Texts([Teams], 3000, content =>
            Fuzzer.Accepts<NoAnswerException>(() => ShouldRank(NhlAnswers.Standings(content).Teams))
        );

    [Fact]
    public Task Rosters() =>
        Fuzzer.Texts([Roster], 3000, content =>
            Fuzzer.Accepts<NoAnswerException>(() =>
                ShouldRank([new("OWL", "Owls", NhlAnswers.Roster(content).Players)])
            )
        );

    [Fact]
    public Task Lists_of_seasons() =>
        Fuzzer.Texts([Seasons], 3000, content =>
            Fuzzer.Accepts<NoAnswerException>(() =>
                Assert.All(NhlAnswers.Seasons(content), listed =>
                    Assert.Matches(@"^\d{4}-\d\d-\d\d$", listed.StandingsEnd)
                )
            )
        );

    // The client makes no league of an empty list.
    private static void ShouldRank(IReadOnlyList<Team> teams)
    {
        if (teams.Count > 0)
            Assert.Equal(teams.Count, new Standings(new("Fuzz", teams)).Teams.Count);
    }
}
