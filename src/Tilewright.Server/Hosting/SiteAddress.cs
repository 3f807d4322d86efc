using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Tilewright.Server.Hosting;

/// <summary>Finds the address by which other devices reach this server, for the links that people share.</summary>
internal sealed class SiteAddress(ServerOptions options, ListenAddresses addresses)
{
    private const int MaxHostNameLength = 253;

    /// <summary>
    /// The public address if there is one, else the one that the request came by, with this computer's own in place of
    /// localhost.
    /// </summary>
    public Uri For(HttpRequest request)
    {
        if (options.PublicUrl is { } known)
            return known;
        if (
            request.Host.Host.Length > MaxHostNameLength
            || !Uri.TryCreate($"http://{request.Host}", UriKind.Absolute, out var used)
        )
            throw new ProblemException(400, "The request's Host header is no host's name.");
        return used.IsLoopback ? OnNetwork(used.Port) ?? used : used;
    }

    /// <param name="chosenPort">The port in use, for a server that was told to take any.</param>
    public Uri? OnNetwork(int chosenPort) =>
        addresses.ForOthers(OwnAddress) is { } open
            ? new UriBuilder(open) { Port = open.Port == 0 ? chosenPort : open.Port }.Uri
            : null;

    // The interface with a gateway is the home network's, where the others belong to containers and virtual machines.
    private static IPAddress? OwnAddress() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(card => card.OperationalStatus != OperationalStatus.Down)
            .Select(card => card.GetIPProperties())
            .OrderByDescending(card => card.GatewayAddresses.Count > 0)
            .SelectMany(card => card.UnicastAddresses, (_, unicast) => unicast.Address)
            .FirstOrDefault(address =>
                address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address)
            );
}
