using System.Data.Common;
using Npgsql;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>
/// Reads a connection string in .NET's form or either of psql's. No message repeats it, as it may hold a password.
/// </summary>
internal static class PostgresSettings
{
    private const string TargetKey = "Target Session Attributes";

    private static readonly (string Key, object Value)[] Defaults =
    [
        ("Application Name", "tilewright"),
        ("Maximum Pool Size", 16),
        ("Max Auto Prepare", 64),
        ("No Reset On Close", true),
        ("Include Failed Batched Command", true),
        ("Timeout", 5),
        ("Command Timeout", 5),
        ("GSS Encryption Mode", "Disable"),
    ];

    // psql takes these, and to go on without them would connect elsewhere or less safely than was asked.
    private static readonly string[] Unsupported =
    [
        "service",
        "replication",
        "requirepeer",
        "sslcrl",
        "sslcrldir",
        "sslcertmode",
        "ssl_min_protocol_version",
        "ssl_max_protocol_version",
    ];

    /// <exception cref="DatabaseSetupException">It can't be read, or names no host.</exception>
    public static NpgsqlConnectionStringBuilder Read(string text, Func<string, string?>? environment = null)
    {
        var settings = new NpgsqlConnectionStringBuilder();
        foreach (var (key, value) in Defaults)
            settings[key] = value;
        foreach (var (given, key, value) in Pairs(text.Trim(), environment ?? Environment.GetEnvironmentVariable))
        {
            if (Unsupported.Contains(given))
                throw Refusal($"has the setting '{given}', which Tilewright does not support");

            // What stands before an equals sign may be a piece of a password.
            if (!settings.ContainsKey(key))
                throw Refusal("can't be read");
            try
            {
                settings[key] = value;
            }
            catch (Exception failure) when (failure is ArgumentException or FormatException or OverflowException)
            {
                throw Refusal($"has a bad value for '{given}'");
            }
        }
        if (string.IsNullOrEmpty(settings.Host))
            throw Refusal("names no host");

        // A quote that is never closed makes the rest of psql's form look like one host's name.
        if (settings.Host.Contains('='))
            throw Refusal("can't be read");
        ChooseWritableHost(settings);
        return settings;
    }

    // Every connection must be able to write, and Npgsql takes the choice only where there are several hosts.
    private static void ChooseWritableHost(NpgsqlConnectionStringBuilder settings)
    {
        if (settings.TargetSessionAttributes is "standby" or "read-only")
            throw Refusal("asks for a host that can't be written to, and games need the primary");
        if (!settings.Host!.Contains(','))
            settings.Remove(TargetKey);
        else if (settings.TargetSessionAttributes != "read-write")
            settings[TargetKey] = "primary";
    }

    public static DatabaseSetupException Refusal(string fault) =>
        new(
            $"The PostgreSQL connection string {fault}. Write it as 'postgres://USER:PASSWORD@HOST/NAME' "
                + "or as 'Host=HOST;Database=NAME;Username=USER;Password=PASSWORD'."
        );

    private static IEnumerable<(string Given, string Key, string Value)> Pairs(
        string text,
        Func<string, string?> environment
    )
    {
        var libpq = LibpqText.Read(text);

        // "host=a;port=1" is also one pair of psql's, but only a password there would hold a semicolon.
        bool isUrl = text.StartsWith("postgres", StringComparison.Ordinal);
        if (
            libpq is [var first, ..]
            && (isUrl || !first.Value.Contains(';') || (first.Key == "password" && libpq.Count > 1))
        )
            return LibpqSettings.Translate(libpq, environment);
        try
        {
            var pairs = new DbConnectionStringBuilder { ConnectionString = text };
            return pairs.Keys.Cast<string>().Select(key => (key, key, (string)pairs[key]));
        }
        catch (ArgumentException)
        {
            throw Refusal("can't be read");
        }
    }
}
