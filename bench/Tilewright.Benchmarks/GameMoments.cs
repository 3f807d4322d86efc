namespace Tilewright.Benchmarks;

internal static class GameMoments
{
    /// <summary>The game as it stood before each of its turns.</summary>
    public static IEnumerable<Game> Moments(this Game game) =>
        game.Previous is { } before ? before.Moments().Append(before) : [];
}
