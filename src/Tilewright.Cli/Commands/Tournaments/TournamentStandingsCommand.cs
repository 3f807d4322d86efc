using System.CommandLine;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Files;

namespace Tilewright.Cli;

internal sealed class TournamentStandingsCommand : TilewrightCommand
{
    private readonly Argument<string> file = TournamentCommand.NewFileArgument();
    private readonly Option<bool> csv = NewOption.Flag("--csv", "Write the standings as CSV, for a spreadsheet");

    public TournamentStandingsCommand()
        : base(
            "standings",
            "Rank the players by wins and then spread",
            "tournament standings a.t",
            "tournament standings a.t --csv > standings.csv"
        )
    {
        Add(file);
        this.AddOptions(csv, CommonOptions.Json);
    }

    public override int Run(Invocation call)
    {
        if (call.WantsJson && call.Get(csv))
            throw new CommandException("Give --json or --csv, not both.");
        var output = call.Terminal.Output;
        return TournamentCommand.WithFile(call, call.Get(file), division =>
        {
            if (call.WantsJson)
                output.WriteLine(Describe(division.Tournament));
            else if (call.Get(csv))
                output.Write(StandingsCsv.Of(division.Tournament));
            else
                Print(output, division.Tournament);
        });
    }

    private static JsonLine Describe(Tournament tournament) =>
        new JsonLine().Add("players", Standings.Of(tournament), standing =>
            new JsonLine()
                .Add("number", standing.Number)
                .Add("name", tournament[standing.Number].Name)
                .Add("wins", standing.Wins)
                .Add("losses", standing.Losses)
                .Add("spread", standing.Spread)
                .Add("rank", standing.Rank)
                .Add("withdrawn", !tournament[standing.Number].IsActive)
        );

    private static void Print(TextWriter output, Tournament tournament)
    {
        output.WriteLine("Rank   Won  Lost  Spread  Player");
        foreach (var standing in Standings.Of(tournament))
        {
            var (number, wins, losses, spread) = standing;
            var entrant = tournament[number];
            string name = $"{Printable.Display(entrant.Name)} (#{number}){(entrant.IsActive ? "" : ", withdrawn")}";
            output.WriteLine($"{standing.Rank, 4}  {wins, 4}  {losses, 4}  {spread, 6:+0;-0;0}  {name}");
        }
    }
}
