using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

/// <summary>The choices that make a game, once they are known to fit together.</summary>
internal sealed record GameSetup(
    GameMode Mode,
    int Seats,
    Level? Opponent,
    ChallengeRule Challenges,
    int? ClockMinutes,
    bool Hints,
    string? WordList
)
{
    /// <exception cref="ProblemException">A field is out of range, or belongs to another mode.</exception>
    public static GameSetup Read(NewGameRequest request)
    {
        var mode = Input.Choice<GameMode>("mode", request.Mode) ?? GameMode.Solitaire;
        var level = Input.Choice<Level>("level", request.Level);
        var challenges = Input.Choice<ChallengeRule>("challenges", request.Challenges) ?? ChallengeRule.None;
        string? list = InstalledLists.MeansDefault(request.Lexicon) ? null : request.Lexicon.Trim();
        int seats = request.Seats ?? (mode is GameMode.Computer or GameMode.Friends ? 2 : 1);

        string? fault = mode switch
        {
            GameMode.Friends when seats is < 2 or > GameRules.MaxPlayers =>
                $"'seats' is 2 to {GameRules.MaxPlayers}, not {seats}.",
            not GameMode.Friends when seats != (mode == GameMode.Computer ? 2 : 1) =>
                "'seats' is for the mode friends.",
            not GameMode.Computer when level is not null =>
                "'level' is for the mode computer. Among friends, seat a computer once the game is made.",
            GameMode.Solitaire
            or GameMode.Daily when challenges != ChallengeRule.None || request.ClockMinutes is not null =>
                "'challenges' and 'clock_minutes' are for the modes computer and friends.",
            GameMode.Daily when list is not null =>
                "The daily game is played with the server's own word list, so it takes no 'lexicon'.",
            _ when request.ClockMinutes is < 1 or > GameClock.MaxMinutes =>
                $"'clock_minutes' is 1 to {GameClock.MaxMinutes}, not {request.ClockMinutes}.",
            _ => null,
        };
        return fault is null
            ? new(
                mode,
                seats,
                mode == GameMode.Computer ? level ?? Level.Expert : null,
                challenges,
                request.ClockMinutes,
                request.Hints ?? true,
                list
            )
            : throw new ProblemException(400, fault);
    }
}
