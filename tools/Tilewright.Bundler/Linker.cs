namespace Tilewright.Bundler;

/// <summary>A file for the browser, and the other bundles that it imports.</summary>
internal sealed record Bundle(string Name, string Code, IReadOnlyList<string> Imports);

/// <summary>
/// Joins modules into a bundle for each folder. Over HTTP/1.1 a browser fetches six files at a time, so that a page's
/// fifty modules would take nine round trips, and its three bundles take one.
/// </summary>
internal sealed class Linker(IReadOnlyDictionary<string, Module> modules)
{
    /// <summary>The folders that pages share, each of which uses only those before it.</summary>
    private static readonly string[] Libraries = ["shared", "board"];

    public static Linker ReadFolder(string folder) =>
        new(
            Directory
                .GetFiles(folder, "*.js", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(path =>
                    Module.Parse(Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllText(path))
                )
                .ToDictionary(module => module.Name)
        );

    public IEnumerable<Bundle> Link()
    {
        foreach (string library in Libraries)
        {
            var members = modules.Values.Where(module => module.Folder == library && module.HasExports);
            yield return LinkFolder($"{library}.js", library, members);
        }

        // An entry that is not a page's script, such as the service worker, must work with no other file.
        foreach (var entry in modules.Values.Where(module => !module.HasExports && !Libraries.Contains(module.Folder)))
        {
            yield return entry.Name == $"{entry.Folder}/page.js"
                ? LinkFolder(entry.Name, entry.Folder, [entry])
                : new(
                    entry.Name,
                    $"\"use strict\";\n{string.Concat(InOrder([entry]).Select(module => module.Code))}",
                    []
                );
        }
    }

    private Bundle LinkFolder(string name, string folder, IEnumerable<Module> roots)
    {
        bool isLibrary = Libraries.Contains(folder);
        var needed = InOrder(roots);
        var own = needed.Where(module => module.Folder == folder);
        var others = needed.Where(module => module.Folder != folder).GroupBy(module => module.Folder).ToList();
        if (others.Find(other => !Libraries.Contains(other.Key)) is { } stray)
            throw new InvalidDataException($"{name} uses {stray.First().Name}, which belongs to another page.");

        var imports = others.Select(library =>
        {
            string constants = string.Join(", ", library.Select(module => Module.ConstantOf(module.Name)));
            return $"import {{ {constants} }} from \"{(isLibrary ? "." : "..")}/{library.Key}.js\";\n";
        });
        var declarations = own.Select(module => isLibrary ? $"export {module.Code}" : module.Code);
        return new(
            name,
            string.Concat(imports.Concat(declarations)),
            [.. others.Select(library => $"{library.Key}.js")]
        );
    }

    /// <summary>These modules and all that they import, each after its imports.</summary>
    private List<Module> InOrder(IEnumerable<Module> roots)
    {
        var ordered = new List<Module>();
        foreach (var root in roots)
            Visit(root, []);
        return ordered;

        void Visit(Module module, string[] path)
        {
            if (path.Contains(module.Name))
                throw new InvalidDataException($"Imports form a cycle: {string.Join(" > ", [.. path, module.Name])}.");
            if (ordered.Contains(module))
                return;
            foreach (string import in module.Imports)
                Visit(modules[import], [.. path, module.Name]);
            ordered.Add(module);
        }
    }
}
