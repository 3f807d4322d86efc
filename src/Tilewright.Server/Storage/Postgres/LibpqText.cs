using System.Text.RegularExpressions;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>
/// The two forms of connection string that psql takes, as "Connection Strings" in PostgreSQL's manual gives them.
/// </summary>
internal static partial class LibpqText
{
    /// <summary>
    /// The settings of a URL or of <c>keyword=value</c> pairs, in order; null if the text is neither.
    /// </summary>
    public static List<(string Key, string Value)>? Read(string text) =>
        Url().Match(text) is { Success: true } url ? ReadUrl(url) : ReadPairs(text);

    private static List<(string Key, string Value)>? ReadPairs(string text)
    {
        var pairs = Pair().Matches(text);
        if (pairs.Sum(pair => pair.Length) != text.Length)
            return null;
        return
        [
            .. pairs.Select(pair => (pair.Groups["key"].Value, Escape().Replace(pair.Groups["value"].Value, "$1"))),
        ];
    }

    private static List<(string Key, string Value)>? ReadUrl(Match url)
    {
        var places = url.Groups["hosts"].Value.Split(',').Select(place => HostAndPort().Match(place)).ToList();
        if (!places.TrueForAll(place => place.Success))
            return null;
        List<(string Key, string Value)> settings =
        [
            ("user", url.Groups["user"].Value),
            ("password", url.Groups["password"].Value),
            ("host", string.Join(',', places.Select(place => place.Groups["host"].Value))),
            ("port", string.Join(',', places.Select(place => place.Groups["port"].Value))),
            ("dbname", url.Groups["database"].Value),
        ];
        foreach (string parameter in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            if (parameter.Split('=', 2) is not [var key, var value])
                return null;
            settings.Add((key, value));
        }

        // Unlike in a form, a plus sign stands for itself.
        return settings.ConvertAll(setting =>
            (Uri.UnescapeDataString(setting.Key), Uri.UnescapeDataString(setting.Value))
        );
    }

    [GeneratedRegex(
        """\G\s*(?<key>[a-z_]+)\s*=\s*(?:'(?<value>(?:\\.|[^\\'])*)'|(?!')(?<value>(?:\\.|[^\\\s])*))""",
        RegexOptions.Singleline
    )]
    private static partial Regex Pair();

    [GeneratedRegex(@"\\(.)", RegexOptions.Singleline)]
    private static partial Regex Escape();

    [GeneratedRegex(
        "^postgres(?:ql)?://(?:(?<user>[^:@/]*)(?::(?<password>[^/]*))?@)?"
            + "(?<hosts>[^/?]*)(?:/(?<database>[^?]*))?(?:[?](?<query>.*))?$"
    )]
    private static partial Regex Url();

    [GeneratedRegex(@"^(?:\[(?<host>[^\]]+)\]|(?<host>[^:\[\]]*))(?::(?<port>[^:]*))?$")]
    private static partial Regex HostAndPort();
}
