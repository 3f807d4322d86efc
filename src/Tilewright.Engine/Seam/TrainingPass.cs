namespace Tilewright.Seam;

/// <summary>
/// One pass of <see cref="LeaveTrainer"/> as games that can be played anywhere and in any order. Different games may be
/// played or taken in on different threads.
/// </summary>
internal sealed class TrainingPass
{
    private readonly Lexicon lexicon;
    private readonly Leaves from;
    private readonly LeaveTrainer trainer;
    private readonly RackTrials trials;

    /// <inheritdoc cref="LeaveTrainer.Improve" path="/exception"/>
    public TrainingPass(GameRules rules, Leaves from, long seed)
    {
        lexicon = rules.Lexicon;
        this.from = from;
        trainer = new(rules) { Seed = seed };
        trials = trainer.TrialsAfter(from);
    }

    public int Games => LeaveTrainer.GamesFor(trials);

    /// <summary>What each rack of these games was worth.</summary>
    public float[] Play(int firstGame, int games, CancellationToken cancellation)
    {
        var player = new StaticPlayer(lexicon, from) { InBulk = true };
        for (int game = firstGame; game < firstGame + games; game++)
        {
            cancellation.ThrowIfCancellationRequested();
            trainer.TryGame(player, trials, from.Passes, game);
        }
        int end = Math.Min(trials.Count, (firstGame + games) * LeaveTrainer.RacksPerGame);
        return trials.Results[(firstGame * LeaveTrainer.RacksPerGame)..end];
    }

    /// <summary>Takes in what <see cref="Play"/> gave elsewhere.</summary>
    public void Add(int firstGame, ReadOnlySpan<float> results) =>
        results.CopyTo(trials.Results.AsSpan(firstGame * LeaveTrainer.RacksPerGame));

    /// <summary>The new values, once every game is in.</summary>
    public Leaves Finish() => LeaveTrainer.Blend(from, trials.MeanByLeave());
}
