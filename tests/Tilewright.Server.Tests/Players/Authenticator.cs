using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Tilewright.Server.Tests;

/// <summary>A passkey in software, which answers as WebAuthn says that a browser and its authenticator do.</summary>
internal sealed class Authenticator : IDisposable
{
    private const byte PresentAndVerified = 0x05;
    private const byte HasCredential = 0x40;

    private readonly ECDsa key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
    private readonly byte[] id = RandomNumberGenerator.GetBytes(16);
    private string? userHandle;

    public string Origin { get; set; } = "https://words.example.org";

    public byte Counter { get; set; }

    public string Id => Base64Url.EncodeToString(id);

    public object Create(Answer challenge)
    {
        var options = challenge["options"];
        userHandle = options.GetProperty("user").Pick("id");
        var point = key.ExportParameters(includePrivateParameters: false).Q;
        // In CBOR: an EC2 key for ES256 on P-256, and then an attestation of the format "none".
        byte[] publicKey = [0xA5, 1, 2, 3, 0x26, 0x20, 1, 0x21, 0x58, 32, .. point.X!, 0x22, 0x58, 32, .. point.Y!];
        byte[] head = DataFor(options.GetProperty("rp").Pick("id"), PresentAndVerified | HasCredential);
        byte[] data = [.. head, .. new byte[16], 0, (byte)id.Length, .. id, .. publicKey];
        byte[] attestation =
        [
            0xA3,
            0x63,
            .. "fmt"u8,
            0x64,
            .. "none"u8,
            0x67,
            .. "attStmt"u8,
            0xA0,
            0x68,
            .. "authData"u8,
            0x58,
            (byte)data.Length,
            .. data,
        ];
        return AnswerTo(
            challenge,
            new
            {
                clientDataJSON = Base64Url.EncodeToString(ClientData("webauthn.create", challenge)),
                attestationObject = Base64Url.EncodeToString(attestation),
            }
        );
    }

    public object Sign(Answer challenge)
    {
        Counter++;
        byte[] data = DataFor(challenge["options"].Pick("rpId"), PresentAndVerified);
        byte[] client = ClientData("webauthn.get", challenge);
        byte[] signed = [.. data, .. SHA256.HashData(client)];
        byte[] signature = key.SignData(signed, HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence);
        return AnswerTo(
            challenge,
            new
            {
                clientDataJSON = Base64Url.EncodeToString(client),
                authenticatorData = Base64Url.EncodeToString(data),
                signature = Base64Url.EncodeToString(signature),
                userHandle,
            }
        );
    }

    public void Dispose() => key.Dispose();

    private byte[] DataFor(string site, byte flags) =>
        [.. SHA256.HashData(Encoding.UTF8.GetBytes(site)), flags, 0, 0, 0, Counter];

    private byte[] ClientData(string type, Answer challenge) =>
        JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                type,
                challenge = challenge["options"].Pick("challenge"),
                origin = Origin,
            }
        );

    private object AnswerTo(Answer challenge, object response) =>
        new
        {
            ceremony = challenge.Pick("ceremony"),
            credential = new
            {
                id = Id,
                type = "public-key",
                clientExtensionResults = new { },
                response,
            },
        };
}
