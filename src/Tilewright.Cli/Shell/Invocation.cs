using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>One run of a command: what was typed, and where the answers go.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    public Terminal Terminal => terminal;

    public bool WantsJson => Get(CommonOptions.Json);

    /// <summary>The data folder, which may not exist yet.</summary>
    public string DataFolder => Path.GetFullPath(
        Get(CommonOptions.Data) is { Length: > 0 } given ? given
        : Environment.GetEnvironmentVariable("TILEWRIGHT_DATA") is { Length: > 0 } configured ? configured
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "tilewright"));

    /// <summary>The part of the data folder that is safe to delete.</summary>
    public string CacheFolder => Path.Combine(DataFolder, "cache");

    /// <summary>The list that <c>--lexicon</c> names, or the bundled one, with a warning for whatever was left out of it.</summary>
    public Lexicon OpenLexicon()
    {
        var cache = new LexiconCache(CacheFolder) { OnWarning = terminal.Complain };
        if (Get(CommonOptions.Lexicon) is not { } path) return cache.English();
        var lexicon = cache.Open(path);
        if (lexicon.Report.Title is { } title) terminal.Complain($"{path}: took the first line, {Printable.Quote(title)}, for a title.");
        if (lexicon.Report is { Unspellable: > 0 and var count, FirstUnspellable: var first })
            terminal.Complain($"{path}: left out {(count == 1 ? "1 entry" : $"{count:N0} entries")} that the tiles can't spell, from {first}.");
        return lexicon;
    }

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;
}
