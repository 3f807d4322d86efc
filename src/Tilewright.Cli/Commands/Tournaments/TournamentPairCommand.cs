using System.CommandLine;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Cli;

internal sealed class TournamentPairCommand : TilewrightCommand
{
    private readonly Argument<string> file = TournamentCommand.NewFileArgument();
    private readonly Option<string?> system = NewOption.Choice(
        "--system",
        "How to pair. All but a round robin need every score so far",
        ["swiss", "round-robin", "king-of-the-hill"]
    );
    private readonly Option<string?> output = new("--output", "-o")
    {
        Description = "Write the division with this round added. It may be the same file",
        HelpName = "FILE",
    };

    public TournamentPairCommand()
        : base(
            "pair",
            "Pair the next round",
            "tournament pair a.t --system swiss",
            "tournament pair a.t --system king-of-the-hill -o a.t"
        )
    {
        system.Required = true;
        Add(file);
        this.AddOptions(system, output, CommonOptions.Json);
    }

    public override int Run(Invocation call)
    {
        var chosen = Enum.Parse<PairingSystem>(call.Get(system)!.Replace("-", ""), ignoreCase: true);
        string? path = call.Get(output);
        if (path is not null)
            OutputOptions.CheckPlace(path);
        return TournamentCommand.WithFile(call, call.Get(file), division =>
        {
            var before = division.Tournament;
            var paired = division.IsPartlyPaired ? before.FillLastRound(chosen) : before.PairNextRound(chosen);
            if (path is not null)
                AtomicFile.Write(path, stream => stream.Write(division.Write(paired)));
            if (call.WantsJson)
                call.Terminal.Output.WriteLine(Describe(paired));
            else
                Print(call.Terminal.Output, paired);
        });
    }

    private static IEnumerable<int> ByesOf(Tournament paired) =>
        paired.Rounds[^1].Byes.Select(bye => bye.Player).Where(player => paired[player].IsActive);

    private static JsonLine Describe(Tournament paired) =>
        new JsonLine()
            .Add("round", paired.Rounds.Length)
            .AddPairs("pairs", paired.Rounds[^1].Tables.Select(table => (table.First, table.Second)))
            .AddOrNull("bye", ByesOf(paired).Cast<int?>().LastOrDefault());

    private static void Print(TextWriter output, Tournament paired)
    {
        output.WriteLine($"Round {paired.Rounds.Length}. The first player named goes first.");
        foreach (var table in paired.Rounds[^1].Tables)
            output.WriteLine($"{table.Number, 4}  {NameOf(table.First)}  v  {NameOf(table.Second)}");
        foreach (int player in ByesOf(paired))
            output.WriteLine($" Bye  {NameOf(player)}");

        string NameOf(int player) => $"{Printable.Display(paired[player].Name)} (#{player})";
    }
}
