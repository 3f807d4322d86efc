using QRCoder;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>A link to hand to another device.</summary>
/// <param name="Url">The link.</param>
/// <param name="LocalOnly">Whether it works only on the server's own computer.</param>
/// <param name="Qr">The link's QR code with its margin, as rows in which 1 is dark.</param>
internal sealed record LinkView(string Url, bool LocalOnly, IReadOnlyList<string> Qr)
{
    public static LinkView Of(Uri site, string path)
    {
        string url = new Uri(site, path).AbsoluteUri;
        using var code = QRCodeGenerator.GenerateQrCode(url, QRCodeGenerator.ECCLevel.M);
        return new(
            url,
            site.IsLoopback,
            code.ModuleMatrix.ConvertAll(row => string.Concat(row.Cast<bool>().Select(dark => dark ? '1' : '0')))
        );
    }
}
