using System.CommandLine;

namespace Tilewright.Cli;

internal sealed class MovesCommand : PositionCommand
{
    private const int DefaultCount = 10;
    private const int MaxToSimulate = 100;

    private readonly Option<bool> all = NewOption.Flag("--all", "List every play");
    private readonly Option<int?> top = NewOption.Number(
        "--top",
        $"How many plays to list [default: {DefaultCount}]",
        1,
        int.MaxValue
    );
    private readonly Option<string?> sort = NewOption.Choice(
        "--sort",
        "What to order the plays by [default: score]",
        ["score", "equity"]
    );
    private readonly Option<bool> simulate = NewOption.Flag(
        "--simulate",
        "Play on from the plays of highest equity, and order them by their chance of winning"
    );

    public MovesCommand()
        : base(
            "moves",
            "List the plays in a position",
            $"moves {Sample}",
            $"moves {Sample} --simulate --time 2",
            "moves - --all --json < positions.txt"
        )
    {
        this.AddOptions(
            all,
            top,
            sort,
            simulate,
            EngineOptions.Time,
            EngineOptions.Threads,
            EngineOptions.Seed,
            EngineOptions.Leaves,
            EngineOptions.Judgement
        );
    }

    protected override Action<Position> Prepare(Invocation call, Lexicon lexicon)
    {
        int count = call.Get(all) ? int.MaxValue : call.Get(top) ?? DefaultCount;
        if (call.Get(all) && call.Get(top) is not null)
            throw new CommandException("Give --all or --top, not both.");
        if (call.Get(simulate) && count > MaxToSimulate)
            throw new CommandException($"--simulate takes at most --top {MaxToSimulate}.");
        if (call.Get(simulate) && call.Get(sort) is not null)
            throw new CommandException("--simulate orders by the chance of winning, so it takes no --sort.");
        var analyser = new Analyser(lexicon, call.OpenLeaves(lexicon))
        {
            Judgement = call.OpenJudgement(lexicon),
            Threads = call.ThreadCount,
            Seed = call.Get(EngineOptions.Seed) ?? 0,
        };
        return position =>
        {
            var plays = analyser.Rank(position).Where(rated => rated.Move is Play);
            if (call.Get(sort) != "equity" && !call.Get(simulate))
                plays = plays.OrderByDescending(rated => rated.Score);
            IReadOnlyList<RatedMove> listed = [.. plays.Take(count)];
            if (call.Get(simulate))
            {
                Require(position.WhyNoLookAhead());
                listed = analyser.Simulate(position, listed, call.TimeLimit);
            }
            if (call.WantsJson)
                call.Terminal.Output.WriteLine(new JsonLine().Add("plays", listed, Describe));
            else
                Print(call.Terminal, position, listed);
        };
    }

    private static JsonLine Describe(RatedMove play)
    {
        var line = new JsonLine()
            .Add("play", play.Move.ToString())
            .Add("score", play.Score)
            .Add("leave", play.Leave.ToString())
            .Add("equity", play.Equity, 2);
        return play.WinChance is { } chance ? line.Add("win_chance", chance, 4).Add("exact", play.IsExact) : line;
    }

    private static void Print(Terminal terminal, Position position, IReadOnlyList<RatedMove> plays)
    {
        BoardPicture.Draw(terminal, position);
        if (plays.Count == 0)
        {
            terminal.Output.WriteLine("No play is possible.");
            return;
        }
        int width = plays.Max(play => play.Move.ToString().Length);
        terminal.Output.WriteLine(
            $"{"Play".PadRight(width)}  Score  Leave    Equity{(plays[0].WinChance is null ? "" : "    Wins")}"
        );
        foreach (var play in plays)
        {
            string chance = play.WinChance is { } known
                ? $"  {known * 100, 5:F1}%{(play.IsExact ? " exactly" : "")}"
                : "";
            terminal.Output.WriteLine(
                $"{play.Move.ToString().PadRight(width)}  {play.Score, 5}  {play.Leave, -7}  "
                    + $"{play.Equity, 6:F1}{chance}"
            );
        }
    }
}
