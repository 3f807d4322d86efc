using Tilewright.Club.Matches;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Pages;

/// <summary>Reads the form that starts a game.</summary>
internal static class NewGameForm
{
    // The front page is one form with a button for each mode, so it also sends the fields of the modes that were not
    // chosen.
    public static NewGameRequest Read(IFormCollection form)
    {
        var mode = Input.Choice<GameMode>("mode", form["mode"]);
        var alone = new NewGameRequest(
            form["mode"],
            form["name"],
            Lexicon: mode == GameMode.Daily ? null : (string?)form["lexicon"]
        );
        var limits = ReadPreset(form).Limits;
        var opposed = alone with
        {
            Challenges = form["challenges"],
            ClockMinutes = Input.Count("clock_minutes", form["clock_minutes"]),
            ClockSeconds = limits.ClockSeconds,
            IncrementSeconds = limits.IncrementSeconds,
            OvertimeSeconds = limits.OvertimeSeconds,
            TurnSeconds = limits.TurnSeconds,
            Rated = Input.Flag("rated", form["rated"]),
            Hints = !Input.Flag("no_hints", form["no_hints"]),
            CleanWords = !Input.Flag("any_words", form["any_words"]),
        };
        return mode switch
        {
            GameMode.Computer => opposed with { Level = form["level"] },
            GameMode.Friends => opposed with
            {
                Seats = Input.Count("seats", form["seats"]),
                Listed = Input.Flag("listed", form["listed"]),
            },
            _ => alone,
        };
    }

    // A form that has clock_minutes sets its own clock, or asks for none.
    private static ClockPreset ReadPreset(IFormCollection form) =>
        form.ContainsKey("clock_minutes")
            ? ClockPreset.None
            : Input.Choice<ClockPreset>("clock", form["clock"]) ?? ClockPresets.Default;
}
