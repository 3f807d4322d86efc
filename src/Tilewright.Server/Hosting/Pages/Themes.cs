namespace Tilewright.Server.Hosting.Pages;

/// <summary>The themes that Client/styles/site/themes.css defines. A browser's choice is a cookie.</summary>
internal static class Themes
{
    public const string Cookie = "tilewright_theme";

    public static IReadOnlyList<Theme> All { get; } =
    [
        new("auto", "Automatic"),
        new("walnut", "Walnut"),
        new("night", "Night"),
        new("meadow", "Meadow"),
        new("contrast", "High contrast"),
    ];

    public static Theme Of(HttpRequest request) =>
        All.FirstOrDefault(theme => theme.Id == request.Cookies[Cookie]) ?? All[0];
}

internal sealed record Theme(string Id, string Name);
