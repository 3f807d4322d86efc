namespace Tilewright.League;

/// <summary>Tells names from teams in a sheet with no header: teams repeat, and names have two words.</summary>
internal static class HeaderGuess
{
    /// <summary>A heading for each column, or null if that is unclear.</summary>
    public static string[]? For(SheetRow[] rows)
    {
        int width = rows.Max(row => row.Cells.Length);
        int[] texts =
        [
            .. Enumerable.Range(0, width).Where(column => Most(rows, row => row[column].Any(char.IsLetter))),
        ];
        int Distinct(int column) => rows.Select(row => row[column]).Distinct().Count();
        bool HasTwoWords(int column) => Most(rows, row => row[column].Contains(' '));
        int[] byRepeats = [.. texts.OrderBy(Distinct).ThenBy(HasTwoWords)];
        if (
            byRepeats is not [var team, var next, ..]
            || (Distinct(team), HasTwoWords(team)) == (Distinct(next), HasTwoWords(next))
        )
            return null;

        var headings = new string[width];
        Array.Fill(headings, "");
        headings[team] = "team";
        switch (texts.Where(column => column != team).ToArray())
        {
            // One word above two-word names, beside a team that no other row has, is a heading that we don't know.
            case [var name]
                when HasTwoWords(name)
                    && !rows[0][name].Contains(' ')
                    && rows.Count(row => row[team] == rows[0][team]) == 1:
                return null;
            case [var name]:
                headings[name] = "name";
                return headings;
            case [var first, var last] when !HasTwoWords(first) && !HasTwoWords(last):
                headings[first] = "first name";
                headings[last] = "last name";
                return headings;
            default:
                return null;
        }
    }

    private static bool Most(SheetRow[] rows, Func<SheetRow, bool> test) => 2 * rows.Count(test) > rows.Length;
}
