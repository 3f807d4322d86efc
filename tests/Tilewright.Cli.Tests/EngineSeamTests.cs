using Mono.Cecil;

namespace Tilewright.Cli.Tests;

/// <summary>Holds the product to the engine's public types and its seam, by what the compiled code refers to.</summary>
public sealed class EngineSeamTests
{
    private static readonly string[] SeamValues =
    [
        "Naming",
        "Definition",
        "RecordedTurn",
        "DuplicateGame",
        "DuplicateTurn",
        "Assessment",
        "Exercise",
        "GameStory",
        "MistakeCause",
        "PuzzleTheme",
        "ReviewPlan",
        "SearchLimit",
        "SelfPlayTotals",
        "TurnQuestion",
    ];

    // They know nothing of the game.
    private static readonly string[] TextHelpers =
    [
        "Accents",
        "AtomicFile",
        "ParseResult`1",
        "Pasted",
        "Printable",
        "SpreadsheetText",
        "TextDecoder",
        "UserFile",
        "WorkbookText",
    ];

    [Theory]
    [InlineData("tilewright")]
    [InlineData("Tilewright.Server")]
    [InlineData("Tilewright.Views")]
    [InlineData("Tilewright.League")]
    [InlineData("Tilewright.Club")]
    [InlineData("Tilewright.Work")]
    public void It_reaches_the_engines_internals_only_through_the_seam(string assembly) =>
        Assert.Equal("", string.Join(", ", UsesOutsideSeam(assembly)));

    [Fact]
    public void A_use_outside_the_seam_is_noticed()
    {
        using var engine = Open("Tilewright.Engine");
        var word = engine.GetType("Tilewright.Word");
        Assert.True(IsOutsideSeam(word.Methods.Single(method => method.Name == "get_Codes")));
        Assert.True(IsOutsideSeam(engine.GetType("Tilewright.WordGraph")));
        Assert.False(IsOutsideSeam(word.Methods.Single(method => method.Name == "get_Text")));
    }

    private static List<string> UsesOutsideSeam(string assembly)
    {
        static bool IsEngines(TypeReference type) => type.Scope.Name == "Tilewright.Engine";
        using var module = Open(assembly);
        List<MemberReference> used =
        [
            .. module.GetTypeReferences().Where(IsEngines),
            .. module.GetMemberReferences().Where(member => IsEngines(member.DeclaringType)),
        ];
        Assert.NotEmpty(used);
        return [.. used.Where(member => IsOutsideSeam(member.Resolve())).Select(member => member.FullName)];
    }

    private static bool IsOutsideSeam(IMemberDefinition? member)
    {
        // The members of an array have no definition.
        if (member is null)
            return false;
        var type = member as TypeDefinition ?? member.DeclaringType;
        if (type.Namespace == "Tilewright.Seam" || SeamValues.Contains(type.Name) || TextHelpers.Contains(type.Name))
            return false;
        return member is MethodDefinition { IsPublic: false } or FieldDefinition { IsPublic: false }
            || !(type.IsPublic || type.IsNestedPublic);
    }

    private static ModuleDefinition Open(string assembly)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        string path = Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll");
        return ModuleDefinition.ReadModule(path, new() { AssemblyResolver = resolver });
    }
}
