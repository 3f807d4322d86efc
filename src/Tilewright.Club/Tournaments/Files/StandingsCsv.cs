using System.Globalization;
using System.Text;

namespace Tilewright.Club.Tournaments.Files;

internal static class StandingsCsv
{
    /// <summary>The standings for a spreadsheet, in which a name stays text.</summary>
    public static string Of(Tournament tournament)
    {
        var csv = new StringBuilder("rank,number,name,rating,wins,losses,spread\r\n");
        foreach (var standing in Standings.Of(tournament))
        {
            var (number, wins, losses, spread) = standing;
            var entrant = tournament[number];
            string name = SpreadsheetText.Guard(Printable.Escape(entrant.Name)).Replace("\"", "\"\"");
            csv.Append(
                CultureInfo.InvariantCulture,
                $"{standing.Rank},{number},\"{name}\",{entrant.Rating},{wins},{losses},{spread}\r\n"
            );
        }
        return csv.ToString();
    }
}
