using System.CommandLine;
using Microsoft.Playwright;
using Tilewright.Pages.Benchmarks;

// It starts the given program on loopback itself, and exits 1 if a target is missed.
const double MaxSecondsToFirstTile = 2.5;
const double MinFramesASecond = 58;

var program = new Argument<FileInfo>("PROGRAM") { Description = "The built tilewright" }.AcceptExistingOnly();
var chromium = new Option<string>("--chromium")
{
    Description = "The browser",
    DefaultValueFactory = _ => "/usr/bin/chromium",
};
var visits = new Option<int>("--visits")
{
    Description = "How many first visits to make",
    DefaultValueFactory = _ => 5,
};
var latency = new Option<int>("--latency")
{
    Description = "A round trip, in milliseconds",
    DefaultValueFactory = _ => 150,
};

var command = new RootCommand("Times a first visit, and dragging a tile, on a slowed phone.")
{
    program,
    chromium,
    visits,
    latency,
};
command.SetAction(
    async (given, stop) =>
    {
        using var server = await LocalServer.StartAsync(given.GetRequiredValue(program).FullName, stop);
        using var driver = await Playwright.CreateAsync();
        await using var browser = await driver.Chromium.LaunchAsync(
            new() { ExecutablePath = given.GetValue(chromium), Args = ["--disable-gpu", "--disable-quic"] }
        );

        // The first visit warms the server, and is not counted. Each has a new profile, with nothing cached.
        var results = new List<VisitResult>();
        for (int visit = 0; visit <= given.GetValue(visits); visit++)
        {
            var result = await SlowPhone.VisitAsync(browser, server.Url, given.GetValue(latency));
            if (visit == 0)
                continue;
            results.Add(result);
            Console.WriteLine($"Visit {visit}: {result}");
        }

        double Median(Func<VisitResult, double> figure) => results.Select(figure).Order().ElementAt(results.Count / 2);
        var median = new VisitResult(
            Median(result => result.SecondsToFirstTile),
            Median(result => result.Kilobytes),
            Median(result => result.FramesASecond),
            Median(result => result.LongestFrameMs)
        );
        Console.WriteLine($"Median:  {median}");
        return median.SecondsToFirstTile <= MaxSecondsToFirstTile && median.FramesASecond >= MinFramesASecond ? 0 : 1;
    }
);
return await command.Parse(args).InvokeAsync();
