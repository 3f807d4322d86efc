using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>The searches that players ask for: hints during a game, and the top plays after it.</summary>
internal sealed class Adviser(GameStore store, TrainedLeaves leaves, TimeProvider time) : IDisposable
{
    private const int HintCount = 5;
    private const int MaxWaiting = 64;

    private readonly ThinkingThreads threads = new(Math.Max(1, Environment.ProcessorCount / 2), MaxWaiting);

    /// <summary>The caller's best moves, which are told only once their seat is marked as assisted.</summary>
    /// <exception cref="ProblemException">The game offers none, or it is not the caller's turn.</exception>
    public async Task<HintView[]> HintAsync(string id, Caller caller, CancellationToken clientLeft)
    {
        var stored = await store.LoadAsync(id);
        int seat = stored.RequireSeat(caller);
        if (stored.Row.Ranked)
            throw new ProblemException(403, "A ranked game offers no hints.");
        if (!stored.Row.AllowsHints)
            throw new ProblemException(403, "This game's house rules allow no hints.");
        stored.RequirePlaying();
        var game = stored.Game;
        if (seat != game.ToMove)
            throw new ProblemException(409, "It is not your turn.");
        if (game.AwaitsFinalChallenge)
            throw new ProblemException(409, "The last tile has been played: pass to accept it, or challenge.");

        var hints = await threads.RunAsync(bench => BestMoves(game, bench), clientLeft);
        await store.ChangeAsync(id, latest =>
            latest.Row.Seats[seat] is { Assisted: false } sitter ? latest.With(sitter with { Assisted = true }) : latest
        );
        return hints;
    }

    /// <exception cref="ProblemException">The game is still on, or hidden.</exception>
    public async Task<TopPlayView[]> TopPlaysAsync(string id, Caller caller, CancellationToken clientLeft)
    {
        var stored = await store.LoadAsync(id);
        stored.RequireShownTo(caller, time.Today);
        if (!stored.Game.IsOver)
            throw new ProblemException(409, "The top plays are shown once the game is over.");
        return await threads.RunAsync(_ => TopPlayView.ForEachTurn(stored), clientLeft);
    }

    public void Dispose() => threads.Dispose();

    private HintView[] BestMoves(Game game, Workbench bench)
    {
        var lexicon = game.Rules.Lexicon;
        var ranked = bench
            .Get(lexicon.Id, () => new Analyser(lexicon, leaves.For(lexicon)) { Threads = 1 })
            .Rank(game.Position);
        bool mayExchange = game.CanExchange;
        return
        [
            .. ranked.Where(rated => mayExchange || rated.Move is not Exchange).Take(HintCount).Select(HintView.Of),
        ];
    }
}
