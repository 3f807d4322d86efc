using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>The searches that players ask for: hints during a game, and the top plays after it.</summary>
internal sealed class Adviser(GameReader games, GameStore store, Trained trained, ServiceClock clock) : IDisposable
{
    private const int HintCount = 5;
    private const int MaxWaiting = 64;

    private readonly ThinkingThreads threads = new(Math.Max(1, Environment.ProcessorCount / 2), MaxWaiting);

    /// <summary>The caller's best clean moves, which are told only once their seat is marked as assisted.</summary>
    /// <exception cref="ProblemException">The game offers none, or it is not the caller's turn.</exception>
    public async Task<HintView[]> HintAsync(string id, Caller caller, CancellationToken clientLeft)
    {
        var stored = await games.LoadAsync(id);
        var hint = new TakeHint(stored.RequireSeat(caller));
        if (stored.Match.Apply(hint, clock.Now) is Refused refused)
            throw Refusals.ExceptionFor(refused);

        // A search that finds no room marks nobody.
        var hints = await threads.RunAsync(bench => BestMoves(stored.Match.Game, bench), clientLeft);
        await store.ChangeAsync(id, change => change.Apply(hint));
        return hints;
    }

    /// <exception cref="ProblemException">The game is still on, or hidden.</exception>
    public async Task<TopPlayView[]> TopPlaysAsync(string id, Caller caller, CancellationToken clientLeft)
    {
        var stored = await games.LoadAsync(id);
        var match = stored.Match;
        stored.RequireShownTo(caller, clock.Now);
        if (!match.IsPlayedOut)
            throw new ProblemException(409, "The top plays are shown once the game is over.");

        // They would serve as hints for the ranked game of the same deal.
        if (!match.Rules.Ranked && match.Rules.IsDealOpen(clock.Now))
            throw new ProblemException(
                403,
                "A practice run of today's deal shows its top plays once the day has ended."
            );
        return await threads.RunAsync(_ => TopPlayView.ForEachTurn(match), clientLeft);
    }

    public void Dispose() => threads.Dispose();

    private HintView[] BestMoves(Game game, Workbench bench)
    {
        var lexicon = game.Rules.Lexicon;
        var analyser = bench.Get(lexicon.Id, () => new Analyser(lexicon, trained.LeavesFor(lexicon)) { Threads = 1 });
        var allowed = analyser
            .Rank(game.Position)
            .Where(rated => game.CanExchange || rated.Move is not Exchange)
            .Where(rated => game.Board.IsCleanAfter(rated.Move));
        return [.. allowed.Take(HintCount).Select(HintView.Of)];
    }
}
