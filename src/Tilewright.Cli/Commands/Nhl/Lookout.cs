using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>What one look gave: the standings and how they differ from the last, or else why it failed.</summary>
internal sealed record Sighting(Standings? Standings, IReadOnlyList<LeagueChange> Changes, string? Failure);

/// <summary>Looks at a league again and again, and outlives the looks that fail.</summary>
internal sealed class Lookout(Invocation call, LeagueOptions league, LeagueFilter filter)
{
    private const int UsualSeconds = 300;

    private bool hasLooked;

    /// <summary>What the last good look saw.</summary>
    public Standings? Latest { get; private set; }

    public static Option<double?> NewIntervalOption() =>
        NewOption.Number("--interval", $"The wait between looks [default: {UsualSeconds}]", 0.01, 604_800, "SECONDS");

    public static TimeSpan IntervalOf(double? seconds) => TimeSpan.FromSeconds(seconds ?? UsualSeconds);

    /// <exception cref="CommandException">The options are bad, or Ctrl-C stopped it.</exception>
    public Sighting Look(Look look)
    {
        var earlier = Latest;
        bool isFirst = !hasLooked;
        hasLooked = true;
        try
        {
            Latest = league.Rank(call, look with { IsFirst = isFirst, Earlier = earlier });
        }
        catch (CommandException problem) when (MayPass(problem.ExitCode, isFirst))
        {
            return new(null, [], problem.Message);
        }
        if (earlier is null)
            FilterOptions.Check(filter, Latest);
        return new(Latest, earlier is null ? [] : LeagueChange.Between(earlier, Latest, filter), null);
    }

    // A sheet that was good once may be caught half saved.
    private static bool MayPass(int exitCode, bool isFirst) =>
        exitCode == ExitCode.Failed || (exitCode == ExitCode.BadInput && !isFirst);
}
