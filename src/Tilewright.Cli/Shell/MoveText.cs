namespace Tilewright.Cli;

/// <summary>Moves in words, for people who don't know the notation.</summary>
internal static class MoveText
{
    public static string Describe(Move move, int score) =>
        move switch
        {
            Exchange exchange => $"{move} (exchange {exchange.Tiles})",
            Pass => $"{move} (pass)",
            _ => $"{move} for {Printable.Count(score, "point")}",
        };
}
