using System.Buffers.Text;
using System.Security.Cryptography;
using Lib.Net.Http.WebPush.Authentication;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Notifications;

/// <summary>The key pair by which push services know this site. It is made on first use, and kept for good.</summary>
internal sealed class VapidKeys(Database database, Writer writer, ServerOptions options)
{
    private const string Name = "vapid";
    private const byte UncompressedPoint = 4;

    // Push services want a way to reach the sender, and a server at home has none.
    private const string NoContact = "mailto:operator@tilewright.example.org";

    private KeyPairRow? known;

    public async Task<KeyPairRow> GetAsync()
    {
        while (known is null)
        {
            known = (await database.RowsAsync<KeyPairRow>("""WHERE "Name" = $1""", Name)).SingleOrDefault();
            if (known is null)
                await writer.TryInsertAsync(nameof(Db.KeyPairs), New());
        }
        return known;
    }

    /// <summary>What signs with the pair.</summary>
    public async Task<VapidAuthentication> OpenAsync()
    {
        var pair = await GetAsync();
        return new(pair.PublicKey, pair.PrivateKey)
        {
            Subject = options.PublicUrl is { Scheme: "https" } site ? PushServices.OriginOf(site) : NoContact,
        };
    }

    private static KeyPairRow New()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var pair = key.ExportParameters(includePrivateParameters: true);
        byte[] point = [UncompressedPoint, .. pair.Q.X!, .. pair.Q.Y!];
        return new(Name, Base64Url.EncodeToString(point), Base64Url.EncodeToString(pair.D));
    }
}
