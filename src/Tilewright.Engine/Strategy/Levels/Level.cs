namespace Tilewright;

/// <summary>How strongly a <see cref="ComputerPlayer"/> plays.</summary>
public enum Level
{
    /// <summary>Short everyday words: about 200 points a game.</summary>
    Beginner,

    /// <summary>Common words and the odd long one: about 280 points a game.</summary>
    Casual,

    /// <summary>Knows the short words and minds the leave: about 350 points a game.</summary>
    Club,

    /// <summary>Always the top score.</summary>
    Greedy,

    /// <summary>Always the top static equity.</summary>
    Expert,

    /// <summary>
    /// Looks ahead by simulation and solves the endgame. With other than two players it is <see cref="Expert"/>.
    /// </summary>
    Master,

    /// <summary>
    /// Judges the board that a move leaves, and answers at once. In strength it lies between <see cref="Expert"/> and
    /// <see cref="Master"/>. With no <see cref="Judgement"/> for the tiles and board, or with other than two players,
    /// it is <see cref="Expert"/>.
    /// </summary>
    Strategist,
}
