using System.Text.Json;

namespace Tilewright.Server.Hosting;

/// <summary>What all routes of the API share: their prefix and their JSON.</summary>
internal static class Api
{
    public const string Prefix = "/api/v1";

    /// <summary>The API's JSON, for what is written outside an endpoint's own result.</summary>
    public static JsonSerializerOptions Json => ViewJson.Options;

    public static void AddApiJson(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(http => ViewJson.Configure(http.SerializerOptions));

        // Otherwise a malformed request gets an empty 400, which says nothing of the cause.
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
    }

    public static string Serialize(object value) => JsonSerializer.Serialize(value, Json);

    /// <summary>An enum's member as JSON spells it.</summary>
    public static string NameOf<T>(T choice)
        where T : struct, Enum => Names<T>.ByChoice[choice];

    private static class Names<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByChoice = Enum.GetValues<T>()
            .ToDictionary(choice => choice, choice => JsonNamingPolicy.SnakeCaseLower.ConvertName(choice.ToString()));
    }
}
