using System.Globalization;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting.Live;

/// <summary>Hears what other servers change, and wakes this one's event streams.</summary>
internal sealed partial class OtherServers(
    Database database,
    Topics topics,
    Presence presence,
    ILogger<OtherServers> log
) : BackgroundService
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(0.5);

    private bool isLost;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await database.ListenAsync(CatchUp, Relay, stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                if (!isLost)
                    LogLost(failure.Message);
                isLost = true;
                await Task.Delay(RetryPause, stoppingToken);
            }
        }
    }

    // No notice is kept for a listener who was away.
    private void CatchUp()
    {
        if (isLost)
            LogBack();
        isLost = false;
        presence.Resynchronise();
        foreach (string topic in topics.Watched)
            topics.Announce(topic);
    }

    private void Relay(string sender, string notice)
    {
        string[] words = notice.Split(' ');
        if (words[0] == Presence.Subject)
            presence.Hear(sender, words.AsSpan(1));
        else if (words is [var topic, var number])
            topics.Announce(
                topic,
                int.TryParse(number, CultureInfo.InvariantCulture, out int revision) ? revision : null
            );
    }

    [LoggerMessage(LogLevel.Warning, "The connection to PostgreSQL is lost, and will be made again: {Cause}")]
    private partial void LogLost(string cause);

    [LoggerMessage(LogLevel.Warning, "The connection to PostgreSQL is back.")]
    private partial void LogBack();
}
