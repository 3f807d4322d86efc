namespace Tilewright;

/// <summary>
/// Finds a play's main word by folding over its row or column, one square at a time, through a closed set of states.
/// </summary>
/// <param name="Stage">How far the fold has come.</param>
/// <param name="Start">Where the word starts.</param>
/// <param name="End">The square after it: the gap, if there is one.</param>
/// <param name="TilesToCome">How many new tiles lie further along the line.</param>
internal readonly record struct LineFold(LineFold.State Stage, int Start, int End, int TilesToCome)
{
    public enum State
    {
        /// <summary>Nothing yet that belongs to the word.</summary>
        Nothing,

        /// <summary>Old letters that may lead into the play.</summary>
        LeadIn,

        /// <summary>Past the first new tile.</summary>
        Inside,

        /// <summary>The word has ended with every new tile in it.</summary>
        Valid,

        /// <summary>The word has ended with new tiles still to come.</summary>
        Invalid,
    }

    /// <param name="line">
    /// Tile codes, the old ones marked <see cref="Play.Through"/>, with zero for an empty square.
    /// </param>
    /// <param name="newTiles">How many of them are new.</param>
    public static LineFold Over(ReadOnlySpan<byte> line, int newTiles)
    {
        var fold = new LineFold(State.Nothing, 0, 0, newTiles);
        for (int at = 0; at < line.Length; at++)
            fold = fold.Next(line[at], at);

        // The edge of the board ends a word as an empty square does.
        return fold.Next(0, line.Length);
    }

    private LineFold Next(byte code, int at) =>
        (Stage, Empty: code == 0, New: Play.IsNew(code)) switch
        {
            (State.Valid or State.Invalid, _, _) => this,
            (State.Inside, Empty: true, _) => this with
            {
                Stage = TilesToCome == 0 ? State.Valid : State.Invalid,
                End = at,
            },
            (_, Empty: true, _) => this with { Stage = State.Nothing, Start = at + 1 },
            (_, _, New: true) => this with { Stage = State.Inside, TilesToCome = TilesToCome - 1 },
            (State.Nothing, _, _) => this with { Stage = State.LeadIn },
            _ => this,
        };
}
