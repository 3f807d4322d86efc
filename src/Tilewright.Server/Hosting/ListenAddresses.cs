using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;

namespace Tilewright.Server.Hosting;

/// <summary>
/// The addresses that the server listens on, checked before Kestrel sees them, as it takes a typo for "every
/// interface".
/// </summary>
internal sealed class ListenAddresses
{
    private readonly Uri[] addresses;

    private ListenAddresses(Uri[] addresses) => this.addresses = addresses;

    public IEnumerable<string> Urls => addresses.Select(address => $"http://{address.Host}:{address.Port}");

    /// <summary>Whether only this computer can reach the server.</summary>
    public bool AreLoopback => addresses.All(address => address.IsLoopback);

    /// <exception cref="ServerStartException">An address is not one to listen on.</exception>
    public static ListenAddresses Parse(string urls)
    {
        string[] parts = urls.Split([';', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new(parts.Length > 0 ? [.. parts.Select(ParseOne)] : throw NotAnAddress(urls));
    }

    /// <summary>
    /// An address that other computers can reach, if there is one. Where it listens on all, this computer's own is
    /// asked for.
    /// </summary>
    public Uri? ForOthers(Func<IPAddress?> ownAddress) =>
        Array.Find(addresses, address => !address.IsLoopback) switch
        {
            { Host: "0.0.0.0" or "[::]" } all => ownAddress() is { } own
                ? new UriBuilder(all) { Host = own.ToString() }.Uri
                : null,
            var other => other,
        };

    /// <summary>Why listening failed, for the person who started the server.</summary>
    public ServerStartException Explain(Exception failure)
    {
        string where = string.Join(" and ", Urls);
        bool inUse =
            failure.InnerException is AddressInUseException
            || failure.GetBaseException() is SocketException { SocketErrorCode: SocketError.AddressAlreadyInUse };
        string cause = inUse ? "the port is in use" : failure.GetBaseException().Message.TrimEnd('.');
        return new(
            $"Can't listen on {where}: {cause}. Choose another address "
                + "with --urls, as in --urls http://127.0.0.1:5050.",
            failure
        );
    }

    private static Uri ParseOne(string text)
    {
        string url =
            text.All(char.IsAsciiDigit) ? $"http://127.0.0.1:{text}"
            : text.Contains("://") ? text
            : $"http://{text}";
        url = url.Replace("://*", "://[::]").Replace("://+", "://[::]");
        if (!Uri.TryCreate(url, UriKind.Absolute, out var address) || address.PathAndQuery != "/")
            throw NotAnAddress(text);
        if (address.Scheme == Uri.UriSchemeHttps)
            throw new ServerStartException(
                $"Can't listen on {Printable.Quote(text)}: for HTTPS, put a proxy in front and give --public-url."
            );
        if (
            address.Scheme != Uri.UriSchemeHttp
            || (address.Host != "localhost" && !IPAddress.TryParse(address.Host, out _))
        )
            throw NotAnAddress(text);

        // "localhost" is two addresses, which can't be promised the same free port.
        return address is { Host: "localhost", Port: 0 } ? new("http://127.0.0.1:0") : address;
    }

    private static ServerStartException NotAnAddress(string text) =>
        new(
            $"Can't listen on {Printable.Quote(text)}: give an IP address or "
                + $"localhost, and a port, as in {ServerOptions.DefaultUrl}."
        );
}
