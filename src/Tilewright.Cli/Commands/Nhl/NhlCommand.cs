using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>
/// The name league's commands. Every run of the program builds them, so their fields and constructors name no type of
/// the League assembly.
/// </summary>
internal sealed class NhlCommand : Command
{
    public NhlCommand()
        : base("nhl", "The name league: rank the NHL, or your own roster, by the tile value of its names")
    {
        Add(new NhlAnalyzeCommand());
        Add(new NhlSearchCommand());
        Add(new NhlHistoryCommand());
        Add(new NhlWatchCommand());
        Add(new NhlDashboardCommand());
        Add(new NhlInteractiveCommand());
    }
}
