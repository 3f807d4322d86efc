using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Tilewright.League;

internal static class JsonFormat
{
    public static void Write(Report report, Stream output) => Write(report.Data(), output);

    public static void Write(JsonNode data, Stream output)
    {
        // Accented letters stay readable. Everything else that could act on a terminal or a page is escaped.
        var encoder = JavaScriptEncoder.Create(
            UnicodeRanges.BasicLatin,
            UnicodeRanges.Latin1Supplement,
            UnicodeRanges.LatinExtendedA
        );
        using (var writer = new Utf8JsonWriter(output, new() { Encoder = encoder }))
            data.WriteTo(writer);
        output.WriteByte((byte)'\n');
    }
}
