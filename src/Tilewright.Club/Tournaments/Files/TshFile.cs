using System.Text;

namespace Tilewright.Club.Tournaments.Files;

/// <summary>
/// A division in tsh's <c>.t</c> format. It remembers how the file was written, so that a later state of its tournament
/// goes back with the same comments, fields, line ends and encoding.
/// </summary>
internal sealed class TshFile
{
    public const int MaxBytes = 4 << 20;

    // tsh's own ISO 8859-1, as Windows extends it, and the others that a file may have been saved in.
    private static readonly int[] CodePages = [1252, 1250, 1254, 28592, 10000, 850];

    private readonly string[] text;
    private readonly TshLine[] lines;
    private readonly string lineEnd;
    private readonly Encoding encoding;

    private TshFile(string content, Encoding encoding)
    {
        this.encoding = encoding;
        lineEnd = content.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        text = content.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        if (text[^1] == "")
            text = text[..^1];

        var players = text.Index().Where(line => line.Item.AsSpan().Trim() is not ([] or ['#', ..])).ToList();
        if (players.Count > Tournament.MaxEntrants)
            throw new TournamentException($"It has more than the limit of {Tournament.MaxEntrants:N0} players.");
        lines = [.. players.Select(line => TshLine.Parse(line.Item, line.Index + 1))];
        List<string> warnings = [];
        Tournament = TshRounds.Read(lines, warnings);
        Warnings = warnings;
    }

    /// <summary>What a tournament that came from no file is written into.</summary>
    public static TshFile Blank { get; } = new("", Encoding.UTF8);

    public Tournament Tournament { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// Whether the director has paired some of the last round by hand, and it waits for the rest. Any other player who
    /// lacks a round has missed it.
    /// </summary>
    public bool IsPartlyPaired =>
        Tournament.Rounds is [.., var last]
        && last.Tables.All(table => table is { FirstScore: null, SecondScore: null })
        && lines.Count(line => line.AbsentSpread is null && line.Opponents.Length == Tournament.Rounds.Length - 1) > 1;

    /// <exception cref="TournamentException">The content is no division. The message names the line.</exception>
    public static TshFile Read(ReadOnlySpan<byte> content)
    {
        string text;
        try
        {
            text = TextDecoder.Decode(content, MaxBytes);
        }
        catch (InvalidDataException problem)
        {
            throw new TournamentException($"It {problem.Message}.");
        }
        var file = new TshFile(text, EncodingOf(content, text));
        return file.lines.Length > 0 ? file : throw new TournamentException("It has no players.");
    }

    /// <summary>The file, brought up to a later state of its tournament. A line with no news is not touched.</summary>
    public byte[] Write(Tournament tournament)
    {
        List<string> written = [.. text];
        foreach (var (index, line) in LinesOf(tournament).Index())
        {
            if (index >= lines.Length)
                written.Add(line.ToString());
            else if (line.ToString() != lines[index].ToString())
                written[lines[index].Place - 1] = line.ToString();
        }
        string content = string.Concat(written.Select(line => line + lineEnd));
        byte[] bytes = encoding.GetBytes(content);
        return encoding.GetString(bytes) == content ? bytes : Encoding.UTF8.GetBytes(content);
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> content, string text)
    {
        if (Ascii.IsValid(text))
            return Encoding.UTF8;
        foreach (var legacy in CodePages.Select(CodePagesEncodingProvider.Instance.GetEncoding))
        {
            if (content.StartsWith(legacy!.GetBytes(text)))
                return legacy;
        }
        return Encoding.UTF8;
    }

    private IEnumerable<TshLine> LinesOf(Tournament tournament)
    {
        var games = tournament.Rounds.Select(round => GamesOf(round, tournament.Entrants.Length)).ToList();
        foreach (int number in tournament.Numbers)
        {
            var own = games.ConvertAll(round => round[number]);
            var played = own[..(own.FindLastIndex(game => game is not null) + 1)].ConvertAll(game => game ?? Missed);
            yield return LineOf(tournament[number], played, lines.ElementAtOrDefault(number - 1));
        }
    }

    private static TshLine LineOf(Entrant entrant, List<Entry> games, TshLine? was)
    {
        var line = new TshLine(
            entrant.Name == was?.Name ? was.Name : TshLine.Writable(entrant.Name),
            entrant.Rating,
            [.. games.Select(game => game.Opponent)],
            ScoresOf(games),
            was?.Fields ?? []
        );
        if (entrant.AbsentSpread != was?.AbsentSpread)
            line = line.WithField(TshLine.AbsenceField, entrant.AbsentSpread is { } spread ? [spread] : []);

        // What the file said of an earlier round stands, unless that round has been paired anew.
        int[] order = [.. games.Select((game, index) => game.Order ?? was?.Order.ElementAtOrDefault(index) ?? 0)];
        bool isSameGames = was is not null && line.Opponents.SequenceEqual(was.Opponents);
        bool isSameOrder = isSameGames && was!.Order.Take(order.Length).SequenceEqual(order.Take(was.Order.Length));
        return isSameOrder ? line : line.WithField(TshLine.OrderField, order);
    }

    // Scores can have no gap, so a bye that has none gets 0 once a later round is scored.
    private static int[] ScoresOf(List<Entry> games) =>
        [
            .. games
                .Take(games.FindLastIndex(game => game.Score is not null) + 1)
                .TakeWhile(game => game.Score is not null || game.Opponent == 0)
                .Select(game => game.Score ?? 0),
        ];

    private static Entry?[] GamesOf(Round round, int players)
    {
        var games = new Entry?[players + 1];
        foreach (var bye in round.Byes)
            games[bye.Player] = new(0, bye.Spread, 0);
        foreach (var table in round.Tables)
        {
            games[table.First] = EntryOf(table, table.First, order: 1);
            games[table.Second] = EntryOf(table, table.Second, order: 2);
        }
        return games;
    }

    private static Entry EntryOf(RoundTable table, int player, int order) =>
        table.Forfeit == Forfeit.None
            ? new(table.OpponentOf(player), table.ScoreOf(player), table.IsOrderKnown ? order : null)
            : new(0, table.SpreadOf(player), 0);

    private static Entry Missed => new(0, 0, 0);

    /// <summary>One round of one player's line.</summary>
    private sealed record Entry(int Opponent, int? Score, int? Order);
}
