using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class CheckCommand : TilewrightCommand
{
    private readonly Argument<string[]> words = new("WORD")
    {
        Description = "Words in any case",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<bool> judge = NewOption.Flag(
        "--judge",
        "Give one verdict for all the words of a play, without saying which failed"
    );

    public CheckCommand()
        : base(
            "check",
            "Say whether words are in the word list; exit 1 if any is not",
            "check quiz qzx",
            "check --judge quiz qi za",
            "check zax --lexicon my-words.txt"
        )
    {
        Add(words);
        Add(judge);
        CommonOptions.AddListOptions(this);
        Add(CommonOptions.Json);
    }

    public override bool IsBrief => true;

    public override int Run(Invocation call)
    {
        var lexicon = call.OpenLexicon();
        if (call.Get(judge))
            return Judge(call, lexicon);
        bool allValid = true;
        foreach (string text in call.Get(words))
        {
            bool spelled = Word.Read(text, lexicon.TileSet).TryGetValue(out var word);
            bool valid = spelled && lexicon.Contains(word);
            string shown = spelled ? word.Text : text.ToLowerInvariant();
            int score = lexicon.TileSet.Score(text);
            string verdict = valid ? $"valid, {Printable.Count(score, "point")}" : "not in the word list";
            allValid &= valid;
            call.Terminal.Output.WriteLine(
                call.WantsJson
                    ? new JsonLine().Add("word", shown).Add("valid", valid).Add("score", score).ToString()
                    : $"{Printable.Display(shown)}: {verdict}"
            );
        }
        return allValid ? ExitCode.Success : ExitCode.Failed;
    }

    private int Judge(Invocation call, Lexicon lexicon)
    {
        string[] played = WordHelpers.SplitWords(string.Join(' ', call.Get(words)));
        if (played.Length == 0)
            throw new CommandException("Give the words of the play.");
        bool valid = Array.TrueForAll(played, lexicon.Contains);
        call.Terminal.Output.WriteLine(
            call.WantsJson
                ? new JsonLine().Add("words", played).Add("valid", valid).ToString()
                : $"{Printable.Display(string.Join(", ", played))}: the play is {(valid ? "valid" : "not valid")}."
        );
        return valid ? ExitCode.Success : ExitCode.Failed;
    }
}
