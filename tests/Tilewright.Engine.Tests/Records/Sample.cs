namespace Tilewright.Engine.Tests;

/// <summary>A short record, and ways to vary it.</summary>
internal static class Sample
{
    public const string Players = "#player1 ann Ann Example\n#player2 bob Bob\n";

    public const string Record =
        Players
        + """
            >ann: ACEIRST 8H CAT +10 10
            >bob: DGOOQUV H8 .OG +6 6
            >ann: EEINRST 8H ...S +6 16
            >bob: ADEOQUV -QUV +0 6
            >ann: BEEINRT - +0 16

            """;

    public static Lexicon Words { get; } =
        Lexicon.From(["cat", "cats", "cog", "cogs", "at", "retains", "nastier", "retinas", "dog"]);

    /// <summary>A record of Ann and Bob whose first event is on line 3.</summary>
    public static GameRecord Of(params string[] lines) => GameRecord.Parse(Players + string.Join('\n', lines), Words);

    public static int[] Totals(this GameRecord record) => [.. record.Players.Select(player => player.Score)];

    /// <summary>The racks, scores and scoreless turns of the last position.</summary>
    public static string Standing(this GameRecord record) => record.Cgp.Split(' ', 2)[1];
}
