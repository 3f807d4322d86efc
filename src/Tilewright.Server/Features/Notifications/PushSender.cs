using Lib.Net.Http.WebPush;
using Microsoft.Extensions.Logging;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Notifications;

/// <summary>What the service worker shows.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Body">Its text.</param>
/// <param name="Url">The page that a tap opens.</param>
/// <param name="Tag">The game. A notice takes the place of an earlier one with the same tag.</param>
internal sealed record Notice(string Title, string Body, string Url, string Tag);

/// <summary>Encrypts a notice for each of a player's browsers, and posts it to their push services.</summary>
internal sealed partial class PushSender(
    Subscriptions subscriptions,
    PushServices services,
    VapidKeys keys,
    ILogger<PushSender> log
) : IDisposable
{
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);

    private const int MaxAnswerBytes = 64 * 1024;

    private readonly Lazy<HttpClient> http = new(() =>
    {
        var sockets = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(10),
        };
        var signer = new VapidSigner(keys) { InnerHandler = sockets };
        return new(signer) { Timeout = Timeout, MaxResponseContentBufferSize = MaxAnswerBytes };
    });

    /// <param name="playerId">Who is to be told.</param>
    /// <param name="notice">What to tell them.</param>
    /// <param name="worth">How long it is worth delivering.</param>
    /// <param name="stopping">Breaks it off.</param>
    /// <returns>False if no browser's service took it and one may do so later.</returns>
    public async Task<bool> SendAsync(string playerId, Notice notice, TimeSpan worth, CancellationToken stopping)
    {
        var browsers = (await subscriptions.OfAsync(playerId)).Where(row => services.Allows(row.Endpoint));
        var deliveries = await Task.WhenAll(browsers.Select(row => PostAsync(row, notice, worth, stopping)));
        return deliveries.Contains(Delivery.Taken) || !deliveries.Contains(Delivery.TryLater);
    }

    public void Dispose()
    {
        if (http.IsValueCreated)
            http.Value.Dispose();
    }

    private async Task<Delivery> PostAsync(
        PushSubscriptionRow row,
        Notice notice,
        TimeSpan worth,
        CancellationToken stopping
    )
    {
        var browser = new PushSubscription { Endpoint = row.Endpoint };
        browser.SetKey(PushEncryptionKeyName.P256DH, row.PublicKey);
        browser.SetKey(PushEncryptionKeyName.Auth, row.AuthSecret);

        // The game's id would let the push service watch the game.
        var message = new PushMessage(Api.Serialize(notice))
        {
            Topic = Secret.Hash(notice.Tag)[..32],
            TimeToLive = (int)Math.Max(1, worth.TotalSeconds),
            Urgency = PushMessageUrgency.High,
        };
        try
        {
            var client = new PushServiceClient(http.Value) { AutoRetryAfter = false };
            using var vapid = await keys.OpenAsync();
            await client.RequestPushMessageDeliveryAsync(browser, message, vapid, stopping);
            return Delivery.Taken;
        }
        catch (PushServiceClientException refusal)
        {
            return await TakeRefusalAsync(row, (int)refusal.StatusCode);
        }
        catch (Exception failure)
            when (failure is HttpRequestException or TaskCanceledException && !stopping.IsCancellationRequested)
        {
            LogFailure(new Uri(row.Endpoint).Host, failure.Message);
            return Delivery.TryLater;
        }
    }

    private async Task<Delivery> TakeRefusalAsync(PushSubscriptionRow row, int status)
    {
        // The standard's answer is 201, but not every service keeps to it.
        if (status is >= 200 and < 300)
            return Delivery.Taken;
        if (status is 404 or 410)
            await subscriptions.RemoveAsync(row.PlayerId, row.Endpoint);
        else
            LogFailure(new Uri(row.Endpoint).Host, $"it answered {status}.");
        return status is 429 or >= 500 ? Delivery.TryLater : Delivery.Refused;
    }

    [LoggerMessage(LogLevel.Warning, "The push service {Host} did not take a message: {Cause}")]
    private partial void LogFailure(string host, string cause);

    private enum Delivery
    {
        Taken,
        Refused,
        TryLater,
    }
}
