namespace Tilewright.Seam;

/// <summary>What the product asks of positions beyond their public members.</summary>
internal static class Positions
{
    /// <summary>The list and the tiles that a line of CGP names, which must be chosen before it can be read.</summary>
    public static Naming NamingOf(string cgp) => Cgp.NamesIn(cgp);

    /// <summary>Whether a word is one of CGP's operations, such as <c>lex</c>.</summary>
    public static bool IsOperation(string word) => Cgp.IsOperation(word);

    /// <summary>As CGP that reads back the same, or null for a position that no game could reach.</summary>
    public static string? ToCgp(this Position position) => position.Fault() is null ? position.Notation : null;

    /// <summary>Why it can't be simulated, or null if it can.</summary>
    public static string? WhyNoLookAhead(this Position position) => Analyser.WhyNotSearchable(position);

    /// <inheritdoc cref="Inferrer.WhyNot"/>
    public static string? WhyNoInference(this Position position) => Inferrer.WhyNot(position);

    /// <summary>The move that led to it, as CGP's <c>lm</c> has it, if that is known.</summary>
    public static string? LastMoveText(this Position position) => position.LastMove?.ToString();

    /// <summary>Why it can't be solved as an endgame, or null if it can.</summary>
    public static string? WhyNoEndgame(this Position position) =>
        position.WhyNoLookAhead() ?? Analyser.WhyNotEndgame(position);
}
