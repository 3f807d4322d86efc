using System.Text.RegularExpressions;

namespace Tilewright.League;

/// <summary>Picks out the rows of a sheet that are players, and undoes what a report's layout does to them.</summary>
internal sealed partial class PlayerRows(SheetHeader header, List<string> warnings)
{
    private const int RowsNamed = 5;

    private readonly int teamColumn = header.ColumnOf(Field.Team)!.Value;

    private readonly int[] nameColumns =
    [
        .. ((Field[])[Field.Name, Field.FirstName, Field.LastName]).Select(header.ColumnOf).OfType<int>(),
    ];

    /// <summary>Whether a cell is a formula's failure, such as <c>#N/A</c>.</summary>
    public static bool IsError(string cell) => ErrorValue().IsMatch(cell);

    public List<SheetRow> From(IEnumerable<SheetRow> rows)
    {
        List<SheetRow> kept =
        [
            .. rows.Where(row => row.Number > header.Row.Number && !row.IsEmpty && !row.IsComment && !row.IsRule)
                .Where(row => !header.IsRepeatedBy(row))
                .Select(WithWholeName),
        ];
        LeaveOut(kept, IsSummary, "as a total");
        LeaveOut(
            kept,
            row => nameColumns.Append(teamColumn).Any(column => IsError(row[column])),
            "for an error such as #N/A in the name or team"
        );

        // Statistics sites give a traded player a row for each team, and one for the season.
        if (kept.Exists(HasSeveralTeams))
        {
            HashSet<string> placed = [.. kept.Where(row => !HasSeveralTeams(row)).Select(NameOf)];
            LeaveOut(
                kept,
                row => HasSeveralTeams(row) && placed.Contains(NameOf(row)),
                "as the sum of a player's teams"
            );
        }
        return NamesEachTeamOnce(kept) ? FilledDown(kept) : kept;
    }

    [GeneratedRegex(
        @"^(#(N/A|NV|REF!|VALUE!|NAME\?|DIV/0!|NULL!|NUM!|SPILL!|CALC!|ERROR!)|N/A)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ErrorValue();

    [GeneratedRegex(
        @"^((grand|sub|team|league)[ -]?)?(totals?|average)( \w+)?(:.*| \(.*)?$|^count:?$| total$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SummaryLabel();

    private string NameOf(SheetRow row) => string.Join(' ', nameColumns.Select(column => row[column])).Trim();

    private bool HasSeveralTeams(SheetRow row) => row[teamColumn] is "TOT" or [>= '2' and <= '9', 'T', 'M'];

    // A team or a person may be called Total, but then the row has the other too.
    private bool IsSummary(SheetRow row)
    {
        string name = NameOf(row);
        if (!name.Any(char.IsLetter))
            return row.Cells.Any(cell => SummaryLabel().IsMatch(cell.Trim()));
        bool hasTeam = row[teamColumn].Any(char.IsLetter);
        return SummaryLabel().IsMatch(name)
            && (
                !hasTeam
                || name.TrimEnd(':').ToLowerInvariant()
                    is "total"
                        or "totals"
                        or "subtotal"
                        or "team total"
                        or "team totals"
            );
    }

    // "Ann Lee, PhD" without its quotes is two cells.
    private SheetRow WithWholeName(SheetRow row)
    {
        while (
            row.Cells.Length > header.Row.Cells.Length
            && nameColumns is [.., var name]
            && PersonName.FollowsName(row[name + 1])
            && row.Cells[^1] != ""
        )
            row = row with
            {
                Cells = [.. row.Cells[..name], $"{row[name]}, {row[name + 1]}", .. row.Cells[(name + 2)..]],
            };
        return row;
    }

    private void LeaveOut(List<SheetRow> rows, Predicate<SheetRow> isUnwanted, string why)
    {
        int[] numbers = [.. rows.FindAll(isUnwanted).Select(row => row.Number)];
        if (numbers.Length == 0)
            return;
        rows.RemoveAll(isUnwanted);
        string more = numbers.Length > RowsNamed ? $" and {numbers.Length - RowsNamed:N0} more" : "";
        string listed = string.Join(", ", numbers.Take(RowsNamed)) + more;
        warnings.Add(numbers.Length == 1 ? $"Row {listed} was left out {why}." : $"Rows {listed} were left out {why}.");
    }

    // Where other rows repeat their team, an empty cell is a slip, and not a ditto.
    private bool NamesEachTeamOnce(List<SheetRow> rows)
    {
        if (rows is not [var first, ..] || first[teamColumn] == "" || !rows.Exists(row => row[teamColumn] == ""))
            return false;
        string[] named = [.. rows.Select(row => row[teamColumn]).Where(team => team != "")];
        return named.DistinctBy(NameText.Key).Count() == named.Length;
    }

    private List<SheetRow> FilledDown(List<SheetRow> rows)
    {
        warnings.Add("Each team is named once, so a row without one was put in the team above it.");
        var filled = new List<SheetRow>();
        SheetRow opening = rows[0];
        foreach (var row in rows)
        {
            opening = row[teamColumn] == "" ? opening : row;
            string[] cells =
            [
                .. Enumerable
                    .Range(0, Math.Max(row.Cells.Length, teamColumn + 1))
                    .Select(column => row.Cells.ElementAtOrDefault(column) ?? ""),
            ];
            cells[teamColumn] = opening[teamColumn];

            // The team may have a row to itself, above its players.
            if (row != opening || NameOf(row) != "")
                filled.Add(row with { Cells = cells });
        }
        return filled;
    }
}
