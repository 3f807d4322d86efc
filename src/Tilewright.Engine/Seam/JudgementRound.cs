namespace Tilewright.Seam;

/// <summary>
/// One round of <see cref="JudgementTrainer"/> as games that can be played anywhere and in any order.
/// </summary>
/// <param name="trainer">The trainer.</param>
/// <param name="from">The last round's result, or null.</param>
/// <param name="cancellation">Abandons the round.</param>
internal sealed class JudgementRound(JudgementTrainer trainer, Judgement? from, CancellationToken cancellation)
{
    private readonly SortedDictionary<int, Sample[]> byFirstGame = [];

    /// <summary>The judgement that the round's games are played with.</summary>
    public Judgement Start { get; } = trainer.StartFrom(from, cancellation);

    /// <summary>The samples of some of its games.</summary>
    public float[] Play(int firstGame, int games) =>
        [
            .. trainer
                .PlayRound(Start, firstGame, games, progress: null, cancellation)
                .SelectMany(sample => sample.Numbers),
        ];

    /// <summary>Takes in what <see cref="Play"/> gave elsewhere, on any thread.</summary>
    public void Add(int firstGame, float[] numbers)
    {
        Sample[] samples = [.. numbers.Chunk(Sample.NumberCount).Select(Sample.Of)];
        lock (byFirstGame)
            byFirstGame[firstGame] = samples;
    }

    /// <summary>The new judgement, once every game is in.</summary>
    public Judgement Finish() => trainer.Learn(Start, [.. byFirstGame.Values.SelectMany(some => some)], cancellation);
}
