using Tilewright.Club.Matches;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>
/// Chooses the computers' moves. Master has threads of its own, so the quick levels never wait for it.
/// </summary>
internal sealed class ComputerMoves(ServerOptions options, Trained trained) : IDisposable
{
    public const int MaxWaiting = 1000;

    // With a line behind it, master thinks for this share of its time.
    private const double Hurry = 0.1;

    private readonly ThinkingThreads quick = new(Math.Max(2, Environment.ProcessorCount / 2), MaxWaiting);

    public ThinkingThreads Deep { get; } = new(Math.Max(1, Environment.ProcessorCount / 2), MaxWaiting);

    public Task<Move> ChooseAsync(Match match, Level level, CancellationToken stopping)
    {
        var game = match.Game;
        bool facesPhony = game.CanChallenge && game.Play(new Challenge()) is Accepted { Turn.Challenge.Upheld: true };
        if (facesPhony && Random.Shared.NextDouble() < Vigilance(level))
            return Task.FromResult<Move>(new Challenge());

        var lexicon = game.Rules.Lexicon;
        var threads = level == Level.Master ? Deep : quick;
        return threads.RunAsync(
            bench =>
            {
                var time = options.ThinkingTime * (level == Level.Master && threads.IsCrowded ? Hurry : 1);
                bool isClean = match.Rules.CleanWords;
                ComputerPlayer NewPlayer() =>
                    new(lexicon, level, trained.LeavesFor(lexicon))
                    {
                        Judgement = trained.JudgementFor(lexicon),
                        Time = time,
                        Threads = 1,
                        Seed = Random.Shared.NextInt64(),
                        CleanWords = isClean,
                    };
                var player = bench.Get((lexicon.Id, level, time, isClean), NewPlayer);
                return player.Choose(game, stopping).Move;
            },
            stopping
        );
    }

    public void Dispose()
    {
        quick.Dispose();
        Deep.Dispose();
    }

    /// <summary>How often a level notices that a word is not in the list. None challenges a good word.</summary>
    private static double Vigilance(Level level) =>
        level switch
        {
            Level.Beginner => 0.35,
            Level.Casual => 0.6,
            Level.Club => 0.85,
            _ => 1,
        };
}
