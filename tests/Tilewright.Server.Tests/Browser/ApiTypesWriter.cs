using System.Text;
using System.Text.Json.Nodes;

namespace Tilewright.Server.Tests;

/// <summary>
/// Writes TypeScript for the schemas of an OpenAPI 3.1 document. NSwag reads only 3.0, which has no lists of types.
/// </summary>
internal static class ApiTypesWriter
{
    /// <summary>A request shares this schema, and may send nulls to be refused. No answer has them.</summary>
    private const string NeverNull = "PlacementView";

    public static string Write(string document)
    {
        var text = new StringBuilder(
            "// Generated from docs/reference/openapi.json. To renew it, run the tests with TILEWRIGHT_RECORD=1.\n"
        );
        foreach (var (name, schema) in JsonNode.Parse(document)!["components"]!["schemas"]!.AsObject())
        {
            text.Append('\n');
            text.Append(schema!["properties"] is null ? Alias(name, schema) : Interface(name, schema));
        }
        return text.ToString();
    }

    private static string Alias(string name, JsonNode schema)
    {
        string[] choices = TypesOf(schema);
        string line = $"export type {name} = {string.Join(" | ", choices)};\n";
        return line.Length <= 120
            ? line
            : $"export type {name} ={string.Concat(choices.Select(choice => $"\n  | {choice}"))};\n";
    }

    private static string Interface(string name, JsonNode schema)
    {
        var required = schema["required"]?.AsArray().GetValues<string>().ToHashSet() ?? [];
        var fields = schema["properties"]!
            .AsObject()
            .Select(field =>
            {
                // A field with one possible value tells the members of a union apart, and is always there.
                bool isRequired = required.Contains(field.Key) || field.Value!["enum"] is JsonArray { Count: 1 };
                var types = TypesOf(field.Value!).Where(type => name != NeverNull || type != "null");
                return $"  readonly {field.Key}{(isRequired ? "" : "?")}: {string.Join(" | ", types)};\n";
            });
        return $"export interface {name} {{\n{string.Concat(fields)}}}\n";
    }

    private static string[] TypesOf(JsonNode schema)
    {
        if (schema["$ref"] is { } reference)
            return [reference.GetValue<string>().Split('/')[^1]];
        if (schema["enum"] is JsonArray values)
            return [.. values.Select(value => value?.ToJsonString() ?? "null")];
        if ((schema["oneOf"] ?? schema["anyOf"]) is JsonArray choices)
            return [.. choices.SelectMany(choice => TypesOf(choice!))];
        var names = schema["type"] is JsonArray list
            ? list.GetValues<string>()
            : [(string?)schema["type"] ?? "unknown"];
        return [.. names.Select(name => TypeOf(name, schema))];
    }

    private static string TypeOf(string name, JsonNode schema) =>
        name switch
        {
            "integer" => "number",
            "array" => $"readonly {Single(schema["items"])}[]",
            "object" => $"Readonly<Record<string, {Single(schema["additionalProperties"])}>>",
            _ => name,
        };

    private static string Single(JsonNode? schema)
    {
        string type = schema is JsonObject ? string.Join(" | ", TypesOf(schema)) : "unknown";
        return type.Contains(' ') ? $"({type})" : type;
    }
}
