using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging;

namespace Tilewright.Server.Hosting.Pages;

internal static class Page
{
    /// <summary>The content security policy: nothing inline, and nothing from elsewhere.</summary>
    public const string Policy =
        "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'";
}

/// <summary>
/// Answers with a Razor component as HTML: <c>new Page&lt;GamePage&gt; { [nameof(GamePage.Id)] = id }</c>.
/// </summary>
internal sealed class Page<TComponent> : IResult
    where TComponent : IComponent
{
    private readonly Dictionary<string, object?> parameters = [];

    public object? this[string parameter]
    {
        get => parameters[parameter];
        init => parameters[parameter] = value;
    }

    public async Task ExecuteAsync(HttpContext http)
    {
        await using var renderer = new HtmlRenderer(
            http.RequestServices,
            http.RequestServices.GetRequiredService<ILoggerFactory>()
        );

        // The layout needs the request for its theme and its address.
        var withRequest = ParameterView.FromDictionary(
            new Dictionary<string, object?>
            {
                [nameof(CascadingValue<>.Value)] = http,
                [nameof(CascadingValue<>.IsFixed)] = true,
                [nameof(CascadingValue<>.ChildContent)] = (RenderFragment)Render,
            }
        );
        string html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<CascadingValue<HttpContext>>(withRequest)).ToHtmlString()
        );
        http.Response.ContentType = "text/html; charset=utf-8";
        http.Response.Headers.CacheControl = "no-store";
        http.Response.Headers.ContentSecurityPolicy = Page.Policy;
        http.Response.Headers["Referrer-Policy"] = "same-origin";
        await http.Response.WriteAsync(html, http.RequestAborted);
    }

    private void Render(RenderTreeBuilder tree)
    {
        tree.OpenComponent<TComponent>(0);
        foreach (var (name, value) in parameters)
            tree.AddComponentParameter(1, name, value);
        tree.CloseComponent();
    }
}
