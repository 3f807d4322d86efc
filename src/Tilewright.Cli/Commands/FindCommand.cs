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

    private readonly Option<string?> length = new("--length")
    {
        Description = "How many tiles: 7, 7-8 or 9-",
        HelpName = "RANGE",
    };

    private readonly Option<string?> rank = new("--rank")
    {
        Description = "Places by the chance of being drawn, among words of the same length: 1-100",
        HelpName = "RANGE",
    };

    private readonly Option<string?> sort = NewOption.Choice(
        "--sort",
        "The order [default: score, or probability with --rank]",
        ["score", "probability", "length", "alphabet"]
    );

    private readonly Option<bool> anagrams = NewOption.Flag("--anagrams", "Only words that use every letter");
    private readonly Option<bool> hooks = NewOption.Flag(
        "--hooks",
        "Add each word's front and back hooks, and its chance of being drawn"
    );
    private readonly Option<int?> limit = NewOption.Number(
        "--limit",
        "The most words to list [default: all]",
        0,
        int.MaxValue
    );

    public FindCommand()
        : base(
            "find",
            "Find words by their letters, pattern, length or chance of being drawn",
            "find retina_ --anagrams",
            "find quizes --limit 5",
            "find --pattern \"q[^u]*\"",
            "find --length 7 --rank 1-100 --hooks"
        )
    {
        Add(letters);
        this.AddOptions(pattern, anagrams, length, rank, sort, hooks, limit, CommonOptions.Json);
        CommonOptions.AddListOptions(this);
    }

    public override bool IsBrief => true;

    public override int Run(Invocation call)
    {
        var lexicon = call.OpenLexicon();
        var found = ReadQuery(call, lexicon.TileSet).Run(lexicon);
        int shown = Math.Min(found.Count, call.Get(limit) ?? found.Count);
        var output = call.Terminal.Output;
        if (call.WantsJson)
        {
            bool studied = call.Get(hooks);
            output.WriteLine(JsonLine.Array(shown, i => studied ? WithHooks(found[i], lexicon) : Describe(found[i])));
            return ExitCode.Success;
        }
        if (call.Get(hooks) && shown > 0)
            PrintWithHooks(output, [.. found.Take(shown)], lexicon);
        else
            for (int i = 0; i < shown; i++)
                output.WriteLine($"{found[i].Score, 3}  {found[i].Word.Text}");
        if (found.Count == 0)
            call.Terminal.Error.WriteLine("No word fits.");
        return ExitCode.Success;
    }

    private static JsonLine Describe(ScoredWord found) =>
        new JsonLine().Add("word", found.Word.Text).Add("score", found.Score);

    private static JsonLine WithHooks(ScoredWord found, Lexicon lexicon)
    {
        var (front, back) = Hooks.Of(found.Word, lexicon);
        var odds = DrawOdds.For(lexicon);
        return Describe(found)
            .Add("front", front.Select(tile => tile.Letter!.LowerText))
            .Add("back", back.Select(tile => tile.Letter!.LowerText))
            .Add("probability", odds.ChanceOf(found.Word))
            .Add("rank", odds.RankOf(found.Word));
    }

    private static void PrintWithHooks(TextWriter output, ScoredWord[] found, Lexicon lexicon)
    {
        var odds = DrawOdds.For(lexicon);
        var rows = Array.ConvertAll(found, match =>
            Hooks.Of(match.Word, lexicon) is var (front, back)
                ? (Match: match, Front: front.ToString(), Back: back.ToString())
                : default
        );
        int before = Math.Max("Front".Length, rows.Max(row => row.Front.Length));
        int width = Math.Max(4, found.Max(match => match.Word.Text.Length));
        output.WriteLine($"   Rank  Score  {"Front".PadLeft(before)} {"Word".PadRight(width)} Back");
        foreach (var ((word, score), front, back) in rows)
        {
            string hooked = $"{front.PadLeft(before)} {word.Text.PadRight(width)} {back}";
            output.WriteLine($"{odds.RankOf(word), 7}  {score, 5}  {hooked}".TrimEnd());
        }
    }

    private static NumberRange? ReadRange(Invocation call, Option<string?> option) =>
        call.Get(option) is not { } text ? null
        : NumberRange.Read(text) is var range && range.Success ? range.Value
        : throw new CommandException($"{option.Name}: {range.Error}");

    private WordQuery ReadQuery(Invocation call, TileSet tileSet)
    {
        var query = new WordQuery
        {
            Letters = Rack.Read(call.Get(letters) ?? "", tileSet).OrRefuse(),
            UseEveryLetter = call.Get(anagrams),
            Pattern = call.Get(pattern) is { } shape ? Pattern.Read(shape, tileSet).OrRefuse() : null,
            Length = ReadRange(call, length),
            Rank = ReadRange(call, rank),
            Order =
                call.Get(sort) is { } order ? Enum.Parse<WordOrder>(order, ignoreCase: true)
                : call.Get(rank) is null ? WordOrder.Score
                : WordOrder.Probability,
        };
        return query.IsEmpty
                ? throw new CommandException(
                    "Give some letters, a --pattern, a --length or a --rank. See 'tilewright find --help'."
                )
            : query.Letters.Count <= Lexicon.MaxWordLength ? query
            : throw new CommandException(
                $"find takes at most {Lexicon.MaxWordLength} letters, not {query.Letters.Count:N0}."
            );
    }
}
