using System.Data.Common;
using System.Web;
using Npgsql;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>
/// Reads a connection string in any of the three forms that hosts hand out. No message repeats it, as it may hold a
/// password.
/// </summary>
internal static class PostgresSettings
{
    private static readonly (string Key, object Value)[] Defaults =
    [
        ("Application Name", "tilewright"),
        ("Maximum Pool Size", 16),
        ("Max Auto Prepare", 32),
        ("No Reset On Close", true),
        ("Timeout", 5),
        ("GSS Encryption Mode", "Disable"),
    ];

    /// <exception cref="ServerStartException">It can't be read, or names no host.</exception>
    public static NpgsqlConnectionStringBuilder Read(string text)
    {
        var settings = new NpgsqlConnectionStringBuilder();
        foreach (var (key, value) in Defaults)
            settings[key] = value;
        string current = "";
        try
        {
            foreach (var (key, value) in Pairs(text.Trim()))
            {
                current = key;
                settings[NpgsqlKey(key)] = key is "sslmode" ? value.Replace("-", "") : value;
            }
        }
        catch (Exception failure)
            when (failure is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            throw Refusal(
                current != "" && settings.ContainsKey(NpgsqlKey(current))
                    ? $"has a bad value for '{current}'"
                    : "can't be read"
            );
        }
        return string.IsNullOrEmpty(settings.Host) ? throw Refusal("names no host") : settings;
    }

    private static ServerStartException Refusal(string fault) =>
        new(
            $"The PostgreSQL connection string {fault}. Write it as 'Host=HOST;Database=NAME;Username=USER;Password=PASSWORD' "
                + "or as 'postgres://USER:PASSWORD@HOST/NAME'."
        );

    private static IEnumerable<(string Key, string Value)> Pairs(string text)
    {
        if (
            text.StartsWith("postgres://", StringComparison.Ordinal)
            || text.StartsWith("postgresql://", StringComparison.Ordinal)
        )
            return PairsOfUrl(new(text));

        // The form of psql: "host=localhost dbname=words".
        string[][] spaced =
        [
            .. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)),
        ];
        if (!text.Contains(';') && spaced.All(pair => pair.Length == 2))
            return spaced.Select(pair => (pair[0], pair[1].Trim('\'')));

        var pairs = new DbConnectionStringBuilder { ConnectionString = text };
        return pairs.Keys.Cast<string>().Select(key => (key, (string)pairs[key]));
    }

    private static IEnumerable<(string Key, string Value)> PairsOfUrl(Uri url)
    {
        string[] user = url.UserInfo.Split(':', 2);
        var query = HttpUtility.ParseQueryString(url.Query);
        (string Key, string Value)[] parts =
        [
            ("host", url.Host),
            ("port", url.Port < 0 ? "" : $"{url.Port}"),
            ("dbname", url.AbsolutePath.TrimStart('/')),
            ("user", user[0]),
            ("password", user.ElementAtOrDefault(1) ?? ""),
        ];
        return parts
            .Where(part => part.Value != "")
            .Select(part => (part.Key, Uri.UnescapeDataString(part.Value)))
            .Concat(query.AllKeys.OfType<string>().Select(key => (key, query[key] ?? "")));
    }

    private static string NpgsqlKey(string key) =>
        key switch
        {
            "dbname" => "Database",
            "user" => "Username",
            "connect_timeout" => "Timeout",
            "sslrootcert" => "Root Certificate",
            _ => key.Replace('_', ' '),
        };
}
