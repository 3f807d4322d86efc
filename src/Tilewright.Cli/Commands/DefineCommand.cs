using System.CommandLine;
using Tilewright.Views;

namespace Tilewright.Cli;

internal sealed class DefineCommand : TilewrightCommand
{
    private readonly Argument<string[]> words = new("WORD")
    {
        Description = "Words in any case",
        Arity = ArgumentArity.OneOrMore,
    };

    public DefineCommand()
        : base("define", "Say what words mean", "define qat geese", "define zax --lexicon my-words.txt")
    {
        Add(words);
        CommonOptions.AddListOptions(this);
        Add(CommonOptions.Json);
    }

    public override bool IsBrief => true;

    public override int Run(Invocation call)
    {
        var list = call.Lists.Choose();
        foreach (string text in call.Get(words))
        {
            var answer = DefinitionsView.Of(text, list, list.Rules.Lexicon.Contains);
            if (call.WantsJson)
                call.Terminal.Output.WriteLine(ToJson(answer));
            else
                Describe(answer, call.Terminal.Output);
        }
        return ExitCode.Success;
    }

    private static JsonLine ToJson(DefinitionsView answer) =>
        new JsonLine()
            .Add("word", answer.Word)
            .Add("valid", answer.Valid)
            .Add("definitions", answer.Definitions, meaning =>
                new JsonLine()
                    .Add("headword", meaning.Headword)
                    .Add("part", meaning.Part)
                    .Add("text", meaning.Text)
                    .Add("source", meaning.Source)
            );

    private static void Describe(DefinitionsView answer, TextWriter output)
    {
        string remark = answer switch
        {
            { Valid: false } => ": not in the word list",
            { Definitions: [] } => ": valid, but no meaning is known",
            _ => "",
        };
        output.WriteLine(Printable.Display(answer.Word) + remark);
        foreach (var meaning in answer.Definitions)
        {
            string?[] labels =
            [
                meaning.Part,
                meaning.Headword == answer.Word ? null : $"from {meaning.Headword}",
                meaning.Source == "model" ? "model-written" : null,
            ];
            string label = string.Join(", ", labels.OfType<string>());
            output.WriteLine(Printable.Display(label == "" ? $"  {meaning.Text}" : $"  ({label}) {meaning.Text}"));
        }
    }
}
