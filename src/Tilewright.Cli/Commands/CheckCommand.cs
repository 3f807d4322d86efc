using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class CheckCommand : TilewrightCommand
{
    private readonly Argument<string[]> words = new("WORD") { Description = "Words in any case", Arity = ArgumentArity.OneOrMore };

    public CheckCommand()
        : base("check", "Say whether words are in the word list; exit 1 if any is not", "check quiz qzx", "check zax --lexicon my-words.txt")
    {
        Add(words);
        CommonOptions.AddListOptions(this);
        Add(CommonOptions.Json);
    }

    public override int Run(Invocation call)
    {
        var lexicon = call.OpenLexicon();
        bool allValid = true;
        foreach (string text in call.Get(words))
        {
            bool spelled = Word.Read(text, lexicon.TileSet).TryGetValue(out var word), valid = spelled && lexicon.Contains(word);
            var (shown, score) = (spelled ? word.Text : text.ToLowerInvariant(), lexicon.TileSet.Score(text));
            allValid &= valid;
            call.Terminal.Output.WriteLine(call.WantsJson
                ? new JsonLine().Add("word", shown).Add("valid", valid).Add("score", score).ToString()
                : $"{Printable.Escape(shown)}: {(valid ? $"valid, {Printable.Count(score, "point")}" : "not in the word list")}");
        }
        return allValid ? ExitCode.Success : ExitCode.Failed;
    }
}
