using System.CommandLine;
using Tilewright.Server;

namespace Tilewright.Cli;

/// <summary>Only <see cref="Run"/> and what it calls may use the server's types, or every command would load the web stack.</summary>
internal sealed class ServeCommand : TilewrightCommand
{
    private readonly Option<string?> urls = new("--urls")
    {
        Description = $"Where to listen; http://0.0.0.0:5000 opens the server to your network [default: {ServerOptions.DefaultUrl}]",
        HelpName = "URL",
    };

    private readonly Option<string?> publicUrl = new("--public-url")
    {
        Description = "The address that people use, when the server runs behind a proxy",
        HelpName = "URL",
    };

    private readonly Option<int?> rateLimit = Cli.Options.Number(
        "--rate-limit", "Requests a minute from each client; 0 turns the limit off [default: 1200]", 0, 100_000_000);

    private readonly Option<string?> nhlUrl = ServiceOptions.AddressOption("--nhl-api-url", "Where /league gets its rosters");

    public ServeCommand()
        : base("serve", "Run the game and the word API for a browser", "serve", "serve --urls http://127.0.0.1:8080 --lexicon words.txt")
    {
        Add(urls);
        Add(publicUrl);
        Add(rateLimit);
        Add(nhlUrl);
        Add(CommonOptions.Lexicon);
    }

    public override int Run(Invocation call)
    {
        var options = new ServerOptions(call.DataFolder)
        {
            OpenLexicon = call.OpenLexicon,
            CacheFolder = call.CacheFolder,
            Urls = call.Get(urls) ?? ServerOptions.DefaultUrl,
            PublicUrl = call.Get(publicUrl) is { } address ? ParsePublicUrl(address) : null,
            RateLimit = call.Get(rateLimit) ?? ServerOptions.DefaultRateLimit,
            Nhl = new() { ApiUrl = ServiceOptions.ReadAddress(call, nhlUrl) },
            AdminToken = Environment.GetEnvironmentVariable("TILEWRIGHT_ADMIN_TOKEN"),
        };
        try
        {
            ServeAsync(options, call.Terminal).GetAwaiter().GetResult();
            return ExitCode.Success;
        }
        catch (ServerStartException problem)
        {
            throw new CommandException(problem.Message);
        }
    }

    private static async Task ServeAsync(ServerOptions options, Terminal terminal)
    {
        await using var server = await TilewrightServer.StartAsync(options);
        string address = options.PublicUrl?.ToString() ?? server.Urls[0].Replace("//0.0.0.0:", "//127.0.0.1:").Replace("//[::]:", "//localhost:");
        terminal.Output.WriteLine($"Tilewright is ready. Open {address} to play, and press Ctrl-C to stop.");
        terminal.Output.Flush();
        await server.WaitForShutdownAsync();
    }

    private static Uri ParsePublicUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? url
            : throw new CommandException($"--public-url takes an address with no path, such as https://words.example.org, not {Printable.Quote(text)}.");
}
