using Npgsql;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>Hears the notices that other servers send with their writes.</summary>
internal static class PostgresListener
{
    /// <summary>A payload's first line starts with its sender's id, and each of the others is a notice.</summary>
    public const string Channel = "tilewright";

    /// <inheritdoc cref="Database.ListenAsync"/>
    public static async Task ListenAsync(
        PostgresDatabase database,
        Action onListening,
        Action<string, string> onNotice,
        CancellationToken stopping
    )
    {
        await using var connection = database.ConnectApart();
        connection.Notification += (_, notification) =>
        {
            if (notification.Payload.StartsWith(database.ServerId, StringComparison.Ordinal))
                return;
            string[] lines = notification.Payload.Split('\n');
            string sender = lines[0].Split(' ')[0];
            foreach (string notice in lines.AsSpan(1))
                onNotice(sender, notice);
        };
        await connection.OpenAsync(stopping);
        await using (var listen = new NpgsqlCommand($"LISTEN {Channel}", connection))
            await listen.ExecuteNonQueryAsync(stopping);
        onListening();
        while (true)
            await connection.WaitAsync(stopping);
    }
}
