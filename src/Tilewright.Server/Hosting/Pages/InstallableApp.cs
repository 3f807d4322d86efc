namespace Tilewright.Server.Hosting.Pages;

/// <summary>What lets the site install to a home screen, and open with no connection.</summary>
internal static class InstallableApp
{
    public const string ManifestPath = "/manifest.webmanifest";
    public const string Description = "Seven tiles and one board. Play the computer, your friends or yourself.";

    private const string OfflinePath = "/offline";
    private const string Paper = "#fbf4e6";

    private static readonly int[] IconSizes = [192, 512];

    private static readonly string[] OfflineFiles =
    [
        "site.css",
        "board.css",
        "game.css",
        "shared.js",
        "board.js",
        "offline/page.js",
        "site/page.js",
        "sprites.svg",
        "icon.svg",
        "nunito-latin.woff2",
        "fraunces-latin.woff2",
    ];

    public static void MapInstallableApp(this IEndpointRouteBuilder pages)
    {
        pages.MapGet(ManifestPath, (RequestDelegate)WriteManifest).DisableRateLimiting();
        pages.MapGet("/service-worker.js", (RequestDelegate)WriteWorker).DisableRateLimiting();
        pages.MapGet(OfflinePath, http => new Page<OfflinePage>().ExecuteAsync(http));
    }

    private static Task WriteManifest(HttpContext http)
    {
        var manifest = new
        {
            Id = "/",
            Name = "Tilewright",
            ShortName = "Tilewright",
            Description,
            StartUrl = "/",
            Display = "standalone",
            BackgroundColor = Paper,
            ThemeColor = Paper,
            Shortcuts = new[] { new { Name = "Today’s puzzle", Url = "/puzzle" } },
            Icons = IconSizes.Select(size => new
            {
                Src = ClientFiles.Url($"icon-{size}.png"),
                Sizes = $"{size}x{size}",
                Type = "image/png",
                Purpose = "any maskable",
            }),
        };
        http.Response.ContentType = "application/manifest+json";
        return http.Response.WriteAsync(Api.Serialize(manifest), http.RequestAborted);
    }

    // A worker's address must stay the same, and a browser installs it again when its text changes.
    private static Task WriteWorker(HttpContext http)
    {
        var offline = new
        {
            Cache = $"tilewright-{ClientFiles.Version}",
            Page = OfflinePath,
            Icon = ClientFiles.Url("icon-192.png"),
            Files = OfflineFiles.Select(ClientFiles.Url),
        };
        string script = $"const offline = {Api.Serialize(offline)};\n{ClientFiles.Text("offline/worker.js")}";
        http.Response.ContentType = "text/javascript; charset=utf-8";
        http.Response.Headers.ContentSecurityPolicy = Page.Policy;
        return http.Response.WriteAsync(script, http.RequestAborted);
    }
}
