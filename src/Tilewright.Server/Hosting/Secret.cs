using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Tilewright.Server.Hosting;

/// <summary>Tokens that prove who is asking. Only their hashes are stored.</summary>
internal static class Secret
{
    /// <summary>How many characters a secret has.</summary>
    public const int Length = 32;

    public static string New() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(Length / 4 * 3));

    public static string Hash(string secret) => Base64Url.EncodeToString(Digest(secret));

    /// <summary>Compares in a time that gives nothing away.</summary>
    public static bool AreEqual(string left, string right) =>
        CryptographicOperations.FixedTimeEquals(Digest(left), Digest(right));

    private static byte[] Digest(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));

    extension(HttpRequest request)
    {
        public string? BearerToken =>
            request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries)
                is [var scheme, { Length: > 0 } token]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
                ? token
                : null;
    }
}
