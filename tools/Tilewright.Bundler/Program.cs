using Tilewright.Bundler;

if (args is not [var scripts, var client, var league, var output])
{
    Console.Error.WriteLine("Usage: Tilewright.Bundler COMPILED_SCRIPTS CLIENT_FOLDER LEAGUE_STYLES OUTPUT");
    return 2;
}

try
{
    var assets = new AssetFolder(output);
    foreach (var bundle in Linker.ReadFolder(scripts).Link())
        assets.AddText(bundle.Name, Minifier.Script(bundle.Name, bundle.Code), bundle.Imports);

    // A folder of styles becomes one sheet.
    foreach (string path in Directory.GetFileSystemEntries(Path.Combine(client, "styles")).Append(league))
    {
        string[] parts = Directory.Exists(path) ? Directory.GetFiles(path, "*.css") : [path];
        string styles = string.Concat(parts.Order(StringComparer.Ordinal).Select(File.ReadAllText));
        assets.AddText($"{Path.GetFileNameWithoutExtension(path)}.css", Minifier.Styles(styles));
    }

    foreach (string path in Directory.GetFiles(Path.Combine(client, "static")))
    {
        if (Path.GetExtension(path) is ".svg" or ".txt")
            assets.AddText(Path.GetFileName(path), File.ReadAllText(path));
        else
            assets.Add(Path.GetFileName(path), File.ReadAllBytes(path));
    }
    assets.WriteIndex();
    return 0;
}
catch (InvalidDataException problem)
{
    Console.Error.WriteLine($"Bundler: error : {problem.Message}");
    return 1;
}
