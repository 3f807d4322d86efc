using Tilewright.Server.Features.Puzzles;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

internal static class FixedPuzzle
{
    /// <summary>Stores today's puzzle from a seed, and gives its turns.</summary>
    public static async Task<IReadOnlyList<DuplicateTurn>> FixPuzzle(this TestServer server)
    {
        var game = EverydayDeal.Find(new(server.Service<WordLists>().Current), Puzzle.TurnsPerDay, seed: 1)!;
        Assert.True(await server.Service<DailyPuzzles>().TryStoreAsync(new(server.Clock.Today, game)));
        return game.Turns;
    }

    /// <summary>The play that scores least.</summary>
    public static ScoredPlay Weakest(this DuplicateTurn turn) =>
        new PlayGenerator(turn.Rules.Lexicon).All(turn.Board, turn.Rack)[^1];
}
