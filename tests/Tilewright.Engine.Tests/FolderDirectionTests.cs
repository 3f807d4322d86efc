using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Tilewright.Engine.Tests;

/// <summary>Holds the directions of docs/contributors/architecture.md, by what the compiled code refers to.</summary>
public sealed partial class FolderDirectionTests
{
    private static readonly List<string> Folders =
    [
        "Text",
        "Tiles",
        "Words",
        "Rules",
        "Generation",
        "Strategy",
        "Duplicate",
        "Records",
        "Review",
        "Puzzles",
        "Seam",
    ];

    private static readonly Dictionary<string, string> FolderOfType = Directory
        .GetDirectories(Repository.PathOf("src/Tilewright.Engine"))
        .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj"))
        .SelectMany(folder =>
            Directory
                .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                .SelectMany(file => TopLevelType().Matches(File.ReadAllText(file)))
                .Select(match => (Type: match.Groups[1].Value, Folder: Path.GetFileName(folder)))
        )
        .Distinct()
        .ToDictionary();

    [Fact]
    public void Each_folder_of_the_engine_uses_only_those_before_it()
    {
        var uses = UsesIn("Tilewright.Engine.dll").Where(use => FolderOfType.ContainsKey(use.User)).ToList();

        Assert.Subset(Folders.ToHashSet(), FolderOfType.Values.ToHashSet());
        Assert.Contains(("GameRules", "Lexicon"), uses);
        Assert.DoesNotContain(uses, use =>
            Folders.IndexOf(FolderOfType[use.Used]) > Folders.IndexOf(FolderOfType[use.User])
        );
    }

    [Fact]
    public void The_league_uses_only_text_and_tiles() =>
        Assert.Equal(
            ["Text", "Tiles"],
            UsesIn("Tilewright.League.dll").Select(use => FolderOfType[use.Used]).Distinct().Order()
        );

    [Fact]
    public void The_engine_has_no_console_network_or_database() =>
        Assert.DoesNotContain(typeof(Game).Assembly.GetReferencedAssemblies(), used =>
            Regex.IsMatch(used.Name!, @"Console|Net\.|AspNetCore|EntityFramework|Data\.")
        );

    private static List<(string User, string Used)> UsesIn(string assembly) =>
        [
            .. TypeUses
                .In(assembly)
                .Where(use => use.Used.Namespace is "Tilewright" or "Tilewright.Seam")
                .Select(use => (NameOf(use.User), NameOf(use.Used))),
        ];

    private static string NameOf(TypeReference type) => type.Name.Split('`')[0];

    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*?(?:class|struct|record|enum|interface|delegate \S+) (?:struct )?([A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex TopLevelType();
}
