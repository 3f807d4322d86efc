using System.Text.RegularExpressions;

namespace Tilewright.League;

/// <summary>
/// Finds what a template has from Jinja, and says how Liquid spells it. Much of that would parse, and come out empty.
/// </summary>
internal static class LiquidCheck
{
    private const int MaxFaults = 5;
    private const string NoFiles = "a template can read no other file";

    // The first that matches a part of a tag explains it. Strings are emptied first, so none of these is found in one.
    private static readonly (Regex Jinja, string Liquid)[] Spellings =
    [
        (Pattern(@"^(include|render|extends|import|from|layout)\b"), NoFiles),
        (
            Pattern(@"^for\s+\w+\s*,\s*\w+\s+in\s+([\w.]+?)(\.items\(\).*|\s*\|.*)?$"),
            "Liquid has 'for entry in $1', in rank order, with the key in entry[0] and the value in entry[1]. "
                + "Add 'limit: 3' for the first three"
        ),
        (
            Pattern(@"[\w.]+\.(items|values|keys)\(\)"),
            "Liquid loops over the map itself, with the key in entry[0] and the value in entry[1]"
        ),
        (Pattern(@"^elif\b"), "Liquid has 'elsif'"),
        (Pattern(@"^(end)?set\b"), "Liquid has 'assign x = …', or 'capture x' for a block"),
        (Pattern(@"^(macro|call|block|filter|with)\b"), "Liquid has no such block. 'capture' keeps text to use again"),
        (Pattern(@"\bloop\.revindex(0?)\b"), "Liquid has 'forloop.rindex$1'"),
        (Pattern(@"\bloop\.(index0?|first|last|length)\b"), "Liquid has 'forloop.$1'"),
        (Pattern(@"\|\s*format\(([^)]*)\)"), "Liquid has '$1 | format_number: \"F2\"' for two decimals"),
        (Pattern(@"\|\s*sort\([^)]*\)"), "Liquid has '| sort: \"total\"', and then '| reverse', in an 'assign'"),
        (
            Pattern(@"\|\s*(selectattr|rejectattr)\b"),
            "Liquid has '| where: \"key\", value' and '| reject: \"key\", value'"
        ),
        (Pattern(@"\|\s*(length|count)\b"), "Liquid has '| size', or '.size' in a condition"),
        (Pattern(@"\|\s*upper\b"), "Liquid has '| upcase'"),
        (Pattern(@"\|\s*lower\b"), "Liquid has '| downcase'"),
        (Pattern(@"\|\s*title\b"), "Liquid has '| capitalize'"),
        (Pattern(@"\|\s*trim\b"), "Liquid has '| strip'"),
        (Pattern(@"\|\s*tojson\b"), "Liquid has '| json'"),
        (Pattern(@"\|\s*safe\b"), "Liquid has '| raw'"),
        (Pattern(@"\|\s*e\b"), "Liquid has '| escape'"),
        (Pattern(@"\|\s*int\b"), "Liquid has '| floor'"),
        (Pattern(@"\|\s*unique\b"), "Liquid has '| uniq'"),
        (Pattern(@"\|\s*(list|dictsort)\b"), "Liquid needs none, as a map is in rank order already"),
        (Pattern(@"\|\s*(\w+)\([^)]*\)"), "Liquid has '| $1: …', with no brackets"),
        (Pattern(@"\[\s*\d*\s*:\s*-?\d*\s*\]"), "Liquid has 'limit: 3' and 'offset: 3' on a loop, or '| slice: 0, 3'"),
        (Pattern(@"\brange\([^)]*\)"), "Liquid has '(1..3)', which includes its end"),
        (Pattern(@"\.(upper|lower)\(\)"), "Liquid has '| upcase' and '| downcase'"),
        (Pattern(@"\sis\s+(not\s+)?\w+"), "Liquid has '!= nil', '== nil' or '== empty'"),
        (Pattern(@"(?<=^(if|elsif|unless)\s(.*\s)?)(not\s+)?in\s"), "Liquid has 'list contains item'"),
        (Pattern(@"(?<=^(if|elsif|unless)\s(.*\s)?)not\s"), "Liquid has 'unless'"),
        (Pattern(@"(?<=\S)\s+if\s"), "Liquid has an 'if' tag around it"),
        (Pattern(@"\b(True|False|None)\b"), "Liquid has 'true', 'false' and 'nil'"),
        (Pattern("~"), "Liquid has '| append: …'"),
        (
            Pattern(@"[+*/]|\s[-%]\s"),
            "Liquid has '| plus: …', '| minus: …', '| times: …', '| divided_by: …' and '| modulo: …'"
        ),
    ];

    // What is not Liquid to be run comes first, so that tags within it are passed over.
    private static readonly Regex Parts = Pattern(
        @"\{%-?\s*(?<skip>raw|comment)\s*-?%\}.*?\{%-?\s*end\k<skip>\s*-?%\}|\{%-?\s*(?<skip>#).*?%\}"
            + @"|\{\{-?(?<code>.*?)-?\}\}|\{%-?(?<code>.*?)-?%\}|(?<comment>\{#\s.*?#\})"
    );
    private static readonly Regex Strings = Pattern("\"[^\"]*\"|'[^']*'");
    private static readonly Regex Filters = Pattern(@"\|\s*(\w+)");

    /// <summary>The first few faults, to continue a sentence whose subject is the template; or null.</summary>
    public static string? FaultsIn(string source, Func<string, bool> isFilter)
    {
        try
        {
            var faults =
                from part in Parts.Matches(source)
                from fault in FaultsIn(part, isFilter)
                select $"Line {source.AsSpan(0, part.Index).Count('\n') + 1} has {fault}";
            string[] first = [.. faults.Take(MaxFaults)];
            return first.Length == 0 ? null : $"is not Liquid as it stands. {string.Join(". ", first)}";
        }
        catch (RegexMatchTimeoutException)
        {
            return "has too many tags that are never closed";
        }
    }

    private static IEnumerable<string> FaultsIn(Match part, Func<string, bool> isFilter)
    {
        if (part.Groups["comment"].Success)
            yield return "'{# … #}': Liquid has '{% comment %} … {% endcomment %}'";

        string written = part.Groups["code"].Value.Trim();
        bool isSeveralTags = written.StartsWith("liquid", StringComparison.Ordinal);
        string code = Strings.Replace(written, text => new string('_', text.Length));
        foreach (var (jinja, liquid) in isSeveralTags ? [] : Spellings)
        {
            if (jinja.Match(code) is not { Success: true } found)
                continue;
            yield return $"{Printable.Quote(written.AsSpan(found.Index, found.Length).Trim())}: {found.Result(liquid)}";
            if (liquid == NoFiles)
                yield break;
            code = code.Remove(found.Index, found.Length).Insert(found.Index, new string('_', found.Length));
        }
        foreach (string filter in Filters.Matches(code).Select(found => found.Groups[1].Value))
        {
            if (!isSeveralTags && !isFilter(filter.TrimEnd('_')))
                yield return $"'| {filter.TrimEnd('_')}': Liquid has no such filter";
        }
    }

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.Singleline, TimeSpan.FromSeconds(1));
}
