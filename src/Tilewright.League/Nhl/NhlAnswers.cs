using System.Globalization;
using System.Text.Json;

namespace Tilewright.League;

/// <summary>The teams of one day's standings, still without players.</summary>
internal sealed record TeamList(IReadOnlyList<Team> Teams, Season? Season);

/// <summary>A roster's players, and a description of each one who lacks a name.</summary>
internal sealed record RosterAnswer(IReadOnlyList<Player> Players, IReadOnlyList<string> Nameless);

internal sealed record ListedSeason(Season Season, string StandingsEnd, bool IsFinished);

/// <summary>
/// Reads the service's JSON, throwing <see cref="NoAnswerException"/> for what is not the answer that was asked for.
/// </summary>
internal static class NhlAnswers
{
    private static readonly string[] PlayerGroups = ["forwards", "defensemen", "goalies"];

    public static TeamList Standings(ReadOnlyMemory<byte> body) => Read(body, answer =>
        {
            var teams = new List<Team>();
            Season? season = null;
            foreach (var row in answer.GetProperty("standings").EnumerateArray())
            {
                string abbreviation = Text(row, "teamAbbrev")
                    ?? throw new NoAnswerException("a team has no abbreviation");
                if (teams.Exists(team => team.Abbreviation == abbreviation))
                    continue;
                teams.Add(
                    new(
                        abbreviation,
                        Text(row, "teamName") ?? abbreviation,
                        [],
                        Text(row, "divisionName"),
                        Text(row, "conferenceName")
                    )
                    {
                        StandingsPoints = (int?)Number(row, "points"),
                        GamesPlayed = (int?)Number(row, "gamesPlayed"),
                    }
                );
                season ??= Number(row, "seasonId") is { } id ? Season.FromId(id) : null;
            }
            return new TeamList(teams, season);
        });

    public static RosterAnswer Roster(ReadOnlyMemory<byte> body) => Read(body, answer =>
        {
            if (!PlayerGroups.Any(group => answer.TryGetProperty(group, out _)))
                throw new NoAnswerException("the answer is not a roster");
            var players = new List<Player>();
            var nameless = new List<string>();
            foreach (string group in PlayerGroups)
            {
                if (!answer.TryGetProperty(group, out var entries) || entries.ValueKind == JsonValueKind.Null)
                    continue;
                foreach (var entry in entries.EnumerateArray())
                {
                    var id = Number(entry, "id");
                    string? first = Text(entry, "firstName");
                    string? last = Text(entry, "lastName");
                    if (id is null || first is null || last is null)
                        nameless.Add(first ?? last ?? $"{id}");
                    else if (!players.Exists(player => player.Id == id))
                        players.Add(
                            new(id.Value, first, last, Text(entry, "positionCode"))
                            {
                                Country = Text(entry, "birthCountry"),
                            }
                        );
                }
            }
            return new RosterAnswer(players, nameless);
        });

    /// <summary>The seasons that have begun, oldest first.</summary>
    public static IReadOnlyList<ListedSeason> Seasons(ReadOnlyMemory<byte> body) => Read(body, answer =>
        {
            var today = Date(answer, "currentDate") ?? DateOnly.MaxValue;
            var begun = answer
                .GetProperty("seasons")
                .EnumerateArray()
                .Where(entry => Date(entry, "standingsEnd") is not null && !(Date(entry, "standingsStart") > today))
                .Select(entry => new ListedSeason(
                    Season.FromId(entry.GetProperty("id").GetInt64()),
                    Text(entry, "standingsEnd")!,
                    IsFinished: true
                ))
                .OrderBy(listed => listed.Season)
                .ToArray();

            // Rosters go on changing through the playoffs, which are over by July.
            if (begun is [.., var latest])
                begun[^1] = latest with
                {
                    IsFinished = Date(answer, "currentDate") >= new DateOnly(latest.Season.StartYear + 1, 7, 1),
                };
            return begun;
        });

    private static T Read<T>(ReadOnlyMemory<byte> body, Func<JsonElement, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(body);
            return read(document.RootElement);
        }
        catch (JsonException)
        {
            throw new NoAnswerException("invalid JSON");
        }
        catch (Exception problem)
            when (problem is InvalidOperationException or KeyNotFoundException or FormatException or ArgumentException)
        {
            throw new NoAnswerException("JSON of an unexpected shape");
        }
    }

    // A name is an object of translations.
    private static string? Text(JsonElement owner, string name) =>
        Field(owner, name) switch
        {
            { ValueKind: JsonValueKind.Object } translations => Text(translations, "default"),
            { ValueKind: JsonValueKind.String } text when NameText.Tidy(text.GetString()!) is { Length: > 0 } tidy =>
                tidy,
            _ => null,
        };

    private static long? Number(JsonElement owner, string name) =>
        Field(owner, name) is { ValueKind: JsonValueKind.Number } field && field.TryGetInt64(out long number)
            ? number
            : null;

    private static DateOnly? Date(JsonElement owner, string name) =>
        Text(owner, name) is { } text ? DateOnly.ParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture) : null;

    private static JsonElement Field(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var field) ? field : default;
}
