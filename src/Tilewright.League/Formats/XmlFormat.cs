using System.Text.Json.Nodes;
using System.Xml;

namespace Tilewright.League;

/// <summary>
/// The JSON's tree as elements. Users' text is never an element's name: a map by name lists its entries with a key
/// attribute.
/// </summary>
internal static class XmlFormat
{
    private static readonly Dictionary<string, string> EntryOfMap = new()
    {
        ["teams"] = "team",
        ["divisions"] = "division",
        ["conferences"] = "conference",
        ["playoffs"] = "conference",
        ["matchups"] = "conference",
        ["positions"] = "position",
        ["groups"] = "group",
    };

    public static void Write(Report report, TextWriter output)
    {
        using (var xml = XmlWriter.Create(output, new() { Indent = true, NewLineChars = "\n" }))
            Write("name_league", key: null, report.Data(), xml);
        output.WriteLine();
    }

    private static void Write(string name, string? key, JsonNode? node, XmlWriter xml)
    {
        xml.WriteStartElement(name);
        if (key is not null)
            xml.WriteAttributeString("key", Legible.Text(key));
        switch (node)
        {
            case JsonObject map when EntryOfMap.TryGetValue(name, out string? entry):
                foreach (var (entryKey, value) in map)
                    Write(entry, entryKey, value, xml);
                break;
            case JsonObject fields:
                foreach (var (field, value) in fields)
                    Write(field, key: null, value, xml);
                break;
            case JsonArray list:
                foreach (var item in list)
                    Write(ItemName(name, item), key: null, item, xml);
                break;
            case not null:
                xml.WriteString(Legible.Text(node.ToString()));
                break;
        }
        xml.WriteEndElement();
    }

    private static string ItemName(string list, JsonNode? item) =>
        list switch
        {
            "players" or "top_players" => "player",
            "warnings" => "warning",
            "seasons" => "season",
            _ => item is JsonArray ? "matchup" : "team",
        };
}
