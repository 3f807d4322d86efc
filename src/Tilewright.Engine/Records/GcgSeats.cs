namespace Tilewright;

/// <summary>
/// Matches the names that start a record's lines to its <c>#player</c> pragmas, which may be missing or spelled
/// otherwise.
/// </summary>
internal sealed class GcgSeats
{
    private const int MaxNameLength = 200;

    private readonly RecordedPlayer?[] players = new RecordedPlayer?[GameRules.MaxPlayers];
    private readonly bool[] plays = new bool[GameRules.MaxPlayers];
    private readonly Dictionary<string, int> aliases = new(StringComparer.OrdinalIgnoreCase);
    private int declared;

    public bool AnyDeclared => declared > 0;

    public bool HasNamesakes => Enumerable.Range(0, players.Length).Any(seat => NamesakesOf(seat).Length > 1);

    /// <summary>Every seat whose player has this seat's nickname.</summary>
    public int[] NamesakesOf(int seat) =>
        [
            .. Enumerable
                .Range(0, players.Length)
                .Where(other => IsDeclared(other) && players[other]!.Nickname == players[seat]?.Nickname),
        ];

    public bool IsDeclared(int seat) => seat < players.Length && players[seat] is not null;

    /// <returns>What is wrong with the pragma, if anything.</returns>
    public string? Declare(int seat, string text)
    {
        if (seat >= players.Length)
            return $"A game has at most {players.Length} players.";
        if (WordsOf(text) is not [var nickname, .. var name])
            return null;
        if (IsTooLong(nickname) || IsTooLong(string.Join(' ', name)))
            return $"A name has at most {MaxNameLength} characters.";
        declared += players[seat] is null ? 1 : 0;
        players[seat] = new(nickname, name.Length > 0 ? string.Join(' ', name) : nickname, 0);
        return null;
    }

    /// <summary>Whether the text starts with a declared player's name and a colon.</summary>
    public bool Starts(string text) => Known(text) is not null;

    /// <summary>Notes whose names start these lines. A stranger's lines can then go to a player who has none.</summary>
    public void NoteWhoPlays(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            if (Known(line) is not { } known)
                continue;
            foreach (int seat in NamesakesOf(known.Seat))
                plays[seat] = true;
        }
    }

    /// <summary>Whose line it is, and what follows the name.</summary>
    public ParseResult<(int Seat, string Text)> Find(string text, Action<string> warn)
    {
        if (Known(text) is { } known)
            return new(known);
        if (
            text.Split(':', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var rest]
            || IsTooLong(name)
        )
            return new(
                "An event starts with a nickname and a colon, as in '>ann: AEINRST 8D RETAINS +66 66', "
                    + $"not {Printable.Quote(text)}."
            );
        if (aliases.TryGetValue(name, out int seat))
            return new((seat, rest));

        // A missing pragma leaves a free seat, and a misspelt one a player with no lines.
        int free = Array.IndexOf(players, null);
        int idle = Enumerable.Range(0, players.Length).FirstOrDefault(i => IsDeclared(i) && !plays[i], -1);
        seat = declared >= 2 ? idle : free;
        if (seat < 0)
        {
            string nicknames = Printable.List(Players().Select(player => player.Nickname));
            return new($"{Printable.Quote(name)} is none of the players: {nicknames}.");
        }
        if (players[seat] is { } taken)
            warn(
                $"{Printable.Quote(name)} is no player's nickname, "
                    + $"and was taken for {Printable.Quote(taken.Nickname)}."
            );
        else
            players[seat] = new(Unique(string.Join('_', WordsOf(name))), string.Join(' ', WordsOf(name)), 0);
        plays[seat] = true;
        aliases[name] = seat;
        return new((seat, rest));
    }

    /// <summary>The players, each with a nickname of their own.</summary>
    public RecordedPlayer[] Players()
    {
        var seated = new RecordedPlayer[Array.FindLastIndex(players, player => player is not null) + 1];
        for (int seat = 0; seat < seated.Length; seat++)
        {
            var player = players[seat] ?? new(Unique($"player{seat + 1}"), $"Player {seat + 1}", 0);
            bool isTaken = Array.Exists(seated[..seat], earlier => earlier.Nickname == player.Nickname);
            seated[seat] = isTaken ? player with { Nickname = Unique($"{player.Nickname}{seat + 1}") } : player;
        }
        return seated;
    }

    private static string[] WordsOf(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    // As it would be written out again.
    private static bool IsTooLong(string name) => Printable.Escape(name).Length > MaxNameLength;

    private string Unique(string nickname) =>
        Array.Exists(players, player => player?.Nickname == nickname) ? Unique(nickname + "_") : nickname;

    // The longest name wins, since a nickname may itself hold a colon.
    private (int Seat, string Text)? Known(string text) =>
        Match(text, player => player.Nickname, StringComparison.Ordinal)
        ?? Match(text, player => player.Nickname, StringComparison.OrdinalIgnoreCase)
        ?? Match(text, player => player.Name, StringComparison.OrdinalIgnoreCase);

    private (int Seat, string Text)? Match(
        string text,
        Func<RecordedPlayer, string> nameOf,
        StringComparison comparison
    )
    {
        (int Seat, string Text)? found = null;
        var line = text.AsSpan().TrimStart();
        for (int seat = 0; seat < players.Length; seat++)
        {
            if (players[seat] is not { } player || !line.StartsWith(nameOf(player), comparison))
                continue;
            if (line[nameOf(player).Length..].TrimStart() is [':', .. var rest] && !(found?.Text.Length <= rest.Length))
                found = (seat, rest.ToString());
        }
        return found;
    }
}
