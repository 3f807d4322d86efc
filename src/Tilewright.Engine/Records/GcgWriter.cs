using System.Globalization;
using System.Text;

namespace Tilewright;

/// <summary>Writes games as GCG, the record format that other word game programs read.</summary>
public static class GcgWriter
{
    /// <summary>The record of a game so far.</summary>
    /// <param name="game">The game.</param>
    /// <param name="names">Each seat's player.</param>
    /// <param name="showRacks">
    /// Whether to give whole racks and exchanged tiles. If not, a rack is only the tiles that were played.
    /// </param>
    /// <param name="overtime">The points that each seat lost on the clock, if there was one.</param>
    /// <exception cref="ArgumentException">There is not one name for each seat.</exception>
    public static string Write(
        Game game,
        IReadOnlyList<string> names,
        bool showRacks = true,
        IReadOnlyList<int>? overtime = null
    ) => Write(game, names, new GcgOptions { ShowRacks = showRacks, Overtime = overtime });

    /// <summary>The record of a game so far, which may name its word list.</summary>
    /// <exception cref="ArgumentException">There is not one name for each seat.</exception>
    public static string Write(Game game, IReadOnlyList<string> names, GcgOptions options)
    {
        if (names.Count != game.Players.Count)
            throw new ArgumentException($"The game needs {game.Players.Count} names.", nameof(names));
        bool showRacks = options.ShowRacks;
        var record = new Record(names, game.Opener);
        string? lexiconName = options.LexiconName is { } given ? ListNames.AsPublished(given) : null;
        foreach (var (name, value) in GcgPragmas.For(game.Board, lexiconName))
            record.Pragma(name, value);
        var moments = new Stack<Game>();
        for (var moment = game; moment.Previous is not null; moment = moment.Previous)
            moments.Push(moment);
        var lastPlay = default(Turn);
        foreach (var moment in moments)
        {
            WriteTurn(record, moment, lastPlay, showRacks);
            lastPlay = moment.LastTurn!.Move is Play ? moment.LastTurn : lastPlay;
        }
        WriteEnding(record, game);
        foreach (var (seat, (player, lost)) in game.Players.Zip(options.Overtime ?? []).Index())
        {
            if (lost > 0)
                record.Event(seat, $"{(showRacks ? player.Rack : [])} (time)", -lost, sign: '-');
        }
        return record.ToString();
    }

    internal static string Write(GameRecord record)
    {
        var text = new StringBuilder("#character-encoding UTF-8\n");
        void Pragma(string name, string? value)
        {
            // Each line of a note is a pragma of its own, so that none can be taken for an event.
            foreach (string line in value?.Split('\n') ?? [])
                text.Append($"#{name} {Printable.Escape(line.Replace('\t', ' '))}".TrimEnd() + "\n");
        }

        foreach (var (seat, player) in record.Players.Index())
            Pragma($"player{seat + 1}", $"{player.Nickname} {player.Name}");
        Pragma("title", record.Title);
        Pragma("description", record.Description);
        foreach (var (name, value) in GcgPragmas.For(record.Board, record.LexiconName))
            Pragma(name, value);
        foreach (var entry in record.Entries)
        {
            var shown = WithStandIns(entry);
            string nickname = Printable.Escape(record.Players[entry.Seat].Nickname);
            text.Append(CultureInfo.InvariantCulture, $">{nickname}: {shown ?? entry}\n");
            if (shown is not null)
                Pragma("note", GcgStandIns.Note);
            Pragma("note", entry.Note);
        }
        foreach (var (place, rack) in record.Final.Racks.Index())
        {
            if (rack.Count > 0)
                Pragma($"rack{(record.ToMove + place) % record.Players.Count + 1}", rack.ToString());
        }
        return text.ToString();
    }

    /// <summary>The entry with stand-ins for its rack, or null if it needs none.</summary>
    private static RecordEntry? WithStandIns(RecordEntry entry)
    {
        bool needsRack = entry.Kind is RecordEntryKind.Exchange or RecordEntryKind.Pass or RecordEntryKind.Withdrawal;
        int count = Math.Max(1, entry.TileCount);
        if (!needsRack || entry.Rack.Count > 0 || entry.Tiles.Count > 0 || count > Rack.FullSize)
            return null;
        var tiles = GcgStandIns.For(entry.Before.Board, count);
        if (tiles.Count < count)
            return null;
        return entry with
        {
            Rack = tiles,
            Move = entry.Kind == RecordEntryKind.Exchange ? new Exchange(tiles) : entry.Move,
        };
    }

    /// <summary>Writes the turn that led to <paramref name="game"/>.</summary>
    private static void WriteTurn(Record record, Game game, Turn? lastPlay, bool showRacks)
    {
        Rack Shown(Turn play) => showRacks ? play.Rack : play.Move.Tiles;
        var turn = game.LastTurn!;

        // A turn lost by a wrong challenge is recorded as a pass.
        var move = turn.Move is Challenge ? Move.Pass : turn.Move;
        switch (turn)
        {
            case { Move: Resignation }:
                record.Remark($"{record.Nick(turn.Seat)} resigned.");
                break;
            case { Challenge: { Upheld: true } result }:
                record.Event(result.Seat, $"{Shown(lastPlay!)} --", result.ScoreChange, sign: '-');
                break;
            case { Challenge: { } result } when game.Rules.Challenges != ChallengeRule.LoseTurn:
                var held = showRacks ? lastPlay!.Rack - lastPlay.Move.Tiles + lastPlay.Drawn : [];
                record.Event(result.Seat, $"{held} (challenge)", result.ScoreChange);
                break;
            case { Move: not Play } when !showRacks:
                var standIns = GcgStandIns.For(game.Board, Math.Max(1, move.Tiles.Count));
                record.Event(turn.Seat, $"{standIns} -{(move is Exchange ? standIns : [])}", 0);
                record.Remark(GcgStandIns.Note);
                break;
            default:
                record.Event(turn.Seat, $"{Shown(turn)} {move:gcg}", turn.Score);
                break;
        }
    }

    private static void WriteEnding(Record record, Game game)
    {
        if (game.Ending is null or GameEnding.Resigned)
            return;
        for (int seat = 0; seat < game.Players.Count; seat++)
        {
            var (rack, _, adjustment, _) = game.Players[seat];
            if (rack.Count == 0 && game.Players.Count > 1)
                record.Event(seat, $" ({game.Unseen(seat)})", adjustment);
            else if (rack.Count > 0 && (game.Ending == GameEnding.Stalled || game.Players.Count > 2))
                record.Event(seat, $"{rack} ({rack})", adjustment, sign: '-');
        }
    }

    /// <summary>The lines of a record, with each player's running total.</summary>
    private sealed class Record
    {
        private readonly StringBuilder text = new();
        private readonly List<string> nicks = [];
        private readonly int[] totals;
        private bool hasEvents;

        public Record(IReadOnlyList<string> names, int opener)
        {
            totals = new int[names.Count];
            Pragma("character-encoding", "UTF-8");
            foreach (string name in names)
            {
                // A nickname starts each line, so it must be one word with no colon, and nobody else's.
                string nick = string.Concat(
                    name.Trim().Select(character => char.IsLetterOrDigit(character) ? character : '_')
                );
                while (nick.Trim('_') == "" || nicks.Contains(nick, StringComparer.OrdinalIgnoreCase))
                    nick += nicks.Count + 1;
                nicks.Add(nick);
            }

            // Other programs take the first player for the one who opens.
            for (int place = 0; place < names.Count; place++)
            {
                int seat = (opener + place) % names.Count;
                string name = string.IsNullOrWhiteSpace(names[seat]) ? nicks[seat] : names[seat].Trim();
                Pragma($"player{place + 1}", $"{nicks[seat]} {name}");
            }
        }

        public string Nick(int seat) => nicks[seat];

        public void Pragma(string name, string value) =>
            text.Append(CultureInfo.InvariantCulture, $"#{name} {Printable.Escape(value)}\n");

        // Strict readers refuse a note that follows no event.
        public void Remark(string value) => Pragma(hasEvents ? "note" : "description", value);

        public void Event(int seat, string what, int points, char sign = '+')
        {
            totals[seat] += points;
            hasEvents = true;
            text.Append(
                CultureInfo.InvariantCulture,
                $">{nicks[seat]}: {what} {sign}{Math.Abs(points)} {totals[seat]}\n"
            );
        }

        public override string ToString() => text.ToString();
    }
}
