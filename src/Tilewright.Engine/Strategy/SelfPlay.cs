using System.Diagnostics;

namespace Tilewright;

/// <summary>What a run of self-play came to.</summary>
/// <param name="Games">How many games were played.</param>
/// <param name="Turns">How many turns they had in all.</param>
/// <param name="LevelScore">The mean score of <see cref="SelfPlay.Level"/>.</param>
/// <param name="VersusScore">The mean score of <see cref="SelfPlay.Versus"/>.</param>
/// <param name="WinShare">
/// The share of games that <see cref="SelfPlay.Level"/> won, from 0 to 1. A tie counts half.
/// </param>
/// <param name="Elapsed">How long it took.</param>
public sealed record SelfPlaySummary(
    int Games,
    long Turns,
    double LevelScore,
    double VersusScore,
    double WinShare,
    TimeSpan Elapsed
)
{
    /// <summary>The mean score of a player.</summary>
    public double MeanScore => (LevelScore + VersusScore) / 2;
}

/// <summary>
/// Plays computer players against each other. Two different levels play each bag twice, with the seats swapped.
/// </summary>
/// <param name="rules">What the games are played with.</param>
public sealed class SelfPlay(GameRules rules)
{
    // This many games make enough searches to repay the anagram index.
    private const int GamesToRepayIndex = 30;

    /// <summary>The player who moves first in the first game.</summary>
    public Level Level { get; init; } = Level.Expert;

    /// <summary>The other player; by default of the same level.</summary>
    public Level? Versus { get; init; }

    /// <summary>The leave values; by default <see cref="Leaves.For"/>.</summary>
    public Leaves? Leaves { get; init; }

    /// <summary>What the strongest levels judge boards by; by default <see cref="Judgement.For"/>.</summary>
    public Judgement? Judgement { get; init; }

    /// <summary>
    /// The same seed gives the same games on any number of threads, unless a player is held to <see cref="Time"/>.
    /// </summary>
    public long Seed { get; init; }

    /// <summary>How many games are played at once.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>How long <see cref="Level.Master"/> may think about a move.</summary>
    public TimeSpan Time { get; init; } = Analyser.DefaultTime;

    private Level Other => Versus ?? Level;

    /// <summary>The levels of a game's players, by seat.</summary>
    public IReadOnlyList<Level> Seating(int game) => SeatOfLevel(game) == 0 ? [Level, Other] : [Other, Level];

    /// <summary>Plays the games.</summary>
    /// <param name="games">How many.</param>
    /// <param name="finished">Given each game and its number, from 0, on any thread.</param>
    /// <param name="cancellation">Ends the run with an exception.</param>
    public SelfPlaySummary Run(int games, Action<int, Game>? finished = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(games, 1);
        long start = Stopwatch.GetTimestamp();
        return RunRange(0, games, finished, cancellation).Summarise(Stopwatch.GetElapsedTime(start));
    }

    /// <summary>Plays some of a run's games, from the one with this number.</summary>
    internal SelfPlayTotals RunRange(int first, int games, Action<int, Game>? finished, CancellationToken cancellation)
    {
        long turns = 0;
        long levelTotal = 0;
        long versusTotal = 0;
        long halfWins = 0;
        if (games >= GamesToRepayIndex && (Level >= Level.Greedy || Other >= Level.Greedy))
            _ = rules.Lexicon.AnagramIndex;
        Workers.Run(
            games,
            Threads,
            () => MakePlayers(Math.Max(1, Threads / games)),
            (players, job) =>
            {
                int number = first + job;
                var game = Play(number, players, cancellation);
                int seat = SeatOfLevel(number);
                int mine = game.Players[seat].Score;
                int theirs = game.Players[1 - seat].Score;
                Interlocked.Add(ref turns, game.TurnCount);
                Interlocked.Add(ref levelTotal, mine);
                Interlocked.Add(ref versusTotal, theirs);
                Interlocked.Add(ref halfWins, 1 + Math.Sign(mine - theirs));
                finished?.Invoke(number, game);
            },
            cancellation
        );
        return new(games, turns, levelTotal, versusTotal, halfWins);
    }

    private int SeatOfLevel(int game) => Other == Level ? 0 : game % 2;

    // Equals share one player, whose board then changes by a single play between searches.
    private ComputerPlayer[] MakePlayers(int threads)
    {
        ComputerPlayer At(Level level) =>
            new(rules.Lexicon, level, Leaves)
            {
                Seed = Seed,
                Time = Time,
                Threads = threads,
                Judgement = Judgement,
            };
        var first = At(Level);
        return [first, Other == Level ? first : At(Other)];
    }

    private Game Play(int number, ComputerPlayer[] players, CancellationToken cancellation)
    {
        ulong deal = SplitMix.Derive((ulong)Seed, (ulong)(Other == Level ? number : number / 2));
        var game = Game.Start(rules, 2, Bag.Shuffled((long)deal, rules.TileSet));
        while (!game.IsOver)
            game = game.PlayFound(players[game.ToMove ^ SeatOfLevel(number)].Choose(game, cancellation).Move);
        return game;
    }
}
