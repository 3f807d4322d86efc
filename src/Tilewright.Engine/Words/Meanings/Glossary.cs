using System.Text;

namespace Tilewright;

/// <summary>Senses as lines of UTF-8 in the order of their words. It is searched as it is, with no index.</summary>
internal sealed class Glossary(ReadOnlyMemory<byte> lines)
{
    public static Glossary Empty { get; } = new(default);

    public ReadOnlySpan<byte> Lines => lines.Span;

    public static Glossary Of(IEnumerable<Sense> senses)
    {
        var text = new StringBuilder();
        foreach (var sense in senses.OrderBy(sense => sense.Word, StringComparer.Ordinal))
            text.Append(sense).Append('\n');
        return new(Encoding.UTF8.GetBytes(text.ToString()));
    }

    public List<Sense> SensesOf(string word)
    {
        var senses = new List<Sense>();
        var rest = Lines[FirstLineNotBefore(word)..];
        while (!rest.IsEmpty && WordOf(rest) == word)
        {
            int end = rest.IndexOf((byte)'\n');
            senses.Add(Sense.Parse(Encoding.UTF8.GetString(rest[..end])));
            rest = rest[(end + 1)..];
        }
        return senses;
    }

    private static string WordOf(ReadOnlySpan<byte> line) => Encoding.UTF8.GetString(line[..line.IndexOf((byte)' ')]);

    private int FirstLineNotBefore(string word)
    {
        var text = Lines;
        int low = 0;
        int high = text.Length;
        while (low < high)
        {
            int start = text[..(low + (high - low) / 2)].LastIndexOf((byte)'\n') + 1;
            if (string.CompareOrdinal(WordOf(text[start..]), word) < 0)
                low = start + text[start..].IndexOf((byte)'\n') + 1;
            else
                high = start;
        }
        return low;
    }
}
