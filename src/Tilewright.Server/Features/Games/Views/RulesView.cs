using Tilewright.Club.Matches;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>The house rules. The word list has a name if it is an installed one.</summary>
internal sealed record RulesView(
    int Seats,
    ChallengeRule Challenges,
    int? ClockMinutes,
    bool Hints,
    string? WordList,
    int? ClockSeconds,
    int? IncrementSeconds,
    int? OvertimeSeconds,
    int? TurnSeconds,
    bool CleanWords,
    bool Rated,
    bool Listed,
    bool Invited
)
{
    public static RulesView Of(Match match, string? wordList, Instant now)
    {
        var time = match.Rules.Time;
        return new(
            match.SeatCount,
            match.Game.Rules.Challenges,
            // Programs that know only of minutes must still see that there is a clock.
            ClockMinutes: time.Clock is { } clock ? (int)Math.Ceiling(clock.TotalMinutes) : null,
            match.OffersHints(now),
            wordList,
            (int?)time.Clock?.TotalSeconds,
            IncrementSeconds: time.Clock is null ? null : (int)time.Increment.TotalSeconds,
            (int?)time.MaxOvertime?.TotalSeconds,
            (int?)time.MaxTurn?.TotalSeconds,
            match.Rules.CleanWords,
            match.Rules.Rated,
            match.Rules.Listed,
            match.Rules.Invited
        );
    }
}
