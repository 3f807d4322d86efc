using System.Text.RegularExpressions;
using NUglify;
using NUglify.JavaScript;

namespace Tilewright.Bundler;

internal static partial class Minifier
{
    public static string Script(string name, string code)
    {
        // White space and local names only: compression takes back most of what rewriting statements would save.
        var settings = new CodeSettings
        {
            ScriptVersion = ScriptVersion.EcmaScript6,
            RemoveUnneededCode = false,
            RemoveFunctionExpressionNames = false,
            ReorderScopeDeclarations = false,
            EvalLiteralExpressions = false,
            KillSwitch = ~(long)TreeModifications.LocalRenaming,
        };
        var result = Uglify.Js(code, name, settings);
        return result.HasErrors
            ? throw new InvalidDataException($"{name} can't be minified: {string.Join("; ", result.Errors.Take(3))}")
            : result.Code;
    }

    /// <summary>Drops comments and layout. NUglify's own reader of styles predates container queries.</summary>
    public static string Styles(string styles) =>
        StringOrLayout().Replace(Comment().Replace(styles, ""), match => match.Groups["keep"].Value).Trim();

    [GeneratedRegex(@"/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex("""(?<keep>"[^"]*")|\s*(?<keep>[{};,])\s*|(?<keep>\s)\s*""")]
    private static partial Regex StringOrLayout();
}
