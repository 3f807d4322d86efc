using System.Text.RegularExpressions;

namespace Tilewright.Bundler;

/// <summary>A module as the TypeScript compiler writes it, turned into a constant that holds its exports.</summary>
/// <param name="Name">Its path, such as board/draft.js.</param>
/// <param name="Imports">The names of the modules that it imports.</param>
/// <param name="HasExports">False for an entry, which is run for its effects.</param>
/// <param name="Code">The constant's declaration.</param>
internal sealed partial record Module(string Name, IReadOnlyList<string> Imports, bool HasExports, string Code)
{
    public string Folder => Name.Split('/')[0];

    /// <summary>The name of a module's constant: board/draft.js gives board_draft.</summary>
    public static string ConstantOf(string name) => name[..^".js".Length].Replace('/', '_').Replace('-', '_');

    public static Module Parse(string name, string source)
    {
        var imports = new List<string>();
        var exports = new List<string>();
        string body = Import()
            .Replace(source, import =>
            {
                string target = new Uri(new Uri($"file:///{name}"), import.Groups["path"].Value).AbsolutePath[1..];
                imports.Add(target);
                return $"const {{{import.Groups["names"].Value.Replace(" as ", ": ")}}} = {ConstantOf(target)};";
            });
        body = Export()
            .Replace(body, export =>
            {
                exports.Add(export.Groups["name"].Value);
                return export.Groups["declaration"].Value;
            });
        body = TypesOnly().Replace(body, "");
        if (Unlinked().Match(body) is { Success: true } line)
            throw new InvalidDataException(
                $"{name} has '{line.Value}'. Use named imports, and export only constants, functions and classes."
            );

        string code =
            $"const {ConstantOf(name)} = (() => {{\n{body}\nreturn {{ {string.Join(", ", exports)} }};\n}})();\n";
        return new(name, imports, exports.Count > 0, code);
    }

    [GeneratedRegex("""^import \{(?<names>[^}]*\w[^}]*)\} from "(?<path>\.[^"]+)";""", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(
        @"^export (?<declaration>(const|class|function|async function) (?<name>\w+))",
        RegexOptions.Multiline
    )]
    private static partial Regex Export();

    [GeneratedRegex("""^(export|import) \{\s*\}( from "[^"]+")?;""", RegexOptions.Multiline)]
    private static partial Regex TypesOnly();

    [GeneratedRegex(@"^(import|export)\b.*", RegexOptions.Multiline)]
    private static partial Regex Unlinked();
}
