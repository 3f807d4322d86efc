using System.Diagnostics;

namespace Tilewright.Work.Units;

/// <summary>Plays some games of a run of self-play.</summary>
internal sealed record SelfPlayUnit(
    Level Level,
    Level? Versus,
    long Seed,
    TimeSpan Time,
    int First,
    int Count,
    bool KeepsGames
) : Unit<SelfPlayResult>
{
    public override SelfPlayResult Run(Kit kit, CancellationToken cancellation)
    {
        var match = new SelfPlay(kit.Rules)
        {
            Level = Level,
            Versus = Versus,
            Leaves = kit.Leaves,
            Judgement = kit.Judgement,
            Seed = Seed,
            Time = Time,
            Threads = 1,
        };
        List<PlayedMoves> games = [];
        void Keep(int _, Game game) => games.Add(new(game.Deal.ToString(), [.. game.Turns.Select(turn => turn.Move)]));
        return new(match.PlayRange(First, Count, KeepsGames ? Keep : null, cancellation), games);
    }
}

internal sealed record SelfPlayResult(SelfPlayTotals Totals, IReadOnlyList<PlayedMoves> Games);

/// <summary>A game as its deal and its moves, from which every draw follows.</summary>
internal sealed record PlayedMoves(string Deal, IReadOnlyList<Move> Moves)
{
    public Game Replay(GameRules rules) =>
        Moves.Aggregate(Game.Start(rules, 2, Bag.Parse(Deal, rules.TileSet)), (game, move) =>
            game.Play(move).OrThrow()
        );
}

/// <summary>A run of self-play, as units of some games each.</summary>
/// <param name="Match">The players and the seed.</param>
/// <param name="Rules">What it was made with.</param>
/// <param name="Games">How many games to play.</param>
internal sealed record SelfPlayJob(SelfPlay Match, GameRules Rules, int Games)
{
    // A unit's moves must fit in one message.
    private const int MaxGamesKept = 100;

    /// <summary>Given each game and its number, on any thread. Without it only the totals travel.</summary>
    public Action<int, Game>? Finished { get; init; }

    /// <summary>Plays on this process's threads, for which a unit may as well be one game.</summary>
    public SelfPlaySummary Run(Action<double> progress, CancellationToken cancellation)
    {
        int done = 0;
        return Match.Run(Games, Note, cancellation);

        void Note(int number, Game game)
        {
            Finished?.Invoke(number, game);
            progress((double)Interlocked.Increment(ref done) / Games);
        }
    }

    /// <summary>What <see cref="Run"/> gives.</summary>
    /// <param name="runner">What does the units.</param>
    /// <param name="progress">Told how much is done, from 0 to 1.</param>
    /// <param name="cancellation">Ends the run with an exception.</param>
    public async Task<SelfPlaySummary> RunAsync(
        IUnitRunner runner,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        long start = Stopwatch.GetTimestamp();
        int size = Math.Min(GamesPerUnit(Match.Level), GamesPerUnit(Match.Versus ?? Match.Level));
        bool keeps = Finished is not null;
        var units = Batches
            .Ranges(Games, keeps ? Math.Min(size, MaxGamesKept) : size)
            .Select(range => new SelfPlayUnit(
                Match.Level,
                Match.Versus,
                Match.Seed,
                Match.Time,
                range.First,
                range.Count,
                keeps
            ));
        var gate = new Lock();
        SelfPlayTotals totals = default;
        await runner.InAnyOrderAsync<SelfPlayUnit, SelfPlayResult>(
            units,
            new(Rules, Match.Leaves) { Judgement = Match.Judgement },
            Merge,
            cancellation
        );
        return totals.Summarise(Stopwatch.GetElapsedTime(start));

        void Merge(SelfPlayUnit unit, SelfPlayResult result)
        {
            foreach (var (place, game) in result.Games.Index())
                Finished!(unit.First + place, game.Replay(Rules));
            lock (gate)
            {
                totals += result.Totals;
                progress((double)totals.Games / Games);
            }
        }
    }

    private static int GamesPerUnit(Level level) =>
        level switch
        {
            Level.Master => 1,
            Level.Beginner or Level.Casual or Level.Club => 100,
            Level.Greedy or Level.Expert => 1000,
            _ => 40,
        };
}
