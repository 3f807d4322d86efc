using System.Globalization;
using System.Text;

namespace Tilewright;

/// <summary>A prefix or a suffix: what it takes off a word, what it adds, and which flags the result has.</summary>
internal sealed record Affix(bool IsPrefix, bool Combines, string Strip, string Add, int[] Flags, string[] Condition)
{
    public bool Fits(string word, bool mayStripAll)
    {
        if (word.Length < Condition.Length || word.Length < Strip.Length + (mayStripAll ? 0 : 1))
            return false;
        int start = IsPrefix ? 0 : word.Length - Condition.Length;
        for (int i = Condition.Length - 1; i >= 0; i--)
        {
            if (!Allows(Condition[i], word[start + i]))
                return false;
        }
        return IsPrefix
            ? word.StartsWith(Strip, StringComparison.Ordinal)
            : word.EndsWith(Strip, StringComparison.Ordinal);
    }

    public bool MayFitEnd(char last) => IsPrefix || Condition is [] || Allows(Condition[^1], last);

    public string ApplyTo(string word) =>
        IsPrefix ? string.Concat(Add, word.AsSpan(Strip.Length)) : string.Concat(word.AsSpan(..^Strip.Length), Add);

    // A place in a condition is the letters that it allows, or after ^ those that it does not.
    private static bool Allows(string letters, char letter) => letters.Contains(letter) != letters.StartsWith('^');
}

/// <summary>
/// The rules of a Hunspell <c>.aff</c> file that make words from stems. It is split as bytes, since flags need not be
/// text in the file's encoding.
/// </summary>
internal sealed class AffixFile
{
    private readonly Dictionary<int, List<Affix>> affixes = [];
    private readonly Dictionary<(int Flag, char Last), Affix[]> byEnding = [];
    private readonly Dictionary<string, int> specialFlags = [];
    private readonly List<int[]> aliases = [];
    private readonly Encoding encoding = Encoding.Latin1;
    private readonly string flagType = "";
    private readonly string ignored = "";
    private readonly TileSet tileSet;

    /// <exception cref="InvalidDataException">Its encoding is unknown.</exception>
    public AffixFile(ReadOnlySpan<byte> content, TileSet tileSet)
    {
        this.tileSet = tileSet;
        string[][] lines =
        [
            .. LinesOf(content).Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)),
        ];
        string? Setting(string name) => Array.Find(lines, line => line.Length > 1 && line[0] == name)?[1];
        if (Setting("SET") is { } set)
            encoding = EncodingNamed(set);
        else if (System.Text.Unicode.Utf8.IsValid(content) && !Ascii.IsValid(content))
            encoding = Encoding.UTF8;
        flagType = Setting("FLAG") ?? "";
        ignored = Decode(Setting("IGNORE") ?? "");
        MayStripAll = lines.Any(line => line is ["FULLSTRIP", ..]);
        aliases = [.. lines.Where(line => line is ["AF", _, ..]).Skip(1).Select(line => FlagsIn(line[1]))];
        foreach (string name in (string[])["NEEDAFFIX", "PSEUDOROOT", "CIRCUMFIX", "ONLYINCOMPOUND", "FORBIDDENWORD"])
        {
            if (Setting(name) is { } value && FlagsIn(value) is [var flag, ..])
                specialFlags[name == "PSEUDOROOT" ? "NEEDAFFIX" : name] = flag;
        }
        ReadAffixes(lines);
    }

    public bool MayStripAll { get; }

    public int NeedsAffix => specialFlags.GetValueOrDefault("NEEDAFFIX", -1);

    public int Circumfix => specialFlags.GetValueOrDefault("CIRCUMFIX", -1);

    public int OnlyInCompound => specialFlags.GetValueOrDefault("ONLYINCOMPOUND", -1);

    public int Forbidden => specialFlags.GetValueOrDefault("FORBIDDENWORD", -1);

    /// <summary>A file's lines with a character for each byte.</summary>
    public static string[] LinesOf(ReadOnlySpan<byte> content)
    {
        var bytes = content.StartsWith(Encoding.UTF8.Preamble) ? content[Encoding.UTF8.Preamble.Length..] : content;
        return Encoding.Latin1.GetString(bytes).Replace("\r\n", "\n").Split('\r', '\n');
    }

    /// <summary>The text of a field from <see cref="LinesOf"/>.</summary>
    public string Decode(string field)
    {
        string text = Ascii.IsValid(field) ? field : encoding.GetString(Encoding.Latin1.GetBytes(field));
        return ignored == "" ? text : string.Concat(text.Where(letter => !ignored.Contains(letter)));
    }

    /// <summary>The flags after a slash, which may be the number of an alias.</summary>
    public int[] FlagsOf(string field)
    {
        if (aliases.Count == 0)
            return FlagsIn(field);
        return int.TryParse(field, CultureInfo.InvariantCulture, out int alias)
            ? aliases.ElementAtOrDefault(alias - 1) ?? []
            : [];
    }

    /// <summary>The affixes of a flag that may fit a word with this last letter.</summary>
    public Affix[] Candidates(int flag, char last)
    {
        if (!affixes.TryGetValue(flag, out var all))
            return [];
        if (!byEnding.TryGetValue((flag, last), out var found))
            byEnding[(flag, last)] = found = [.. all.Where(affix => affix.MayFitEnd(last))];
        return found;
    }

    private static Encoding EncodingNamed(string name)
    {
        string standard = name.ToUpperInvariant().Replace("ISO8859", "ISO-8859").Replace("MICROSOFT-CP", "WINDOWS-");
        return standard switch
        {
            "UTF-8" => Encoding.UTF8,
            "ISO-8859-1" => Encoding.Latin1,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(standard)
                ?? throw new InvalidDataException($"has an .aff file in the unknown encoding {Printable.Quote(name)}"),
        };
    }

    private static string[] ConditionOf(string text)
    {
        var places = new List<string>();
        for (int at = 0; at < text.Length; at++)
        {
            int close = text[at] == '[' ? text.IndexOf(']', at) : -1;
            string letter = text[at] == '.' ? "^" : text[at].ToString();
            places.Add(close > 0 ? text[(at + 1)..close] : letter);
            at = Math.Max(at, close);
        }
        return places is ["^"] ? [] : [.. places];
    }

    private int[] FlagsIn(string field) =>
        flagType switch
        {
            "long" => [.. field.Chunk(2).Select(pair => pair[0] << 8 | pair[^1])],
            "num" =>
            [
                .. field
                    .Split(',')
                    .Select(part => int.TryParse(part, CultureInfo.InvariantCulture, out int flag) ? flag : 0),
            ],
            "UTF-8" => [.. Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(field)).Select(letter => (int)letter)],
            _ => [.. field.Select(letter => (int)letter)],
        };

    private void ReadAffixes(string[][] lines)
    {
        var combines = new Dictionary<(string Kind, int Flag), bool>();
        foreach (string[] line in lines)
        {
            if (
                line is not ["PFX" or "SFX", var name, var strip, var addition, ..]
                || FlagsIn(name) is not [var flag, ..]
            )
                continue;

            // A flag's first line says whether it combines with the other kind, and how many rules follow.
            if (
                strip is "Y" or "N"
                && addition.All(char.IsAsciiDigit)
                && (line.Length == 4 || !combines.ContainsKey((line[0], flag)))
            )
            {
                combines[(line[0], flag)] = strip == "Y";
                continue;
            }
            string[] parts = addition.Split('/', 2);
            var affix = new Affix(
                IsPrefix: line[0] == "PFX",
                Combines: combines.GetValueOrDefault((line[0], flag)),
                Strip: strip == "0" ? "" : Decode(strip),
                Add: parts[0] == "0" ? "" : Decode(parts[0]),
                Flags: parts is [_, var flags] ? FlagsOf(flags) : [],
                Condition: ConditionOf(line.Length > 4 ? Decode(line[4]) : ".")
            );

            // Elisions such as l' would multiply the forms, and no tile spells them.
            if (affix.Add.AsSpan().ContainsAny("'’-") && !tileSet.Spelling.Read(affix.Add, SpellingMode.Word).Success)
                continue;
            affixes.TryAdd(flag, []);
            affixes[flag].Add(affix);
        }
    }
}
