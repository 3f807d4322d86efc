using System.Text.RegularExpressions;

namespace Tilewright.Club.Tests;

/// <summary>Holds what the formatter can't, in the C# of every project.</summary>
public sealed partial class CodeStyleTests
{
    private const int MaxColumns = 120;

    private static readonly Dictionary<string, string> Sources = new[] { "src", "tests", "bench" }
        .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories))
        .Where(file => !Generated().IsMatch(file))
        .ToDictionary(file => file, File.ReadAllText);

    [Fact]
    public void No_line_runs_past_the_margin() =>
        ShouldFindNone(text => text.Split('\n').Where(line => line.Length > MaxColumns));

    [Fact]
    public void A_tuple_is_assigned_only_to_swap()
    {
        Assert.Single(PackedSteps("    (count, best) = (0, null);"));
        Assert.Single(PackedSteps("    var (a, b) = (\n        One(1, 2),\n        Two()\n    );"));
        Assert.Empty(PackedSteps("    (items[i], last) = (last, items[i]);\n    var (a, b) = (Pair)pair;"));
        ShouldFindNone(PackedSteps);
    }

    private static void ShouldFindNone(Func<string, IEnumerable<string>> find)
    {
        Assert.Contains(Sources.Keys, file => Path.GetFileName(file) == "Match.cs");
        var found = from source in Sources from fault in find(source.Value) select $"{source.Key}: {fault.Trim()}";
        Assert.Equal("", string.Join('\n', found));
    }

    private static IEnumerable<string> PackedSteps(string text) =>
        TupleAssignment()
            .Matches(text)
            .Where(found => !Parts(found, "targets").SequenceEqual(Parts(found, "values")))
            .Select(found => found.Value);

    private static IEnumerable<string> Parts(Match found, string group) =>
        found.Groups[group].Value.Split(',', StringSplitOptions.TrimEntries).Order();

    [GeneratedRegex(
        @"(?:^ *|=> )(?:var )?\((?<targets>[^;=\n]+,[^;=\n]+)\) =\s+\((?<values>(?!\w+\))[^;]+,[^;]+)\);",
        RegexOptions.Multiline
    )]
    private static partial Regex TupleAssignment();

    [GeneratedRegex(@"[\\/](bin|obj|Migrations)[\\/]")]
    private static partial Regex Generated();
}
