namespace Tilewright.League;

/// <summary>Gathers a sheet's rows into teams, and refuses what could be read in two ways.</summary>
internal sealed class TeamCollector(SheetHeader header)
{
    private readonly OrderedDictionary<string, Draft> teams = [];
    private readonly Dictionary<string, string> spellings = [];
    private readonly Dictionary<string, string> keys = [];
    private readonly Dictionary<string, (Player Player, int Row)> playersById = [];
    private int playerCount;

    public static Rosters Collect(string league, IReadOnlyList<SheetRow> rows)
    {
        var warnings = new List<string>();
        var header = SheetHeader.Likeliest(rows) ?? throw new InvalidDataException("is empty");
        SheetRow[] filled = header.KnownFields == 0 ? [.. rows.Where(row => !row.IsEmpty && !row.IsComment)] : [];
        if (filled.Length > 0 && HeaderGuess.For(filled) is { } headings)
        {
            header = SheetHeader.Supplied(headings);
            var columns = headings
                .Index()
                .Where(cell => cell.Item != "")
                .Select(cell => $"{SheetRow.ColumnName(cell.Index)} as the {cell.Item}");
            warnings.Add($"The sheet has no header, so its columns were read thus: {string.Join(", ", columns)}.");
        }
        header.Validate();
        var collector = new TeamCollector(header);
        foreach (var row in new PlayerRows(header, warnings).From(rows))
            collector.Add(row);
        return new(league, collector.Finish()) { Warnings = warnings };
    }

    public static InvalidDataException TooManyPlayers() =>
        new($"lists more than the limit of {Printable.Count(RosterSheet.MaxPlayers, "player")}");

    private void Add(SheetRow row)
    {
        if (row.Cells.Skip(header.Row.Cells.Length).Any(cell => !string.IsNullOrWhiteSpace(cell)))
            throw new InvalidDataException(
                $"has more cells in row {row.Number} than in its header. Put a name that holds a comma in quotes"
            );

        var (first, last) = NameIn(row);
        string teamName = Cell(row, Field.Team)
            ?? throw new InvalidDataException(
                $"has no team in row {row.Number}, column {SheetRow.ColumnName(header.ColumnOf(Field.Team)!.Value)}"
            );
        if (!teams.TryGetValue(KeyOf(teamName), out var team))
            teams.Add(KeyOf(teamName), team = new(teamName, row.Number));
        Place(team, row, Field.Division);
        Place(team, row, Field.Conference);

        if (first + last == "")
            throw new InvalidDataException($"has no name in row {row.Number}");
        if (++playerCount > RosterSheet.MaxPlayers)
            throw TooManyPlayers();

        // Statistics sites give a player a row for each situation or game.
        var player = Identify(
            new(playerCount, first, last, Cell(row, Field.Position)) { Country = CountryIn(row) },
            row,
            teamName
        );
        if (team.Ids.Add(player.Id))
            team.Players.Add(player);
    }

    private (string First, string Last) NameIn(SheetRow row)
    {
        if (!header.SplitsNames)
            return PersonName.Split(Cell(row, Field.Name) ?? "");
        string first = Cell(row, header.Has(Field.FirstName) ? Field.FirstName : Field.Name) ?? "";
        string last = Cell(row, header.Has(Field.LastName) ? Field.LastName : Field.Name) ?? "";
        last = PersonName.WithoutCredentials(PersonName.WithoutNotes(last), isWhole: false);

        // The name column may hold the whole name after all, beside a column that repeats a part of it.
        if (!header.Has(Field.FirstName) && first.EndsWith($" {last}", StringComparison.OrdinalIgnoreCase))
            return (first[..^(last.Length + 1)], last);
        if (!header.Has(Field.LastName) && last.StartsWith($"{first} ", StringComparison.OrdinalIgnoreCase))
            return (first, last[(first.Length + 1)..]);
        return first + last == "" ? PersonName.Split(Cell(row, Field.Name) ?? "") : (first, last);
    }

    /// <summary>Rows with the same player id are one person.</summary>
    private Player Identify(Player player, SheetRow row, string team)
    {
        if (Cell(row, Field.Id) is not { } id)
            return player;
        if (!header.HasPlayerIds)
            id = $"{id} {KeyOf(team)} {player.FullName.ToUpperInvariant()}";
        if (playersById.TryAdd(id, (player, row.Number)))
            return player;
        var earlier = playersById[id];
        return earlier.Player.FullName.Equals(player.FullName, StringComparison.OrdinalIgnoreCase)
            ? earlier.Player
            : throw new InvalidDataException(
                $"gives the player id {Printable.Quote(id)} to two names, in rows {earlier.Row} and {row.Number}"
            );
    }

    private void Place(Draft team, SheetRow row, Field kind)
    {
        if (Cell(row, kind) is not { } typed)
            return;
        string key = KeyOf(typed);
        string group = spellings.TryAdd(key, typed) ? typed : spellings[key];
        if (team.Groups.TryAdd(kind, (group, row.Number)) || team.Groups[kind].Name == group)
            return;
        var earlier = team.Groups[kind];
        throw new InvalidDataException(
            $"puts the team {Printable.Quote(team.Name)} in the {NameOf(kind)} {Printable.Quote(earlier.Name)} "
                + $"in row {earlier.Row}, but in {Printable.Quote(group)} in row {row.Number}"
        );
    }

    // The same few teams and divisions come back in every row.
    private string KeyOf(string name) =>
        keys.TryGetValue(name, out string? key) ? key : keys[name] = NameText.Key(name);

    // Few reports use it, so a fault in it is no reason to refuse the sheet.
    private string? CountryIn(SheetRow row) =>
        header.ColumnOf(Field.Country) is { } column
        && row[column] is { Length: > 0 and <= RosterSheet.MaxNameLength } text
        && !PlayerRows.IsError(text)
            ? SpreadsheetText.Unguard(text)
            : null;

    private string? Cell(SheetRow row, Field field)
    {
        if (header.ColumnOf(field) is not { } column || row[column] is not { Length: > 0 } text)
            return null;
        if (PlayerRows.IsError(text))
            return null;
        InvalidDataException Refusal(string fault) =>
            new($"has {fault} in row {row.Number}, column {SheetRow.ColumnName(column)}");
        if (text.Length > RosterSheet.MaxNameLength)
            throw Refusal($"more than {RosterSheet.MaxNameLength} characters");
        if (text.Contains('\uFFFD'))
            throw Refusal("a letter that was damaged by a change of encoding");
        if (row.Cells[column].Contains('\n') && text.AsSpan().ContainsAny(",;|"))
            throw Refusal("a quotation that runs on over several lines");
        return SpreadsheetText.Unguard(text);
    }

    private Team[] Finish()
    {
        if (teams.Count == 0)
            throw new InvalidDataException($"has no players under its header in row {header.Row.Number}");
        foreach (var kind in (Field[])[Field.Division, Field.Conference])
        {
            if (
                teams.Values.Any(team => team.Groups.ContainsKey(kind))
                && teams.Values.FirstOrDefault(team => !team.Groups.ContainsKey(kind)) is { } odd
            )
                throw new InvalidDataException(
                    $"gives the team {Printable.Quote(odd.Name)} of row {odd.FirstRow} no {NameOf(kind)}, "
                        + $"though others have one"
                );
        }
        return [.. teams.Values.Select(team => team.ToTeam())];
    }

    private static string NameOf(Field kind) => kind == Field.Division ? "division" : "conference";

    private sealed record Draft(string Name, int FirstRow)
    {
        public List<Player> Players { get; } = [];

        public HashSet<long> Ids { get; } = [];

        /// <summary>The division and conference, each with the row that first named it.</summary>
        public Dictionary<Field, (string Name, int Row)> Groups { get; } = [];

        public Team ToTeam() => new(Name, Name, Players, GroupOf(Field.Division), GroupOf(Field.Conference));

        private string? GroupOf(Field kind) => Groups.TryGetValue(kind, out var group) ? group.Name : null;
    }
}
