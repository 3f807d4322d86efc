using System.ComponentModel;

namespace Tilewright.Server.Features.Tournaments;

internal sealed record NewTournamentRequest(
    [property: Description("Up to 40 characters."), DefaultValue(TournamentSetup.Unnamed)] string? Name = null,
    [property: Description("true to play its games here. Otherwise they are played over the board.")]
        bool? Online = null,
    [property: Description("swiss (the default), round_robin or king_of_the_hill.")] string? System = null,
    [property: Description("By default 3, or for a round robin as many as let everyone meet once.")] int? Rounds = null,
    [property: Description("The name of an installed word list, in place of the server's own.")] string? Lexicon = null,
    [property: Description("Over the board: the round's clock, by default an hour.")] int? RoundSeconds = null,
    [property: Description("Online: how long pairings are shown before the games start, by default 60.")]
        int? BreakSeconds = null,
    [property: Description("Online: how long a game waits before an absent player forfeits, by default 300.")]
        int? ShowUpSeconds = null,
    [property: Description("Online: as for a game.")] string? Challenges = null,
    [property: Description("Online: as for a game. With no limit on time given, it is 25 minutes.")]
        int? ClockSeconds = null,
    [property: Description("Online: as for a game.")] int? IncrementSeconds = null,
    [property: Description("Online: as for a game. With a clock it is 600 by default.")] int? OvertimeSeconds = null,
    [property: Description("Online: as for a game.")] int? TurnSeconds = null
);

internal sealed record ProgrammeRequest(
    [property: Description("For the rounds still to be paired.")] string? System = null,
    int? Rounds = null,
    [property: Description("false to leave entries to the director.")] bool? TakesEntries = null
);

internal sealed record JoinRequest(
    [property: Description("Up to 40 characters. A name on the list that nobody has claimed becomes yours.")]
        string? Name = null
);

internal sealed record EntriesRequest(IReadOnlyList<NewEntrant?>? Players = null);

internal sealed record NewEntrant(string? Name = null, int? Rating = null);

internal sealed record EntrantRequest(
    [property: Description(
        "true to leave, and false to come back. Before the first round, leaving takes the name off."
    )]
        bool? Withdrawn = null,
    [property: Description("For the director.")] string? Name = null,
    [property: Description("For the director, over the board: false lets another phone claim this name.")]
        bool? Claimed = null
);

internal sealed record PairingRequest(
    [property: Description("A player's number. With none, the whole round is paired again.")] int? Player = null,
    [property: Description("Whom that player plays, going first.")] int? Opponent = null,
    [property: Description("In place of opponent: that player sits out, for this spread.")] int? ByeSpread = null,
    [property: Description("In place of either: true leaves what was set for that player to the system.")]
        bool? Release = null
);

internal sealed record ResultRequest(
    [property: Description("That player's score, or the spread of their bye.")] int? Score = null,
    int? OpponentScore = null,
    [property: Description("For the director, in place of scores: forfeit, double_forfeit or unplayed.")]
        string? Outcome = null
);

internal enum TableOutcome
{
    Forfeit,
    DoubleForfeit,
    Unplayed,
}
