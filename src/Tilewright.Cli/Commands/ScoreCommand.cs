using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class ScoreCommand : TilewrightCommand
{
    private readonly Argument<string[]> texts = new("TEXT")
    {
        Description = "Words or names",
        Arity = ArgumentArity.OneOrMore,
    };

    public ScoreCommand()
        : base("score", "Add up the tile values of any text", "score quiz \"Zdeno Chára\"")
    {
        Add(texts);
        CommonOptions.AddListOptions(this);
        Add(CommonOptions.Json);
    }

    public override int Run(Invocation call)
    {
        var tiles = call.OpenTiles();
        foreach (string text in call.Get(texts))
        {
            int score = tiles.Score(text);
            call.Terminal.Output.WriteLine(
                call.WantsJson
                    ? new JsonLine().Add("text", text).Add("score", score).ToString()
                    : $"{Printable.Display(text)}: {Printable.Count(score, "point")}"
            );
        }
        return ExitCode.Success;
    }
}
