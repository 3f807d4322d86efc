namespace Tilewright.League;

/// <summary>
/// Fetches the NHL's teams and rosters politely: paced, retried and cached. Await each call before making the next.
/// </summary>
public sealed class NhlClient(NhlOptions options) : IDisposable
{
    private const string Today = "standings/now";
    private const string SeasonList = "standings-season";
    private const int MaxSeasonsBack = 3;

    private readonly AnswerSource source = new(options);

    /// <summary>How old the last rosters were, by the oldest of their answers that can still change.</summary>
    internal TimeSpan AgeOfRosters => source.OldestUsed;

    /// <summary>Forgets every answer kept under an <see cref="NhlOptions.CacheFolder"/>.</summary>
    public static void ClearCache(string cacheFolder) => AnswerCache.Clear(cacheFolder);

    /// <summary>The seasons that have begun, oldest first.</summary>
    /// <exception cref="NhlException">The service did not list them.</exception>
    public async Task<IReadOnlyList<Season>> GetSeasonsAsync(CancellationToken cancellation = default)
    {
        source.Outages.Reset();
        try
        {
            return [.. (await ListSeasonsAsync(cancellation).ConfigureAwait(false)).Select(listed => listed.Season)];
        }
        catch (NoAnswerException problem)
        {
            throw Failure("the list of seasons", problem.Message, SeasonList);
        }
    }

    /// <summary>
    /// Every team with its players. A team whose roster can't be had is listed in <see cref="Rosters.SkippedTeams"/>.
    /// </summary>
    /// <param name="season">Null for today's rosters.</param>
    /// <param name="progress">Told after each team how much is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops at once. What was fetched stays in the cache.</param>
    /// <exception cref="NhlException">There are no standings, or no roster at all.</exception>
    public async Task<Rosters> GetRostersAsync(
        Season? season = null,
        Action<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        source.StalestUsed = null;
        source.OldestUsed = TimeSpan.Zero;
        source.Outages.Reset();
        var lineup = await GetLineupAsync(season, cancellation).ConfigureAwait(false);
        var teams = new List<Team>();
        var skipped = new List<SkippedTeam>();
        var warnings = new List<string>();
        if (season is null && !lineup.IsToday)
            warnings.Add($"There are no standings today, so this is the {lineup.Season} season.");

        foreach (var team in lineup.Teams)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                var roster = await source.AskAsync(lineup.RosterOf(team), cancellation).ConfigureAwait(false);
                teams.Add(team with { Players = roster.Players });
                warnings.AddRange(
                    roster.Nameless.Select(who =>
                        $"A player of {team.Abbreviation} ({who}) was skipped: a name or id is missing."
                    )
                );
            }
            catch (NoAnswerException problem)
            {
                skipped.Add(new(team.Abbreviation, problem.Message));
            }
            progress?.Invoke((double)(teams.Count + skipped.Count) / lineup.Teams.Count);
        }

        if (teams.Count == 0)
            throw Failure(
                "any roster",
                source.Outages.GaveUp ?? skipped[0].Reason,
                lineup.RosterOf(lineup.Teams[0]).Key
            );
        if (source.StalestUsed is { } age)
            warnings.Insert(0, Age.WarningOf(age));
        if (source.CacheFault is { } fault)
            warnings.Add($"The answers could not be cached: {fault}");
        return new("NHL", teams)
        {
            Season = lineup.Season,
            SkippedTeams = skipped,
            Warnings = warnings,
        };
    }

    /// <inheritdoc/>
    public void Dispose() => source.Dispose();

    private static string KeyOf(Season season) => $"standings/{season.Id}";

    private async Task<Lineup> GetLineupAsync(Season? season, CancellationToken cancellation)
    {
        try
        {
            var lineup = await (
                season is { } past ? GetSeasonAsync(past, cancellation) : GetLatestAsync(cancellation)
            ).ConfigureAwait(false);
            return lineup.Teams.Count > 0 ? lineup : throw new NoAnswerException("they list no teams");
        }
        catch (NoAnswerException problem)
        {
            throw Failure(
                season is null ? "the standings" : $"the {season} standings",
                problem.Message,
                season is { } past ? KeyOf(past) : Today
            );
        }
    }

    private async Task<Lineup> GetLatestAsync(CancellationToken cancellation)
    {
        var today = await source
            .AskAsync(new Question<TeamList>(Today, NhlAnswers.Standings), cancellation)
            .ConfigureAwait(false);
        var lineup = new Lineup(today.Teams, today.Season, IsToday: true, IsFinished: false);
        if (lineup.Teams.Count > 0)
            return lineup;

        foreach (
            var listed in (await ListSeasonsAsync(cancellation).ConfigureAwait(false)).Reverse().Take(MaxSeasonsBack)
        )
        {
            lineup = await GetSeasonAsync(listed.Season, cancellation).ConfigureAwait(false);
            if (lineup.Teams.Count > 0)
                break;
        }
        return lineup;
    }

    // Standings are cached by season, not by date, so that a finished season needs no list of seasons and hence no
    // network.
    private async Task<Lineup> GetSeasonAsync(Season season, CancellationToken cancellation)
    {
        if (source.Usable(KeyOf(season)) is { } cached)
            return new(NhlAnswers.Standings(cached.Body).Teams, season, IsToday: false, cached.IsFinal);

        var seasons = await ListSeasonsAsync(cancellation).ConfigureAwait(false);
        var listed = seasons.FirstOrDefault(listed => listed.Season == season)
            ?? throw new NoAnswerException(
                seasons is [.., var latest]
                    ? $"it lists no such season, and its latest is {latest.Season}"
                    : "it lists no seasons"
            );
        var question = new Question<TeamList>($"standings/{listed.StandingsEnd}", NhlAnswers.Standings)
        {
            Key = KeyOf(season),
            IsFinal = standings => listed.IsFinished && standings.Teams.Count > 0,
        };
        return new(
            (await source.AskAsync(question, cancellation).ConfigureAwait(false)).Teams,
            season,
            IsToday: false,
            listed.IsFinished
        );
    }

    private Task<IReadOnlyList<ListedSeason>> ListSeasonsAsync(CancellationToken cancellation) =>
        source.AskAsync(new Question<IReadOnlyList<ListedSeason>>(SeasonList, NhlAnswers.Seasons), cancellation);

    private NhlException Failure(string wanted, string reason, string cacheKey) =>
        new(
            $"Could not get {wanted} from {options.ApiUrl.AbsoluteUri.TrimEnd('/')}: {reason}.",
            !options.Offline && source.Cached(cacheKey) is { } stale && !stale.IsFresh(options.MaxAge)
                ? stale.Age
                : null
        );

    /// <summary>The teams whose rosters are wanted, and of when.</summary>
    private sealed record Lineup(IReadOnlyList<Team> Teams, Season? Season, bool IsToday, bool IsFinished)
    {
        public Question<RosterAnswer> RosterOf(Team team) =>
            new(
                $"roster/{Uri.EscapeDataString(team.Abbreviation)}/{(IsToday ? "current" : Season?.Id)}",
                NhlAnswers.Roster
            )
            {
                IsFinal = roster => IsFinished && roster.Players.Count > 0,
                IsPaced = true,
            };
    }
}
