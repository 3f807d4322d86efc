using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Tilewright.Engine.Tests;

/// <summary>Holds the directions of docs/architecture.md, by what the compiled code refers to.</summary>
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

    private static List<(string User, string Used)> UsesIn(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, assembly));
        return
        [
            .. module
                .GetTypes()
                .SelectMany(type =>
                    MentionedBy(type)
                        .SelectMany(Parts)
                        .Select(Outermost)
                        .Where(used => used.Namespace == "Tilewright")
                        .Select(used => (User: NameOf(Outermost(type)), Used: NameOf(used)))
                )
                .Distinct(),
        ];
    }

    private static IEnumerable<TypeReference> MentionedBy(TypeDefinition type) =>
        [
            .. type.Fields.Select(field => field.FieldType),
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Methods.SelectMany(method =>
                method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)
            ),
            .. type
                .Methods.Where(method => method.HasBody)
                .SelectMany(method => method.Body.Instructions)
                .Select(instruction => instruction.Operand)
                .OfType<MemberReference>()
                .Select(member => member as TypeReference ?? member.DeclaringType),
        ];

    private static IEnumerable<TypeReference> Parts(TypeReference type) =>
        type switch
        {
            GenericParameter => [],
            GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
            TypeSpecification wrapper => Parts(wrapper.ElementType),
            _ => [type],
        };

    private static TypeReference Outermost(TypeReference type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static string NameOf(TypeReference type) => type.Name.Split('`')[0];

    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*?(?:class|struct|record|enum|interface|delegate \S+) (?:struct )?([A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex TopLevelType();
}
