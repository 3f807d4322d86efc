using System.Globalization;
using System.Text.RegularExpressions;
using Tilewright.Club.Tournaments;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>The words of a tournament's record of changes. A stored line has numbers in place of names.</summary>
internal static partial class Record
{
    public static string Mention(int player) => $"{{{player}}}";

    public static string WithNames(string line, Tournament tournament) =>
        Mentions()
            .Replace(line, found => tournament[int.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture)].Name);

    public static string ResultOf(RoundTable table) =>
        table switch
        {
            { Forfeit: Forfeit.Both } => $"{Mention(table.First)} and {Mention(table.Second)} both forfeit",
            { Forfeit: Forfeit.First } => $"{Mention(table.First)} forfeits to {Mention(table.Second)}",
            { Forfeit: Forfeit.Second } => $"{Mention(table.Second)} forfeits to {Mention(table.First)}",
            { IsPlayed: true } =>
                $"{Mention(table.First)} {table.FirstScore}, {Mention(table.Second)} {table.SecondScore}",
            _ => $"{Mention(table.First)} and {Mention(table.Second)} are still to play",
        };

    /// <summary>The pairs and byes that one pairing of a round has and the other lacks.</summary>
    public static string Differences(Round before, Round after)
    {
        string[] gone = [.. PlacesIn(before).Except(PlacesIn(after))];
        string[] made = [.. PlacesIn(after).Except(PlacesIn(before))];
        if (made.Length == 0)
            return "Nobody moved.";
        return $"Now: {string.Join("; ", made)}.{(gone.Length == 0 ? "" : $" Before: {string.Join("; ", gone)}.")}";
    }

    private static IEnumerable<string> PlacesIn(Round round) =>
        [
            .. round.Tables.Select(table => $"{Mention(table.First)} v {Mention(table.Second)}"),
            .. round.Byes.Select(bye =>
                $"{Mention(bye.Player)} {(bye.IsWin ? "has a bye" : "sits out")} ({bye.Spread:+0;−0;0})"
            ),
        ];

    [GeneratedRegex(@"\{(\d+)\}")]
    private static partial Regex Mentions();
}
