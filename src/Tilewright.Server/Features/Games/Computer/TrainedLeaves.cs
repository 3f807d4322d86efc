using Microsoft.Extensions.Logging;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>
/// The leave values that <c>train</c> left in the data folder. A game goes on without those that can't be used.
/// </summary>
internal sealed partial class TrainedLeaves(ListPicker lists, ILogger<TrainedLeaves> log)
{
    /// <returns>Null where there are none, which leaves the choice to the engine.</returns>
    public Leaves? For(Lexicon lexicon)
    {
        try
        {
            var leaves = lists.LeavesFor(lexicon);
            if (leaves is null || leaves.TileSet.Equals(lexicon.TileSet))
                return leaves;
            LogUnusable($"they are for {leaves.TileSet.Name} tiles.");
        }
        catch (Exception failure) when (failure is ProblemException or IOException or UnauthorizedAccessException)
        {
            LogUnusable(failure.Message);
        }
        return null;
    }

    [LoggerMessage(LogLevel.Warning, "The computer plays without the trained leave values: {Cause}")]
    private partial void LogUnusable(string cause);
}
