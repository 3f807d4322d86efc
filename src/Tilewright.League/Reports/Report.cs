using System.Text;
using System.Text.Json.Nodes;

namespace Tilewright.League;

/// <summary>Something to say about a league, which can be written in any <see cref="ReportFormat"/>.</summary>
public abstract class Report
{
    private protected Report(params IReadOnlyList<Standings> seasons) => Seasons = seasons;

    /// <summary>
    /// What the reader must know: teams that were skipped and why, or that the data is old. Every format holds these.
    /// </summary>
    public IReadOnlyList<string> Warnings =>
        [
            .. from season in Seasons
            let rosters = season.Rosters
            from warning in rosters
                .SkippedTeams.Select(team => $"{team.Abbreviation} was skipped: {team.Reason}.")
                .Concat(rosters.Warnings)
            select Seasons.Count > 1 ? $"{rosters.Season}: {warning}" : warning,
            .. Scoring.MissingLetters.Any()
                ? [$"The scoring gives no value to {string.Join(", ", Scoring.MissingLetters)}: they count 0."]
                : (string[])[],
        ];

    internal NameScoring Scoring => Seasons[0].Scoring;

    internal virtual string Title =>
        $"The name league: {Seasons[0].Rosters.Name} {Seasons[0].Rosters.Season}".TrimEnd();

    internal abstract string Subtitle { get; }

    /// <summary>
    /// Whether the reader has named a workbook's sheets, and wants no other unless there is a warning.
    /// </summary>
    internal virtual bool HasChosenSheets => false;

    private protected IReadOnlyList<Standings> Seasons { get; }

    private protected string ScoringInWords =>
        (Scoring.Name == NameScoring.Standard.Name ? "standard tile values" : $"{Scoring.Name} values")
        + (Scoring.FoldsAccents ? "" : ", A to Z only");

    /// <summary>The players, teams, divisions, conferences, playoffs and statistics of a league.</summary>
    public static Report Of(Standings standings, ReportOptions? options = null) =>
        new LeagueReport(standings, options ?? new());

    /// <summary>The players whose names match, whatever the case and accents.</summary>
    /// <param name="standings">Where to look.</param>
    /// <param name="query">Any part of a name, or a whole name with the wildcards <c>*</c> and <c>?</c>.</param>
    /// <param name="fuzzy">Whether near spellings match too.</param>
    /// <param name="filter">Which teams and scores to look among.</param>
    /// <param name="limit">The most players to list.</param>
    public static Report Search(
        Standings standings,
        string query,
        bool fuzzy = false,
        LeagueFilter? filter = null,
        int limit = int.MaxValue
    ) => new SearchReport(new(standings, filter ?? new()), query, fuzzy, limit);

    /// <summary>How the teams fared across one or more seasons, given oldest first.</summary>
    public static Report History(IReadOnlyList<Standings> seasons, LeagueFilter? filter = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(seasons.Count);
        return new HistoryReport(seasons, filter ?? new());
    }

    /// <summary>Writes the report, and leaves the stream open. All formats but Excel are UTF-8 text.</summary>
    public void Write(Stream stream, ReportFormat format) => format.Write(this, stream);

    /// <summary>Writes the file whole or not at all.</summary>
    /// <param name="path">The file to make or replace.</param>
    /// <param name="format">By default, the one that the file's name implies, or else text.</param>
    public void Save(string path, ReportFormat? format = null) =>
        AtomicFile.Write(path, stream => Write(stream, format ?? ReportFormat.OfFile(path) ?? ReportFormat.Text));

    /// <summary>The report in a text format.</summary>
    /// <exception cref="ArgumentException">The format is Excel.</exception>
    public string ToString(ReportFormat format)
    {
        if (format == ReportFormat.Excel)
            throw new ArgumentException("A workbook is not text.", nameof(format));
        using var stream = new MemoryStream();
        Write(stream, format);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length).TrimStart('\uFEFF');
    }

    /// <summary>The report as plain text.</summary>
    public override string ToString() => ToString(ReportFormat.Text);

    /// <summary>The report for people to read.</summary>
    internal abstract IEnumerable<Section> Sections();

    /// <summary>The report as flat, titled tables. A workbook has them all, and CSV the first.</summary>
    internal abstract IEnumerable<Table> Sheets();

    /// <summary>The report for programs.</summary>
    internal abstract JsonObject Data();
}
