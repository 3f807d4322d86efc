using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Tilewright.Server.Tests;

/// <summary>A message as a push service and then its browser would see it.</summary>
/// <param name="Notice">What it decrypts to.</param>
/// <param name="Claims">Those of its VAPID token, whose signature has been checked.</param>
/// <param name="SenderKey">The key that signed it.</param>
/// <param name="TimeToLive">Its seconds.</param>
internal sealed record PushedMessage(JsonElement Notice, JsonElement Claims, string SenderKey, string TimeToLive);

/// <summary>A push service on loopback with one browser's keys. It reads messages by RFC 8291 and 8292.</summary>
internal sealed class PushService : IAsyncDisposable
{
    private const int SaltBytes = 16;
    private const int PointBytes = 65;
    private const int TagBytes = 16;

    private readonly ECDiffieHellman browserKey = ECDiffieHellman.Create(ECCurve.NamedCurves.nistP256);
    private readonly byte[] authSecret = RandomNumberGenerator.GetBytes(16);
    private readonly Channel<PushedMessage> received = Channel.CreateUnbounded<PushedMessage>();
    private readonly WebApplication app;

    private PushService()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.Run(ReceiveAsync);
    }

    public Uri Url => new(app.Urls.First());

    public int Status { get; set; } = 201;

    public Uri? RedirectTo { get; set; }

    /// <summary>How many requests have come, whether or not they could be read.</summary>
    public int Requests { get; private set; }

    public int Unread => received.Reader.Count;

    /// <summary>What the browser's PushSubscription gives as JSON.</summary>
    public object Subscription =>
        new
        {
            endpoint = $"{Url}browser",
            keys = new { p256dh = Base64Url.EncodeToString(BrowserPoint), auth = Base64Url.EncodeToString(authSecret) },
        };

    private byte[] BrowserPoint =>
        browserKey.ExportParameters(false).Q is var point ? [4, .. point.X!, .. point.Y!] : [];

    public static async Task<PushService> Start()
    {
        var service = new PushService();
        await service.app.StartAsync();
        return service;
    }

    public Task<PushedMessage> Next() => received.Reader.ReadAsync().AsTask().WaitAsync(Eventually.Timeout);

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        browserKey.Dispose();
    }

    private static ECParameters KeyOf(byte[] point) =>
        new()
        {
            Curve = ECCurve.NamedCurves.nistP256,
            Q = new() { X = point[1..33], Y = point[33..] },
        };

    private async Task ReceiveAsync(HttpContext http)
    {
        Requests++;
        using var body = new MemoryStream();
        await http.Request.Body.CopyToAsync(body);
        Assert.Equal("aes128gcm", http.Request.Headers.ContentEncoding);

        var vapid = Regex
            .Match(http.Request.Headers.Authorization!, @"^vapid t=(([\w-]+)\.([\w-]+))\.([\w-]+), ?k=([\w-]+)$")
            .Groups;
        using var sender = ECDsa.Create(KeyOf(Base64Url.DecodeFromChars(vapid[5].Value)));
        Assert.True(
            sender.VerifyData(
                Encoding.ASCII.GetBytes(vapid[1].Value),
                Base64Url.DecodeFromChars(vapid[4].Value),
                HashAlgorithmName.SHA256
            )
        );
        var claims = JsonElement.Parse(Base64Url.DecodeFromChars(vapid[3].Value));

        http.Response.StatusCode = Status;
        http.Response.Headers.Location = RedirectTo?.ToString();
        received.Writer.TryWrite(new(Decrypt(body.ToArray()), claims, vapid[5].Value, http.Request.Headers["TTL"]!));
    }

    // The salt, the record's size, the length of the sender's key and that key, and then one record.
    private JsonElement Decrypt(byte[] body)
    {
        byte[] salt = body[..SaltBytes];
        byte[] senderPoint = body[(SaltBytes + 5)..][..PointBytes];
        byte[] record = body[(SaltBytes + 5 + PointBytes)..];
        using var sender = ECDiffieHellman.Create(KeyOf(senderPoint));
        byte[] shared = browserKey.DeriveRawSecretAgreement(sender.PublicKey);
        byte[] secret = Derive(shared, authSecret, [.. "WebPush: info\0"u8, .. BrowserPoint, .. senderPoint], 32);

        using var aes = new AesGcm(Derive(secret, salt, [.. "Content-Encoding: aes128gcm\0"u8], 16), TagBytes);
        byte[] padded = new byte[record.Length - TagBytes];
        aes.Decrypt(
            Derive(secret, salt, [.. "Content-Encoding: nonce\0"u8], 12),
            record[..^TagBytes],
            record[^TagBytes..],
            padded
        );
        return JsonElement.Parse(padded.AsSpan(0, Array.LastIndexOf(padded, (byte)2)));

        static byte[] Derive(byte[] key, byte[] salt, byte[] info, int length) =>
            HKDF.DeriveKey(HashAlgorithmName.SHA256, key, length, salt, info);
    }
}
