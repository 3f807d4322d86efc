namespace Tilewright;

/// <summary>A candidate's rollouts at one depth, beside what was thought of it before them.</summary>
/// <param name="candidate">The candidate.</param>
/// <param name="prior">What was thought.</param>
/// <param name="priorDeals">How many deals that is as good as.</param>
/// <param name="priorDealsPerDeal">How much more it counts for each deal that is played.</param>
internal sealed class Contender(Candidate candidate, Prospect prior, double priorDeals, double priorDealsPerDeal)
{
    // A contender drops out when even this many standard errors would not make it better than the leader by a margin
    // that matters.
    private const double Confidence = 2.4;
    private const double Margin = 0.0003;

    private readonly List<Prospect> results = [];
    private Prospect total;

    public Candidate Candidate => candidate;

    /// <summary>How many deals its estimate is as good as.</summary>
    public double Evidence => results.Count + PriorWeight;

    public Prospect Estimate => Blend(total * (1.0 / results.Count), Prior);

    private Prospect Prior => prior;

    private double PriorWeight => priorDeals + priorDealsPerDeal * results.Count;

    public void Add(ReadOnlySpan<Prospect> more)
    {
        results.AddRange(more);
        foreach (var result in more)
            total += result;
    }

    public bool IsClearlyBehind(Contender leader)
    {
        double mean = (leader.total - total).Utility / results.Count;
        double squares = 0;
        for (int deal = 0; deal < results.Count; deal++)
        {
            double surprise = (leader.results[deal] - results[deal]).Utility - mean;
            squares += surprise * surprise;
        }
        double error = Math.Sqrt(squares / results.Count / (results.Count + priorDeals));
        return (leader.Estimate - Estimate).Utility + Margin > Confidence * error;
    }

    /// <summary>How much better it is than the leader, by the priors and the deals that both had.</summary>
    public Prospect DifferenceFrom(Contender leader) =>
        Blend(MeanOfFirst(results.Count) - leader.MeanOfFirst(results.Count), Prior - leader.Prior);

    private Prospect MeanOfFirst(int deals) =>
        results.Take(deals).Aggregate((sum, result) => sum + result) * (1.0 / deals);

    private Prospect Blend(Prospect played, Prospect thought) =>
        (played * results.Count + thought * PriorWeight) * (1 / Evidence);
}
