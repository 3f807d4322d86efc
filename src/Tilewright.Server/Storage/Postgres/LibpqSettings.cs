namespace Tilewright.Server.Storage.Postgres;

/// <summary>Translates psql's settings into Npgsql's.</summary>
internal static class LibpqSettings
{
    private const string DefaultPort = "5432";

    private static readonly Dictionary<string, string> Renamed = new()
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["connect_timeout"] = "Timeout",
        ["fallback_application_name"] = "Application Name",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslnegotiation"] = "SSL Negotiation",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    // Npgsql has no such setting, and none of them decides where it connects or how safely.
    private static readonly string[] Ignored =
    [
        "keepalives_count",
        "tcp_user_timeout",
        "sslcompression",
        "sslsni",
        "gsslib",
        "gssdelegation",
        "client_encoding",
    ];

    private static readonly (string Key, string Variable)[] Variables =
    [
        ("host", "PGHOST"),
        ("hostaddr", "PGHOSTADDR"),
        ("port", "PGPORT"),
        ("dbname", "PGDATABASE"),
        ("sslmode", "PGSSLMODE"),
    ];

    private static readonly string[] SocketFolders = ["/var/run/postgresql", "/tmp"];

    /// <summary>Each setting by the name that it was given, with Npgsql's name and value for it.</summary>
    /// <param name="given">
    /// The settings. Of two with one name, the last counts, and an empty one is as good as none.
    /// </param>
    /// <param name="environment">Gives an environment variable, which stands in for a setting that is left out.</param>
    public static IEnumerable<(string Given, string Key, string Value)> Translate(
        IEnumerable<(string Key, string Value)> given,
        Func<string, string?> environment
    )
    {
        var settings = new Dictionary<string, string>();
        var defaults = Variables.Select(setting => (setting.Key, Value: environment(setting.Variable) ?? ""));
        foreach (var (key, value) in defaults.Concat(given).Where(setting => setting.Value.Trim(',') != ""))
            settings[key] = value;

        settings.Remove("host", out string? hosts);
        settings.Remove("hostaddr", out string? addresses);
        settings.Remove("port", out string? ports);
        foreach (var (key, value) in Places(addresses ?? hosts ?? "", ports ?? ""))
            yield return (key, key, value);
        foreach (var (name, text) in settings.ExceptBy(Ignored, setting => setting.Key))
        {
            var (key, value) = Translate(name, text);
            yield return (name, key, value);
        }
    }

    private static (string Key, string Value) Translate(string key, string value) =>
        (key, value) switch
        {
            ("ssl", "true") or ("requiressl", "1") => ("SSL Mode", "Require"),
            ("requiressl", "0") => ("SSL Mode", "Prefer"),
            ("sslrootcert", "system") => ("SSL Mode", "VerifyFull"),
            ("sslmode", _) => ("SSL Mode", value.Replace("-", "")),
            ("keepalives", "0" or "1") => ("TCP Keepalive", $"{value == "1"}"),
            ("load_balance_hosts", "random" or "disable") => ("Load Balance Hosts", $"{value == "random"}"),
            ("require_auth", _) => ("Require Auth", value.Replace("scram-sha-256", "ScramSHA256")),
            _ => (Renamed.GetValueOrDefault(key) ?? key.Replace('_', ' '), value),
        };

    // One port serves every host, or each has its own.
    private static (string Key, string Value)[] Places(string hostList, string portList)
    {
        string[] hosts = hostList.Split(',');
        string[] ports = Array.ConvertAll(portList.Split(','), port => port == "" ? DefaultPort : port);
        if (ports.Length != 1 && ports.Length != hosts.Length)
            return [("port", portList)];
        if (hosts is [var only])
            return [("host", only == "" ? LocalHost(ports[0]) : only), ("port", ports[0])];
        return [("host", string.Join(',', hosts.Select((host, place) => Join(host, ports[place % ports.Length]))))];
    }

    private static string Join(string host, string port) =>
        host switch
        {
            "" => $"{LocalHost(port)}:{port}",
            _ when host.Contains(':') => $"[{host}]:{port}",
            _ => $"{host}:{port}",
        };

    private static string LocalHost(string port) =>
        Array.Find(SocketFolders, folder => Path.Exists($"{folder}/.s.PGSQL.{port}")) ?? "localhost";
}
