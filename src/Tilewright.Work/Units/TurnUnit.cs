namespace Tilewright.Work.Units;

/// <summary>Judges one turn of a game.</summary>
internal sealed record TurnUnit(TurnQuestion Question) : Unit<Assessment>
{
    public override Assessment Run(Kit kit, CancellationToken cancellation) =>
        Coaching.Judge(Question, kit.Rules.Lexicon, kit.Leaves, cancellation);
}

/// <summary>A review, as a unit for each turn.</summary>
/// <param name="Record">The game.</param>
/// <param name="Words">The list to judge it by.</param>
/// <param name="Leaves">The leave values, or null for the engine's choice.</param>
/// <param name="Effort">The rollouts for each turn.</param>
internal sealed record ReviewJob(GameRecord Record, Lexicon Words, Leaves? Leaves, int Effort)
{
    public long Seed { get; init; }

    /// <summary>Asked for each unit, since someone may come to wait for the review, or leave.</summary>
    public Func<Urgency> Urgency { get; init; } = () => Work.Urgency.Urgent;

    /// <summary>How many of the first turns are left unjudged, and why.</summary>
    public (int Count, string? Reason) Skipped { get; init; }

    /// <summary>Each turn's review in order: what <see cref="Reviewer"/> gives for this effort and seed.</summary>
    public IAsyncEnumerable<TurnReview> RunAsync(IUnitRunner runner, CancellationToken cancellation)
    {
        var kit = new Kit(new(Words) { Layout = Record.Board.Layout }, Leaves);
        var plan = new ReviewPlan(Record, Words, Seed);
        return Batches.InOrderAsync(plan.Turns, runner.Window, ReviewAsync, cancellation);

        async Task<TurnReview> ReviewAsync(RecordedTurn turn, CancellationToken stop)
        {
            if (turn.Number <= Skipped.Count)
                return plan.Conclude(turn, null) with { WhyNotJudged = Skipped.Reason };
            if (plan.Ask(turn, Effort) is not { } question)
                return plan.Conclude(turn, null);
            return plan.Conclude(turn, await runner.RunAsync(new TurnUnit(question), kit, Urgency(), stop));
        }
    }
}
