using System.ComponentModel;
using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Tournaments.Store;

namespace Tilewright.Server.Features.Tournaments.Views;

internal sealed record RoundView(
    int Number,
    bool Started,
    [property: Description("Whether every table has its result.")] bool Complete,
    [property: Description("Online, the time until its games start. Over the board, what its clock shows.")]
        long? ClockMs,
    IReadOnlyList<TableView> Tables,
    IReadOnlyList<ByeView> Byes
)
{
    public static RoundView Of(StoredTournament stored, int number, Instant now)
    {
        var round = stored.Tournament.RoundAt(number);
        var programme = stored.Programme;
        var clock = programme.IsOnline
            ? round.DueAt - now.ServiceTime
            : programme.RoundTime - (now.Utc - (round.StartedAt ?? now.Utc));
        return new(
            number,
            round.StartedAt is not null,
            round.IsComplete,
            round.IsComplete ? null : (long?)clock?.TotalMilliseconds,
            [.. round.Tables.Select(TableView.Of)],
            [.. round.Byes.OrderBy(bye => bye.Player).Select(bye => new ByeView(bye.Player, bye.Spread, bye.IsManual))]
        );
    }
}

internal sealed record TableView(
    int Number,
    [property: Description("The player who goes first.")] int First,
    int Second,
    int? FirstScore,
    int? SecondScore,
    Forfeit Forfeit,
    [property: Description("Scores that wait for the other player to give the same.")] ScoreReport? Report,
    [property: Description("Whether the director set it by hand.")] bool Manual,
    [property: Description("The id of its online game.")] string? Game
)
{
    public static TableView Of(RoundTable table) =>
        new(
            table.Number,
            table.First,
            table.Second,
            table.FirstScore,
            table.SecondScore,
            table.Forfeit,
            table.Report,
            table.IsManual,
            table.GameId
        );
}

internal sealed record ByeView(
    int Player,
    [property: Description("Above zero a win, below it a loss, and zero neither.")] int? Spread,
    bool Manual
);
