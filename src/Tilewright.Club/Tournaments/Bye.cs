namespace Tilewright.Club.Tournaments;

/// <summary>A round in which a player has no opponent.</summary>
/// <param name="Player">Their number.</param>
/// <param name="Spread">
/// Above zero a win, below it a loss, and zero neither. It is null where a file doesn't give it yet.
/// </param>
internal sealed record Bye(int Player, int? Spread)
{
    /// <summary>What a bye or a forfeit is won by.</summary>
    public const int UsualSpread = 50;

    /// <summary>Whether the director gave it, so that pairing the round again keeps it.</summary>
    public bool IsManual { get; init; }

    /// <summary>Whether it is a free win, and not a round that the player missed.</summary>
    public bool IsWin => Spread is null or > 0;
}
