using Tilewright.Club.Matches;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

/// <summary>The choices that make a game, once they are known to fit together.</summary>
internal sealed record GameSetup(
    HouseRules Rules,
    int Seats,
    Level? Opponent,
    ChallengeRule Challenges,
    string? WordList
)
{
    private const int MaxClockMinutes = 1440;
    private const int MaxClockSeconds = 60 * MaxClockMinutes;
    private const int MaxIncrementSeconds = 3600;
    private const int MaxTurnSeconds = 14 * 86_400;

    private static readonly TimeSpan RatedTurn = TimeSpan.FromDays(3);

    /// <exception cref="ProblemException">A field is out of range, or belongs to another mode.</exception>
    public static GameSetup Read(NewGameRequest request)
    {
        var mode = Input.Choice<GameMode>("mode", request.Mode) ?? GameMode.Solitaire;
        var level = Input.Choice<Level>("level", request.Level);
        var challenges = Input.Choice<ChallengeRule>("challenges", request.Challenges) ?? ChallengeRule.None;
        string? list = InstalledLists.MeansDefault(request.Lexicon) ? null : request.Lexicon.Trim();
        bool isAlone = mode is GameMode.Solitaire or GameMode.Daily;
        int usualSeats = isAlone ? 1 : 2;
        int seats = request.Seats ?? usualSeats;

        if (mode == GameMode.Friends)
            Input.RequireRange("seats", seats, 2, GameRules.MaxPlayers);
        else if (seats != usualSeats)
            throw Refusal("'seats' is for the mode friends.");
        if (level is not null && mode != GameMode.Computer)
            throw Refusal("'level' is for the mode computer. Among friends, seat a computer once the game is made.");
        if (
            isAlone
            && (
                challenges != ChallengeRule.None
                || (request.ClockMinutes ?? request.ClockSeconds ?? request.TurnSeconds) is not null
            )
        )
            throw Refusal(
                "'challenges' and 'clock_minutes' are for the modes computer and friends, as are all limits on time."
            );
        if (mode == GameMode.Daily && list is not null)
            throw Refusal("The daily game is played with the server's own word list, so it takes no 'lexicon'.");

        bool isRated = request.Rated ?? false;
        RequireFitCompany(request, mode, seats);

        var time = ReadTime(request);
        var rules = new HouseRules(mode)
        {
            // Otherwise a player who is losing could keep their rating by never moving.
            Time = isRated && !time.CanBeLostOnTime ? time with { MaxTurn = RatedTurn } : time,
            AllowsHints = !isRated && (request.Hints ?? true),
            Rated = isRated,
            Invited = request.Opponent is not null,
            Listed = request.Listed ?? false,
            CleanWords = request.CleanWords ?? false,
        };
        return new(rules, seats, mode == GameMode.Computer ? level ?? Level.Expert : null, challenges, list);
    }

    private static void RequireFitCompany(NewGameRequest request, GameMode mode, int seats)
    {
        if (request.Rated == true && seats != 2)
            throw Refusal("A rated game has two players.");
        if (mode != GameMode.Friends && (request.Listed == true || request.Opponent is not null))
            throw Refusal("'listed' and 'opponent' are for the mode friends.");
        if (request.Opponent is not null && (seats != 2 || request.Listed == true))
            throw Refusal("A game with an 'opponent' has two seats, and is not listed.");
    }

    private static TimeControl ReadTime(NewGameRequest request)
    {
        Input.RequireRange("clock_minutes", request.ClockMinutes, 1, MaxClockMinutes);
        Input.RequireRange("clock_seconds", request.ClockSeconds, 1, MaxClockSeconds);
        Input.RequireRange("increment_seconds", request.IncrementSeconds, 0, MaxIncrementSeconds);
        Input.RequireRange("overtime_seconds", request.OvertimeSeconds, 0, MaxClockSeconds);
        Input.RequireRange("turn_seconds", request.TurnSeconds, 1, MaxTurnSeconds);
        if (request is { ClockMinutes: not null, ClockSeconds: not null })
            throw Refusal("Give 'clock_minutes' or 'clock_seconds', not both.");

        int? clock = request.ClockSeconds ?? 60 * request.ClockMinutes;
        if (clock is null && (request.IncrementSeconds ?? request.OvertimeSeconds) is not null)
        {
            string field = request.IncrementSeconds is null ? "overtime_seconds" : "increment_seconds";
            throw Refusal($"'{field}' needs a clock: give 'clock_minutes' or 'clock_seconds' too.");
        }
        return TimeControl.OfSeconds(
            clock,
            request.IncrementSeconds ?? 0,
            request.OvertimeSeconds,
            request.TurnSeconds
        );
    }

    private static ProblemException Refusal(string message) => new(400, message);
}
