using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using static Tilewright.Work.Tests.Farm;

namespace Tilewright.Work.Tests;

public sealed class AccessTests
{
    [Theory]
    [InlineData("nats://ann:secret@example.org", "nats://example.org:4222")]
    [InlineData("127.0.0.1:4300", "nats://127.0.0.1:4300")]
    [InlineData("tls://a:1, tls://token@b:2/", "tls://a:1,tls://b:2")]
    [InlineData("http://example.org", null)]
    [InlineData("nats://example.org/queue", null)]
    [InlineData("", null)]
    public void An_address_is_named_without_its_secrets(string text, string? name) =>
        Assert.Equal(name, QueueAddress.Read(text)?.ToString());

    [Theory]
    [InlineData("nats://ann:12,34@example.org")]
    [InlineData("nats://ann:12#34@example.org")]
    [InlineData("nats://se,cr,et@example.org")]
    public void Part_of_a_password_is_not_taken_for_a_host(string text) => Assert.Null(QueueAddress.Read(text));

    [Fact]
    public Task A_damaged_address_is_refused_or_has_a_name_that_reads_back()
    {
        string[] addresses =
        [
            "nats://ann:secret@example.org",
            "tls://[::1]:4300, tls://token@example.org",
            "127.0.0.1",
        ];
        return Fuzzer.Texts(addresses, 5000, content =>
        {
            if (QueueAddress.Read(Encoding.UTF8.GetString(content)) is not { } address)
                return false;
            Assert.DoesNotContain(address.Name, letter => letter == '@' || Printable.IsUnsafe(letter));
            Assert.Equal(address.Name, QueueAddress.Read(address.Name)?.Name);
            return true;
        });
    }

    [Fact]
    public async Task A_password_comes_from_the_address_or_the_environment_and_a_wrong_one_is_not_repeated()
    {
        await using var farm = Start("--user", "ann", "--pass", "open sesame");
        var settings = new Dictionary<string, string> { ["NATS_USER"] = "ann", ["NATS_PASSWORD"] = "open sesame" };
        farm.AddWorker(address: farm.Address with { Setting = settings.GetValueOrDefault });
        farm.Address = QueueAddress.Read(farm.Server.Url.Replace("//", "//ann:open%20sesame@"))!;

        Assert.Equal(1, (await farm.Send(Games(0))).Totals.Games);
        string refusal = await RefusalOf(QueueAddress.Read(farm.Server.Url.Replace("//", "//ann:guess@"))!);
        Assert.Contains("Authorization Violation", refusal);
        Assert.DoesNotContain("guess", refusal);
    }

    [Fact]
    public async Task Over_tls_the_server_must_be_known_to_the_authority_that_is_named()
    {
        using var folder = new TempFolder();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=test", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1),
            DateTimeOffset.UtcNow.AddDays(1)
        );
        string pem = folder.Write("server.pem", certificate.ExportCertificatePem());
        await using var farm = Start(
            "--tls",
            "--tlscert",
            pem,
            "--tlskey",
            folder.Write("key.pem", key.ExportPkcs8PrivateKeyPem())
        );
        var untrusting = QueueAddress.Read(farm.Server.Url.Replace("nats:", "tls:"))!;
        farm.Address = untrusting with { Setting = name => name == "NATS_CA" ? pem : null };
        farm.AddWorker();

        Assert.Equal(1, (await farm.Send(Games(0))).Totals.Games);
        Assert.Contains("certificate", await RefusalOf(untrusting));
        Assert.Contains("NATS_CREDS names the file 'none'", await RefusalOf(untrusting with { Setting = _ => "none" }));
    }

    [Fact]
    public async Task A_server_without_jetstream_is_told_apart()
    {
        using var server = new NatsServer().Start(store: null);
        Assert.Contains("start nats-server with -js", await RefusalOf(QueueAddress.Read(server.Url)!));
    }

    private static async Task<string> RefusalOf(QueueAddress address) =>
        (
            await Assert.ThrowsAsync<WorkException>(async () =>
            {
                await using var runner = new NatsRunner(address, _ => { }, NatsRunner.CommandTimeout);
                await runner.RunAsync(Games(0), new(Rules, null), Urgency.Bulk, Stopped);
            })
        ).Message;
}
