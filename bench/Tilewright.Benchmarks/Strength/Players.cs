using System.Globalization;

namespace Tilewright.Benchmarks;

internal static class Players
{
    /// <summary>Reads a player such as <c>master,2000,-Inference</c>.</summary>
    public static ComputerPlayer Read(string player, Lexicon lexicon)
    {
        string[] fields = player.Split(',');
        var without = fields
            .Where(field => field[0] == '-')
            .Select(field => Enum.Parse<Parts>(field[1..], ignoreCase: true));
        string effort = Array.Find(fields, field => char.IsAsciiDigit(field[0])) ?? "2000";
        return new(lexicon, Enum.Parse<Level>(fields[0], ignoreCase: true))
        {
            Threads = 1,
            Effort = long.Parse(effort, CultureInfo.InvariantCulture),
            Parts = without.Aggregate(Parts.All, (parts, part) => parts & ~part),
        };
    }
}
