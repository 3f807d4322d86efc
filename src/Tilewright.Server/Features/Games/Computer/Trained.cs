using Microsoft.Extensions.Logging;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>
/// What <c>train</c> left in the data folder. A game goes on without what can't be used, and null leaves the choice to
/// the engine.
/// </summary>
internal sealed partial class Trained(ListPicker lists, ILogger<Trained> log)
{
    public Leaves? LeavesFor(Lexicon lexicon)
    {
        var leaves = OrNull(() => lists.LeavesFor(lexicon), "leave values");
        if (leaves is null || leaves.TileSet.Equals(lexicon.TileSet))
            return leaves;
        LogUnusable("leave values", $"they are for {leaves.TileSet.Name} tiles.");
        return null;
    }

    public Judgement? JudgementFor(Lexicon lexicon) => OrNull(() => lists.JudgementFor(lexicon), "judgement");

    private T? OrNull<T>(Func<T?> load, string what)
        where T : class
    {
        try
        {
            return load();
        }
        catch (Exception failure) when (failure is ProblemException or IOException or UnauthorizedAccessException)
        {
            LogUnusable(what, failure.Message);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The computer plays without the trained {What}: {Cause}")]
    private partial void LogUnusable(string what, string cause);
}
