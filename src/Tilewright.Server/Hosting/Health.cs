using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Hosting;

/// <summary>What a load balancer and a supervisor ask.</summary>
internal static class Health
{
    private static readonly string[] Methods = ["GET", "HEAD"];

    public static void MapHealth(this IEndpointRouteBuilder pages)
    {
        pages.MapMethods("/health", Methods, Readiness).DisableRateLimiting();
        pages.MapMethods("/health/live", Methods, () => "ok").DisableRateLimiting();
    }

    private static IResult Readiness(ServiceClock clock, HttpResponse response)
    {
        if (clock.CanStore)
            return Results.Text("ok");
        response.Headers.RetryAfter = Problem.RetrySeconds;
        return Results.Text("The database takes no writes.", statusCode: 503);
    }
}
