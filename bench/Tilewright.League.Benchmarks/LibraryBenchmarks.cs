using BenchmarkDotNet.Attributes;

namespace Tilewright.League.Benchmarks;

/// <summary>
/// Scoring names alone, and scoring with everything that follows from it: ranks, groups and playoffs.
/// </summary>
public class ScoringBenchmarks
{
    private Rosters rosters = null!;

    [Params(1_000, 100_000)]
    public int Players { get; set; }

    [GlobalSetup]
    public void MakeLeague() => rosters = new("Made up", MadeUp.Teams(Players / 25, playersEach: 25));

    [Benchmark]
    public int Score() =>
        rosters.Teams.Sum(team =>
            team.Players.Sum(player =>
                NameScoring.Standard.Score(player.FirstName) + NameScoring.Standard.Score(player.LastName)
            )
        );

    [Benchmark]
    public Standings ScoreAndRank() => new(rosters);
}

/// <summary>Each text report on a league of 1,000 players.</summary>
public class ReportBenchmarks
{
    private readonly Standings standings = new(new("Made up", MadeUp.Teams(teams: 40, playersEach: 25)));

    [ParamsAllValues]
    public ReportKind Kind { get; set; }

    [Benchmark]
    public void RenderText() => Report.Of(standings, new() { Only = Kind }).Write(Stream.Null, ReportFormat.Text);
}
