using System.Text.RegularExpressions;

namespace Tilewright.Server.Tests;

public sealed partial class ClientSourceTests
{
    private const string Client = "src/Tilewright.Server/Client";

    /// <summary>Each may use those before it. Any other folder is a page's, and may use them all.</summary>
    private static readonly string[] Libraries = ["shared", "board"];

    [Fact]
    public void The_api_types_are_those_of_the_openapi_document()
    {
        string document = File.ReadAllText(Repository.PathOf("docs/reference/openapi.json"));

        Recorded.ShouldBe($"{Client}/shared/api-types.ts", ApiTypesWriter.Write(document));
    }

    [Fact]
    public void A_folder_uses_only_itself_and_the_shared_folders_before_it()
    {
        var imports = ReadImports();

        Assert.Contains("board/draft", imports["board/editor"]);
        Assert.Empty(
            from module in imports
            from import in module.Value
            where !MayUse(FolderOf(module.Key), FolderOf(import))
            select $"{module.Key} uses {import}"
        );
    }

    [Fact]
    public void No_imports_form_a_cycle_even_of_types()
    {
        // Taking away whatever imports nothing that is left leaves only cycles, and what leads to them.
        var left = ReadImports();
        while (left.Keys.FirstOrDefault(module => !left[module].Any(left.ContainsKey)) is { } leaf)
            left.Remove(leaf);

        Assert.Empty(left.Keys);
    }

    [Fact]
    public void Only_the_http_layer_and_the_service_worker_fetch()
    {
        var fetching = ReadSources().Where(source => source.Value.Contains("fetch(")).Select(source => source.Key);

        Assert.Equal(["offline/worker", "shared/api"], fetching.Order());
    }

    [Fact]
    public void Comments_and_strings_keep_to_120_columns_which_the_formatter_leaves_alone()
    {
        var lines = ReadSources().SelectMany(source => source.Value.ReplaceLineEndings("\n").Split('\n'));

        Assert.DoesNotContain(lines, line => line.Length > 120);
    }

    private static bool MayUse(string folder, string other) =>
        folder == other || Libraries.TakeWhile(library => library != folder).Contains(other);

    private static string FolderOf(string module) => module.Split('/')[0];

    private static Dictionary<string, string[]> ReadImports() =>
        ReadSources()
            .ToDictionary(
                source => source.Key,
                source =>
                    Import()
                        .Matches(source.Value)
                        .Select(import => Resolve(source.Key, import.Groups[1].Value))
                        .ToArray()
            );

    private static string Resolve(string module, string path) =>
        new Uri(new Uri($"file:///{module}"), path).AbsolutePath[1..];

    private static Dictionary<string, string> ReadSources()
    {
        string root = Repository.PathOf(Client);
        return Directory
            .GetFiles(root, "*.ts", SearchOption.AllDirectories)
            .ToDictionary(
                path => Path.GetRelativePath(root, path).Replace('\\', '/')[..^".ts".Length],
                File.ReadAllText
            );
    }

    [GeneratedRegex("""(?:from |import ?\(?)"(\.[^"]+)\.js" *""")]
    private static partial Regex Import();
}
