using System.Globalization;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;
using Tilewright.Server.Features.Leaderboard;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>Hears what other servers change, and wakes this one's event streams.</summary>
internal sealed partial class PostgresListener(
    Database database,
    Changes changes,
    Upkeep upkeep,
    ILogger<PostgresListener> log
) : BackgroundService
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(0.5);

    private bool isLost;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var postgres = (PostgresDatabase)database;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await ListenAsync(postgres, stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                if (!isLost)
                    LogLost(failure.Message);
                isLost = true;
                postgres.ForgetConnections();
                await Task.Delay(RetryPause, stoppingToken);
            }
        }
    }

    private async Task ListenAsync(PostgresDatabase postgres, CancellationToken stopping)
    {
        await using var connection = postgres.ConnectApart();
        connection.Notification += (_, notice) => Relay(notice.Payload);
        await connection.OpenAsync(stopping);
        await using (var listen = new NpgsqlCommand($"LISTEN {PostgresDatabase.Channel}", connection))
            await listen.ExecuteNonQueryAsync(stopping);
        if (isLost)
            LogBack();
        isLost = false;

        // PostgreSQL keeps no notification for a listener who was away.
        upkeep.RunNow();
        changes.Announce(Rankings.Topic);
        while (true)
            await connection.WaitAsync(stopping);
    }

    private void Relay(string payload)
    {
        if (
            payload.Split(' ') is not [var id, var number, var ranked]
            || !int.TryParse(number, CultureInfo.InvariantCulture, out int revision)
        )
            return;
        changes.Announce(id, revision);
        if (ranked == "true")
            changes.Announce(Rankings.Topic);
    }

    [LoggerMessage(LogLevel.Warning, "The connection to PostgreSQL is lost, and will be made again: {Cause}")]
    private partial void LogLost(string cause);

    [LoggerMessage(LogLevel.Warning, "The connection to PostgreSQL is back.")]
    private partial void LogBack();
}
