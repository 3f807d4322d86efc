using System.Text.Json;
using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Tilewright.League;

internal static class YamlFormat
{
    private static readonly HashSet<string> Keywords = ["y", "n", "yes", "no", "on", "off", "true", "false", "null"];

    public static void Write(Report report, TextWriter output)
    {
        using var yaml = new StringWriter();
        var emitter = new Emitter(
            yaml,
            new EmitterSettings(2, int.MaxValue, isCanonical: false, maxSimpleKeyLength: 1024, newLine: "\n")
        );
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(report.Data(), emitter);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());

        // The emitter lets direction overrides through. They occur only in double quotes, where YAML reads \uXXXX.
        foreach (var line in yaml.ToString().AsSpan().TrimEnd().EnumerateLines())
            output.WriteLine(Printable.Escape(line));
    }

    private static void Emit(JsonNode? node, Emitter emitter)
    {
        switch (node)
        {
            case JsonObject map:
                emitter.Emit(new MappingStart());
                foreach (var (key, value) in map)
                {
                    emitter.Emit(IsPlainWord(key) ? new Scalar(key) : Quoted(key));
                    Emit(value, emitter);
                }
                emitter.Emit(new MappingEnd());
                break;
            case JsonArray list:
                emitter.Emit(new SequenceStart(default, default, isImplicit: true, SequenceStyle.Block));
                foreach (var item in list)
                    Emit(item, emitter);
                emitter.Emit(new SequenceEnd());
                break;
            case JsonValue text when text.GetValueKind() == JsonValueKind.String:
                emitter.Emit(Quoted(text.GetValue<string>()));
                break;
            default:
                emitter.Emit(new Scalar(node?.ToJsonString() ?? "null"));
                break;
        }
    }

    // Unquoted, a team called NO or 1e3 would be read back as a boolean or a number.
    private static Scalar Quoted(string text) =>
        new(default, default, text, ScalarStyle.DoubleQuoted, isPlainImplicit: true, isQuotedImplicit: true);

    private static bool IsPlainWord(string key) =>
        key.All(character => char.IsAsciiLetter(character) || character == '_')
        && !Keywords.Contains(key.ToLowerInvariant());
}
