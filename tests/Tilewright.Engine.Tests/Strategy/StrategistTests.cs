namespace Tilewright.Engine.Tests;

public sealed class StrategistTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact, Slow]
    public void The_strategist_beats_the_expert_and_plays_the_same_games_on_any_threads()
    {
        SelfPlaySummary Match(int games, int threads) =>
            new SelfPlay(new(Lexicon.English))
            {
                Level = Level.Strategist,
                Versus = Level.Expert,
                Threads = threads,
            }.Run(games, cancellation: Cancellation) with
            {
                Elapsed = default,
            };

        Assert.Equal(Match(10, threads: 1), Match(10, threads: 3));
        Assert.InRange(Match(500, threads: 2).WinShare, 0.52, 1);
    }

    [Theory, InlineData("21x21"), InlineData("digraphs"), InlineData("63 letters")]
    public void On_other_equipment_the_strategist_is_the_expert_until_it_is_trained(string equipment)
    {
        var rules = Equipment.Named(equipment);
        var trained = new JudgementTrainer(rules) { GamesPerRound = 60 }.Improve(null, cancellation: Cancellation);
        Game[] moments = [.. Equipment.RandomGame(rules, seed: 1).SkipLast(1)];
        Move[] MovesOf(Level level, Judgement? judgement)
        {
            var player = new ComputerPlayer(rules.Lexicon, level) { Judgement = judgement };
            return Array.ConvertAll(moments, game => player.Choose(game, Cancellation).Move);
        }

        var judged = MovesOf(Level.Strategist, trained);
        Assert.Equal(MovesOf(Level.Expert, null), MovesOf(Level.Strategist, null));
        Assert.NotEqual(MovesOf(Level.Expert, null), judged);
        Assert.All(moments.Zip(judged), turn => Assert.IsType<Accepted>(turn.First.Play(turn.Second)));
    }
}
