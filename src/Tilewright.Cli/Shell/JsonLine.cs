using System.Globalization;
using System.Text;

namespace Tilewright.Cli;

/// <summary>
/// Builds one line of JSON. Loading System.Text.Json and compiling its vector code would take a one-off command
/// longer than its answer does.
/// </summary>
internal sealed class JsonLine
{
    private readonly StringBuilder text = new("{");

    public static string Array(int count, Func<int, JsonLine> describe)
    {
        var array = new StringBuilder("[");
        for (int i = 0; i < count; i++)
            array.Append(i > 0 ? "," : "").Append(describe(i).text).Append('}');
        return array.Append(']').ToString();
    }

    public JsonLine Add(string key, string? value) => AddRaw(key, value is null ? "null" : Quote(value));

    public JsonLine Add(string key, bool value) => AddRaw(key, value ? "true" : "false");

    public JsonLine Add(string key, long value) => AddRaw(key, value.ToString(CultureInfo.InvariantCulture));

    public JsonLine Add(string key, double value) => AddRaw(key, value.ToString(CultureInfo.InvariantCulture));

    public JsonLine Add(string key, double value, int decimals) =>
        AddRaw(key, Math.Round(value, decimals).ToString(CultureInfo.InvariantCulture));

    public JsonLine Add(string key, IEnumerable<string> values) =>
        AddRaw(key, $"[{string.Join(',', values.Select(Quote))}]");

    public JsonLine Add<T>(string key, IReadOnlyList<T> items, Func<T, JsonLine> describe) =>
        AddRaw(key, Array(items.Count, i => describe(items[i])));

    public JsonLine AddOrNull(string key, int? value) => value is { } number ? Add(key, number) : AddRaw(key, "null");

    public JsonLine AddPairs(string key, IEnumerable<(int, int)> pairs) =>
        AddRaw(key, $"[{string.Join(',', pairs.Select(pair => $"[{pair.Item1},{pair.Item2}]"))}]");

    public override string ToString() => $"{text}}}";

    // What is unsafe on a terminal includes all that JSON forbids, and both spell it \uXXXX.
    private static string Quote(string value) =>
        $"\"{Printable.Escape(value.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";

    private JsonLine AddRaw(string key, string json)
    {
        text.Append(text.Length > 1 ? ",\"" : "\"").Append(key).Append("\":").Append(json);
        return this;
    }
}
