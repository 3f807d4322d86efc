using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Pages;

/// <summary>The fields of a new game's request that limit time.</summary>
internal sealed record TimeLimits(
    int? ClockSeconds = null,
    int? IncrementSeconds = null,
    int? OvertimeSeconds = null,
    int? TurnSeconds = null
);

internal enum ClockPreset
{
    ByTheDay,
    Club,
    Blitz,
    None,
}

/// <summary>The clocks that the pages offer.</summary>
internal static class ClockPresets
{
    private const int Minute = 60;
    private const int Day = 24 * 60 * Minute;

    /// <summary>It has a limit, so that nobody wins by walking away.</summary>
    public const ClockPreset Default = ClockPreset.ByTheDay;

    extension(ClockPreset preset)
    {
        public string Id => Api.NameOf(preset);

        public string Label =>
            preset switch
            {
                ClockPreset.ByTheDay => "By the day: 3 days a turn",
                ClockPreset.Club => "Club: 25 minutes each",
                ClockPreset.Blitz => "Blitz: 3 minutes, and 5 seconds a turn",
                _ => "No time limit",
            };

        public TimeLimits Limits =>
            preset switch
            {
                ClockPreset.ByTheDay => new(TurnSeconds: 3 * Day),
                ClockPreset.Club => new(ClockSeconds: 25 * Minute, OvertimeSeconds: 10 * Minute),
                ClockPreset.Blitz => new(ClockSeconds: 3 * Minute, IncrementSeconds: 5, OvertimeSeconds: Minute),
                _ => new(),
            };
    }
}
