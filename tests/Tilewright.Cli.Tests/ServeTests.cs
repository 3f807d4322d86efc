using System.Net;
using System.Net.Sockets;

namespace Tilewright.Cli.Tests;

public sealed class ServeTests : IDisposable
{
    private readonly CommandRunner cli = new();

    public void Dispose() => cli.Dispose();

    [Fact]
    public void A_port_in_use_gets_one_line()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        cli.Run("serve", "--urls", $"http://{taken.LocalEndpoint}", "--lexicon", cli.Folder.Write("words.txt", "cat\ndog\n"))
            .ShouldRefuse($"Can't listen on http://{taken.LocalEndpoint}: the port is in use.");
    }

    [Fact]
    public void A_data_folder_that_cannot_be_made_gets_one_line()
    {
        cli.Folder.Write("data", "a file in the folder's place");
        cli.Run("serve", "--urls", "0").ShouldRefuse($"The data folder '{cli.Folder["data"]}' can't be written to.");
    }

    [Theory]
    [InlineData("--lexicon", "no-such-list.txt", "no-such-list.txt")]
    [InlineData("--public-url", "words.example.org", "--public-url takes an address")]
    [InlineData("--rate-limit", "lots", "--rate-limit takes a number")]
    public void A_bad_option_gets_one_line(string option, string value, string expected) =>
        cli.Run("serve", "--urls", "0", option, value).ShouldRefuse(expected);
}
