using System.Globalization;
using System.Text.RegularExpressions;

namespace Tilewright.League;

/// <summary>A line at the prompt can't be answered. The message is for people.</summary>
internal sealed class QuestionException(string message) : Exception(message);

/// <summary>Answers the commands of the league's prompt, within the filter that they have set.</summary>
internal sealed partial class LeagueQuestions(Standings standings, LeagueFilter filter)
{
    private const int UsualCount = 10;
    private const int MaxMatches = 20;

    private Selection shown = new(standings, filter);

    public Selection Shown => shown;

    /// <exception cref="QuestionException">There is no such command, team or player.</exception>
    public IReadOnlyList<Block> Answer(string line)
    {
        var (command, rest) = FirstWordOf(line);
        return command switch
        {
            "show" => Show(rest),
            "search" => Search(Required(rest, "search NAME")),
            "compare" => Compare(rest),
            "top" => [Players(shown.Players.Take(CountIn(rest)))],
            "bottom" => [Players(shown.Players.Reverse().Take(CountIn(rest)))],
            "standings" => StandingsOf(rest.ToLowerInvariant().TrimEnd('s')),
            "playoff" or "playoffs" => PlayoffSection.Of(shown).Blocks,
            "stats" => StatisticsSection.Of(shown).Blocks,
            "group" => Group(rest),
            "score" => [Score(Required(rest, "score NAME"))],
            "filter" => Filter(rest),
            _ => throw new QuestionException($"There is no command {Printable.Quote(command)}. Type help."),
        };
    }

    /// <summary>The first word in lower case, and what follows it.</summary>
    public static (string Word, string After) FirstWordOf(string text)
    {
        string[] parts = NameText.Tidy(text).Split(' ', 2);
        return (parts[0].ToLowerInvariant(), parts.ElementAtOrDefault(1) ?? "");
    }

    private static string Required(string text, string usage) =>
        text.Trim('"', ' ') is { Length: > 0 and <= RosterSheet.MaxNameLength } name
            ? name
            : throw new QuestionException($"Type {usage}, with up to {RosterSheet.MaxNameLength} characters.");

    private static int CountIn(string text)
    {
        if (text == "")
            return UsualCount;
        return int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count > 0
            ? count
            : throw new QuestionException($"{Printable.Quote(text)} is no number of players.");
    }

    private static Table TeamFigures(params RankedTeam[] teams) =>
        Table.Of(
            null,
            teams,
            new("Rank", team => team.Rank),
            new("Team", team => team.Team.Name),
            new("Total", team => team.Total),
            new("Players", team => team.Players.Count),
            new("Average", team => Cell.Fraction(team.Average)),
            new("Playoffs", team => team.Berth)
        );

    private static Paragraph Verdict(string one, string other, long lead) =>
        new(
            lead == 0
                ? "They are level."
                : $"{(lead > 0 ? one : other)} leads by {Printable.Count(Math.Abs(lead), "point")}."
        );

    // Between two names: "vs", a comma, or quotation marks; or else the middle of two or four words.
    [GeneratedRegex(
        @"^(?<side>.+?)(?: vs?\.? |, ?)(?<side>.+)$"
            + """|^(?<side>"[^"]+"|\S+) (?<side>"[^"]+"|\S+)$"""
            + @"|^(?<side>\S+ \S+) (?<side>\S+ \S+)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TwoSides();

    private Block Players(IEnumerable<RankedPlayer> players) =>
        players.ToList() is { Count: > 0 } some
            ? StandingsSections.PlayerTable(some, shown)
            : StandingsSections.NoPlayers;

    private Block[] Show(string text)
    {
        var (kind, rest) = FirstWordOf(text);
        string name = Required(kind is "team" or "player" ? rest : text, "show team NAME or show player NAME");
        if (kind != "player" && TeamNamed(name, mayBePart: kind == "team") is { } team)
            return [TeamFigures(team), Players(shown.PlayersOf(team))];
        if (kind == "team")
            throw new QuestionException(
                new LeagueFilter { Teams = [name] }.FindMistake(standings) ?? $"{name} was skipped."
            );
        var player = PlayerNamed(name);
        return [Players([player]), Score(player.Player.FullName)];
    }

    private IReadOnlyList<Block> Search(string query) =>
        new SearchReport(shown, query, fuzzy: false, MaxMatches).Sections().Single().Blocks;

    private Block[] Compare(string text)
    {
        const string Usage = "compare ONE vs ANOTHER";
        if (
            TwoSides().Match(text.Length <= 2 * RosterSheet.MaxNameLength ? text : "").Groups["side"].Captures
            is not [var left, var right]
        )
            throw new QuestionException($"Type {Usage}, with two teams or two players.");
        string[] names = [Required(left.Value, Usage), Required(right.Value, Usage)];
        if (Array.ConvertAll(names, name => TeamNamed(name, mayBePart: false)) is [{ } team, { } rival])
            return [TeamFigures(team, rival), Verdict(team.Team.Name, rival.Team.Name, team.Total - rival.Total)];
        var one = PlayerNamed(names[0]);
        var other = PlayerNamed(names[1]);
        return [Players([one, other]), Verdict(one.Player.FullName, other.Player.FullName, one.Score - other.Score)];
    }

    private IReadOnlyList<Block> StandingsOf(string kind) =>
        kind switch
        {
            "" or "team" => StandingsSections.Teams(shown, bestPlayers: 0).Blocks,
            "division" => StandingsSections.Divisions(shown).Blocks,
            "conference" => StandingsSections.Conferences(shown).Blocks,
            _ => throw new QuestionException("Type standings, alone or with team, division or conference."),
        };

    private IReadOnlyList<Block> Group(string trait) =>
        trait.ToLowerInvariant() switch
        {
            "position" => new PlayerGroups(shown, PlayerTrait.Position, bestPlayers: 1).Section().Blocks,
            "country" => new PlayerGroups(shown, PlayerTrait.Country, bestPlayers: 1).Section().Blocks,
            _ => throw new QuestionException("Type group position or group country."),
        };

    private Paragraph Score(string name)
    {
        int score = standings.Scoring.Score(name);
        var tiles = NameTile
            .WordsOf(name, standings.Scoring)
            .SelectMany(word => word)
            .Where(tile => tile.Value is not null);
        string sum = string.Join(' ', tiles.Select(tile => $"{tile.Text.ToUpperInvariant()}{tile.Value}"));
        return new(
            $"{sum} = {score}, which ranks {standings.RankOf(score)} "
                + $"among {Printable.Count(standings.Players.Count, "player")}."
        );
    }

    private IReadOnlyList<Block> Filter(string text)
    {
        var (kind, rest) = FirstWordOf(text);
        string[] names = rest.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var narrowed = kind switch
        {
            "division" => shown.Filter with { Divisions = names, Conferences = [], Teams = [] },
            "conference" => shown.Filter with { Divisions = [], Conferences = names, Teams = [] },
            "team" => shown.Filter with { Divisions = [], Conferences = [], Teams = names },
            "position" => shown.Filter with { Positions = names },
            "country" => shown.Filter with { Countries = names },
            "off" => new(),
            _ => throw new QuestionException(
                "Type filter with division, conference, team, position or country and a name, or filter off."
            ),
        };
        if (narrowed.FindMistake(standings) is { } mistake)
            throw new QuestionException(mistake);
        shown = new(standings, narrowed);
        var size = new Paragraph(
            $"Showing {Printable.Count(shown.Teams.Count, "team")} "
                + $"and {Printable.Count(shown.Players.Count, "player")}."
        );
        return kind is "division" or "conference" or "team" ? [.. StandingsOf("team"), size] : [size];
    }

    private RankedTeam? TeamNamed(string name, bool mayBePart)
    {
        string key = NameText.Key(name);
        var byPart = standings.Teams.Where(team => mayBePart && NameText.Key(team.Team.Name).Contains(key)).ToList();
        return standings.Teams.FirstOrDefault(new LeagueFilter { Teams = [name] }.Admits)
            ?? (byPart is [var only] ? only : null);
    }

    private RankedPlayer PlayerNamed(string name)
    {
        string key = NameText.Key(name);
        RankedPlayer[] matches = [.. new NameQuery(name, fuzzy: false).Find(standings.Players)];
        var byLastName = Array.FindAll(matches, match => NameText.Key(match.Player.LastName) == key);
        if (Array.Find(matches, match => NameText.Key(match.Player.FullName) == key) is { } exact)
            return exact;
        return (byLastName.Length > 0 ? byLastName : matches) switch
        {
            [var only] => only,
            [] when new NameQuery(name, fuzzy: true).Find(standings.Players).FirstOrDefault() is { } near =>
                throw new QuestionException(
                    $"No player matches {Printable.Quote(name)}. The nearest spelling is {near.Player.FullName}."
                ),
            [] => throw new QuestionException($"No player matches {Printable.Quote(name)}."),
            var several => throw new QuestionException(
                $"{Printable.Quote(name)} could be {Printable.List(several.Select(one => one.Player.FullName))}."
            ),
        };
    }
}
