namespace Tilewright.League;

/// <summary>
/// Gives up on a service that fails request after request, rather than sit out the retries of every team.
/// </summary>
internal sealed class OutageWatch
{
    // Asking on only prolongs a rate limit, whereas a few rosters may be broken while the rest are fine.
    private const int MaxRateLimited = 2;
    private const int MaxFailures = 5;

    private int rateLimited;
    private int failures;

    /// <summary>Why no more is asked, or null.</summary>
    public string? GaveUp { get; private set; }

    public void Reset()
    {
        rateLimited = 0;
        failures = 0;
        GaveUp = null;
    }

    public void Note(NoAnswerException failure)
    {
        rateLimited = failure.Outage == Outage.RateLimited ? rateLimited + 1 : 0;
        failures = failure.Outage == Outage.None ? 0 : failures + 1;
        if (rateLimited >= MaxRateLimited)
            GaveUp =
                $"gave up, as the service keeps limiting requests ({failure.Message}); try later, "
                + "or with a longer delay";
        else if (failures >= MaxFailures)
            GaveUp = $"gave up, as {failures} teams in a row failed ({failure.Message})";
    }
}
