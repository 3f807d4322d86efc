using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace Tilewright.Server.Hosting;

/// <summary>What all routes of the API share: their prefix and their JSON.</summary>
internal static class Api
{
    public const string Prefix = "/api/v1";

    /// <summary>The API's JSON, for what is written outside an endpoint's own result.</summary>
    public static JsonSerializerOptions Json { get; } = Configure(new(JsonSerializerDefaults.Web));

    public static void AddApiJson(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(http => Configure(http.SerializerOptions));

        // Otherwise a malformed request gets an empty 400, which says nothing of the cause.
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
    }

    public static string Serialize(object value) => JsonSerializer.Serialize(value, Json);

    /// <summary>An enum's member as JSON spells it.</summary>
    public static string NameOf<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.SnakeCaseLower.ConvertName(choice.ToString());

    private static JsonSerializerOptions Configure(JsonSerializerOptions json)
    {
        json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        json.NumberHandling = JsonNumberHandling.Strict;
        json.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower));
        return json;
    }
}
