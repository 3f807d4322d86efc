using System.CommandLine;
using Tilewright.Work.Units;

namespace Tilewright.Cli;

internal sealed class AutoplayCommand : TilewrightCommand
{
    private const int DefaultGames = 100;

    private readonly Option<int?> games = NewOption.Number(
        "--games",
        $"How many games to play [default: {DefaultGames}]",
        1,
        1_000_000_000
    );
    private readonly Option<string?> records = new("--gcg")
    {
        Description = "A folder to write each game's record to",
        HelpName = "DIR",
    };

    public AutoplayCommand()
        : base(
            "autoplay",
            "Have computer players play each other",
            "autoplay --games 1000 --level expert --versus greedy",
            "autoplay --games 5 --seed 1 --gcg games"
        )
    {
        Option[] options =
        [
            games,
            EngineOptions.Level,
            EngineOptions.Versus,
            records,
            EngineOptions.Time,
            EngineOptions.Threads,
            EngineOptions.Seed,
        ];
        this.AddOptions([
            .. options,
            EngineOptions.Leaves,
            EngineOptions.Judgement,
            QueueOption.Nats,
            CommonOptions.Json,
        ]);
        CommonOptions.AddListOptions(this, withLayout: true);
    }

    public override int Run(Invocation call)
    {
        var list = call.Lists.Choose();
        var count = call.Get(games) ?? DefaultGames;
        var folder = call.Get(records);
        var match = new SelfPlay(list.Rules)
        {
            Level = call.LevelOf(EngineOptions.Level) ?? Level.Expert,
            Versus = call.LevelOf(EngineOptions.Versus),
            Leaves = call.OpenLeaves(list.Rules.Lexicon),
            Judgement = call.OpenJudgement(list.Rules.Lexicon),
            Seed = call.SeedOrRandom,
            Threads = call.ThreadCount,
            Time = call.TimeLimit,
        };
        if (folder is "")
            throw new CommandException("--gcg needs a folder's name.");
        if (folder is not null)
            Directory.CreateDirectory(folder);
        void Write(int number, Game game) =>
            WriteRecord(Path.Combine(folder!, FileName(match, number, count)), match.Seating(number), game, list.Name);
        var job = new SelfPlayJob(match, list.Rules, count) { Finished = folder is null ? null : Write };
        var stop = call.Terminal.Interrupted;
        var summary = ProgressBar.Run(call.Terminal, "Playing", report =>
            call.Get(QueueOption.Nats) is null
                ? job.Run(report, stop)
                : call.RunUnits(runner => job.RunAsync(runner, report, stop))
        );
        call.Terminal.Output.WriteLine(call.WantsJson ? AsJson(match, summary) : AsText(match, summary));
        return ExitCode.Success;
    }

    // The seed is in the name, so that one run never overwrites another's different games.
    private static string FileName(SelfPlay match, int number, int count)
    {
        string serial = $"{number + 1}".PadLeft($"{count}".Length, '0');
        return $"{match.Level}-{match.Versus ?? match.Level}-{match.Seed}-{serial}.gcg".ToLowerInvariant();
    }

    private static void WriteRecord(string path, IReadOnlyList<Level> seating, Game game, string listName)
    {
        string[] players = [.. seating.Select((level, seat) => $"{level} {seat + 1}")];
        File.WriteAllText(path, GcgWriter.Write(game, players, new GcgOptions { LexiconName = listName }));
    }

    private static string AsJson(SelfPlay match, SelfPlaySummary summary) =>
        new JsonLine()
            .Add("games", summary.Games)
            .Add("seconds", summary.Elapsed.TotalSeconds, 3)
            .Add("mean_score", summary.MeanScore, 2)
            .Add("turns", summary.Turns)
            .Add("level_score", summary.LevelScore, 2)
            .Add("versus_score", summary.VersusScore, 2)
            .Add("win_percent", 100 * summary.WinShare, 2)
            .Add("seed", match.Seed)
            .ToString();

    private static string AsText(SelfPlay match, SelfPlaySummary summary)
    {
        double seconds = summary.Elapsed.TotalSeconds;
        string pace =
            $"{Printable.Count(summary.Games, "game")} in {seconds:F1} s "
            + $"({summary.Games / seconds:N1} a second) with seed {match.Seed}.";
        string result =
            match.Versus is { } versus && versus != match.Level
                ? $"{match.Level} won {100 * summary.WinShare:F1}% against {versus}, "
                    + $"by {summary.LevelScore:F1} points to {summary.VersusScore:F1} on average."
                : $"{match.Level} averaged {summary.MeanScore:F1} points a player.";
        return $"{pace}{Environment.NewLine}{result} A game took {(double)summary.Turns / summary.Games:F1} turns.";
    }
}
