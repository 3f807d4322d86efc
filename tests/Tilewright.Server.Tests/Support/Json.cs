using System.Text.Json;

namespace Tilewright.Server.Tests;

internal static class Json
{
    /// <summary>
    /// Some of an object's values as text, separated by spaces, so that one assertion reads as the answer does.
    /// </summary>
    public static string Pick(this JsonElement json, params string[] keys) =>
        string.Join(
            ' ',
            keys.Select(json.GetProperty)
                .Select(value => value.ValueKind == JsonValueKind.String ? value.GetString() : value.GetRawText())
        );

    public static string Pick(this Answer answer, params string[] keys) => answer.Json.Pick(keys);

    public static string[] PickEach(this JsonElement array, params string[] keys) =>
        [.. array.EnumerateArray().Select(item => item.Pick(keys))];
}
