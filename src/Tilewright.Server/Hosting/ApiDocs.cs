using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Tilewright.Club.Matches;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Hosting;

/// <summary>The OpenAPI document, and a page to try the API that loads nothing from elsewhere.</summary>
internal static class ApiDocs
{
    private const string TokenScheme = "token";

    public static void AddApiDocs(this IServiceCollection services) =>
        services.AddOpenApi(openApi =>
        {
            // Generated clients know this type by the name that it was released under.
            openApi.CreateSchemaReferenceId = shape =>
                OpenApiOptions.CreateDefaultSchemaReferenceId(shape)?.Replace(nameof(MatchEnding), "EndingView");
            openApi.AddDocumentTransformer(
                (document, _, _) =>
                {
                    document.Info = new()
                    {
                        Title = "Tilewright",
                        Version = "1",
                        Description = "Score, check and find words, and play games.",
                    };

                    // The page calls the address that it came from, which behind a proxy is not the one that the server
                    // sees.
                    document.Servers = [new() { Url = "/" }];
                    document.AddComponent<IOpenApiSecurityScheme>(
                        TokenScheme,
                        new OpenApiSecurityScheme
                        {
                            Type = SecuritySchemeType.Http,
                            Scheme = "bearer",
                            Description =
                                "A seat's or an account's token, or TILEWRIGHT_ADMIN_TOKEN to change the words.",
                        }
                    );
                    document.Security =
                    [
                        [],
                        new() { [new(TokenScheme, document)] = [] },
                    ];
                    return Task.CompletedTask;
                }
            );
        });

    public static void MapApiDocs(this IEndpointRouteBuilder pages)
    {
        pages.MapOpenApi().Compressed();
        foreach (string path in (string[])["/docs", "/docs/v1"])
            pages.MapGet(path, http => new Page<ApiDocsPage>().ExecuteAsync(http));
    }

    /// <summary>Documents the statuses with which a route answers a <see cref="Problem"/>.</summary>
    public static RouteHandlerBuilder Refuses(this RouteHandlerBuilder route, params int[] statuses)
    {
        foreach (int status in statuses)
            route.Produces<Problem>(status, Problem.ContentType);
        return route;
    }
}
