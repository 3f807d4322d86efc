namespace Tilewright.Club.Tournaments;

/// <summary>A player in a tournament, whose number is their place in its list, from 1.</summary>
internal sealed record Entrant(string Name, int Rating = 0)
{
    /// <summary>For one who has withdrawn, the spread that they get in each round from then on.</summary>
    public int? AbsentSpread { get; init; }

    /// <summary>The guest or account that plays, or enters scores, under this name.</summary>
    public string? PlayerId { get; init; }

    public bool IsAccount { get; init; }

    public bool IsActive => AbsentSpread is null;
}
