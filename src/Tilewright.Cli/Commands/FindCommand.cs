using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class FindCommand : TilewrightCommand
{
    private readonly Argument<string?> letters = new("LETTERS")
    {
        Description = $"Up to {Lexicon.MaxWordLength} letters, with ? or _ for a blank",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> pattern = new("--pattern")
    {
        Description = "The whole word's shape: ? is one letter, * any run, [AEIOU] one of those",
        HelpName = "P",
    };

    private readonly Option<bool> anagrams = Cli.Options.Flag("--anagrams", "Only words that use every letter");
    private readonly Option<int?> limit = Cli.Options.Number("--limit", "The most words to list [default: all]", 0, int.MaxValue);

    public FindCommand()
        : base("find", "List the words that some of the letters spell, best first", "find retina_ --anagrams", "find quizes --limit 5", "find --pattern \"q[^u]*\"")
    {
        Add(letters);
        Add(pattern);
        Add(anagrams);
        Add(limit);
        CommonOptions.AddListOptions(this);
        Add(CommonOptions.Json);
    }

    public override int Run(Invocation call)
    {
        var found = Search(call);
        int shown = Math.Min(found.Count, call.Get(limit) ?? found.Count);
        var output = call.Terminal.Output;
        if (call.WantsJson)
        {
            output.WriteLine(JsonLine.Array(shown, i => new JsonLine().Add("word", found[i].Word.Text).Add("score", found[i].Score)));
            return ExitCode.Success;
        }
        for (int i = 0; i < shown; i++) output.WriteLine($"{found[i].Score,3}  {found[i].Word.Text}");
        if (found.Count == 0) call.Terminal.Error.WriteLine("No word fits.");
        return ExitCode.Success;
    }

    private IReadOnlyList<ScoredWord> Search(Invocation call)
    {
        var (text, shape) = (call.Get(letters), call.Get(pattern));
        if (string.IsNullOrWhiteSpace(text) && shape is null) throw new CommandException("Give some letters or a --pattern. See 'tilewright find --help'.");
        var lexicon = call.OpenLexicon();
        var wanted = shape is null ? null : Pattern.Read(shape, lexicon.TileSet).OrRefuse();
        if (string.IsNullOrWhiteSpace(text)) return lexicon.Find(wanted!);
        var tiles = Rack.Read(text, lexicon.TileSet).OrRefuse();
        if (tiles.Count > Lexicon.MaxWordLength) throw new CommandException($"find takes at most {Lexicon.MaxWordLength} letters, not {tiles.Count:N0}.");
        return call.Get(anagrams) ? lexicon.Anagrams(tiles, wanted) : lexicon.Find(tiles, wanted);
    }
}
