using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>The options of the commands that search, and what they come to.</summary>
internal static class EngineOptions
{
    private static readonly string[] LevelNames =
    [
        "beginner",
        "casual",
        "club",
        "greedy",
        "expert",
        "strategist",
        "master",
    ];

    public static Option<string?> Level { get; } =
        NewOption.Choice("--level", "How strongly to play [default: expert]", LevelNames);

    public static Option<string?> Versus { get; } =
        NewOption.Choice("--versus", "The other player's level [default: the same]", LevelNames);

    public static Option<double?> Time { get; } =
        NewOption.Number("--time", "The most seconds to think about a position [default: 5]", 0.001, 86_400, "SECONDS");

    public static Option<int?> Threads { get; } =
        NewOption.Number("--threads", "How many threads to use [default: every core]", 1, 256);

    public static Option<long?> Seed { get; } =
        NewOption.Number("--seed", "Makes random choices repeatable", long.MinValue, long.MaxValue);

    public static Option<string?> Leaves { get; } =
        new("--leaves")
        {
            Description =
                "Leave values from 'train', or a KLV2 "
                + "[default: those trained for the list, or the nearest bundled ones]",
            HelpName = "FILE",
        };

    public static Option<string?> Judgement { get; } =
        new("--judgement")
        {
            Description =
                "What judges boards, from 'train --judgement' "
                + "[default: the one trained for the list, or the bundled one]",
            HelpName = "FILE",
        };

    extension(Invocation call)
    {
        public TimeSpan TimeLimit =>
            call.Get(Time) is { } seconds ? TimeSpan.FromSeconds(seconds) : Analyser.DefaultTime;

        public int ThreadCount => call.Get(Threads) ?? Environment.ProcessorCount;

        public long SeedOrRandom => call.Get(Seed) ?? Random.Shared.NextInt64(1_000_000_000);

        public Level? LevelOf(Option<string?> option) =>
            call.Get(option) is { } name ? Enum.Parse<Level>(name, ignoreCase: true) : null;

        /// <summary>The user's own leave values for a list, or null for the engine's choice.</summary>
        public Leaves? OpenLeaves(Lexicon lexicon)
        {
            if (call.Get(Leaves) is { } path)
                return LoadLeaves(path, lexicon);
            return call.Lists.Catalog.FindLeaves(lexicon) is { } trained ? LoadLeaves(trained, lexicon) : null;
        }

        /// <summary>The user's own judgement for a list, or null for the engine's choice.</summary>
        public Judgement? OpenJudgement(Lexicon lexicon) =>
            (call.Get(Judgement) ?? call.Lists.Catalog.FindJudgement(lexicon)) is { } path
                ? LoadJudgement(path, lexicon)
                : null;
    }

    public static Judgement LoadJudgement(string path, Lexicon lexicon)
    {
        if (!File.Exists(path))
            throw new CommandException($"The judgement file '{path}' does not exist.");
        try
        {
            var judgement = Tilewright.Judgement.Load(path);
            return judgement.TileSet.Equals(lexicon.TileSet)
                ? judgement
                : throw new CommandException(
                    $"The judgement file '{path}' is for {judgement.TileSet.Name} tiles, not {lexicon.TileSet.Name}."
                );
        }
        catch (InvalidDataException problem)
        {
            throw new CommandException(problem.Message);
        }
    }

    public static Leaves LoadLeaves(string path, Lexicon lexicon)
    {
        try
        {
            var leaves = File.Exists(path)
                ? Tilewright.Leaves.LoadFor(path, lexicon.TileSet)
                : throw new CommandException($"The leave file '{path}' does not exist.");
            return leaves.TileSet.Equals(lexicon.TileSet)
                ? leaves
                : throw new CommandException(
                    $"The leave file '{path}' is for {leaves.TileSet.Name} tiles, not {lexicon.TileSet.Name}."
                );
        }
        catch (InvalidDataException problem)
        {
            throw new CommandException(problem.Message);
        }
    }
}
