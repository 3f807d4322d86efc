using System.Globalization;

namespace Tilewright;

/// <summary>A position as one line of CGP, the Crossword Game Position format.</summary>
internal static class Cgp
{
    /// <summary>Our own operation, which spells out a layout. Other programs pass over it.</summary>
    public const string LayoutOperation = "layout";

    private const int MaxLength = 4000;
    private const int MaxScore = 1_000_000;

    public static string Write(Position position)
    {
        string scores = string.Join('/', position.Scores.Select(score => score.ToString(CultureInfo.InvariantCulture)));
        string tiles =
            position.TileSet.Equals(TileSet.English) || !BuiltInTileSets.Holds(position.TileSet)
                ? ""
                : $" ld {position.TileSet.Name};";
        string lexicon = position.LexiconName is { } name ? $" lex {name};" : "";
        string racks = string.Join('/', position.Racks);
        return $"{position.Board} {racks} {scores} {position.ScorelessTurns}{tiles}{lexicon}";
    }

    /// <summary>Whether a word is the code of an operation, as the format's specification lists them.</summary>
    public static bool IsOperation(string word) =>
        word.ToLowerInvariant()
            is "bb"
                or "bdn"
                or "cr"
                or "etl"
                or "gid"
                or "ld"
                or "lex"
                or "lm"
                or "mcnz"
                or "oru"
                or "ti"
                or "tmr"
                or "to"
                or "var"
                or LayoutOperation;

    /// <summary>
    /// The word list and the built-in tiles that a line names, which a caller needs before it can read the rest.
    /// </summary>
    public static Naming NamesIn(string text)
    {
        var settings = new Settings();
        if (text.Length > MaxLength || Split(text) is not ({ Length: >= 2 }, var operations))
            return default;
        foreach (var (code, argument, _) in operations)
            Apply(code, argument, players: 2, settings);
        return new(settings.LexiconName, settings.TileSet);
    }

    public static ParseResult<Position> Read(string text, TileSet? tileSet, Layout? layout)
    {
        if (text.Length > MaxLength)
            return new($"A position has at most {MaxLength:N0} characters.");
        var (fields, operations) = Split(text);
        if (fields.Length < 2)
            return new(
                "A position needs a board and a rack, "
                    + "as in '15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEINRST/ 0/10 0'."
            );

        // A lone player's empty rack leaves no field.
        if (fields.Length == 3 && ReadNumbers(fields[1]) is [_])
            fields = [fields[0], "", .. fields[1..]];

        int plain = fields.Length;
        var settings = new Settings { TileSet = tileSet, Layout = layout };
        if (ApplyAll(operations, fields[1].Count('/') + 1, settings) is { } refusal)
            return new(refusal);

        var board = Board.Read(fields[0], settings.TileSet, settings.Layout);
        if (!board.Success)
            return new(board.Error);
        var racks = new List<Rack>();
        foreach (string field in fields[1].Split('/'))
        {
            var rack = Rack.Read(field, settings.TileSet);
            if (!rack.Success)
                return new($"In the racks: {rack.Error}");
            racks.Add(settings.HideOtherRacks && racks.Count > 0 ? [] : rack.Value);
        }

        // A lone rack with no scores is shorthand for the usual game of two.
        if (plain == 2 && racks.Count == 1)
            racks.Add([]);
        if ((plain > 2 ? ReadNumbers(fields[2]) : new int[racks.Count]) is not { } scores)
            return new($"The scores {Printable.Quote(fields[2])} are not numbers of up to a million, such as 120/95.");
        if ((plain > 3 ? ReadNumbers(fields[3]) : [0]) is not [var scoreless])
            return new(
                $"The count of scoreless turns, {Printable.Quote(fields[3])}, is not a number of up to a million."
            );

        var position = new Position(board.Value, [.. racks], scores, scoreless, settings.LexiconName)
        {
            LastMove = LastMove.Read(settings.LastMoves, board.Value),
        };
        return position.Fault() is { } fault ? new(fault) : new(position);
    }

    private static int[]? ReadNumbers(string field)
    {
        string[] parts = field.Split('/');
        var numbers = new int[parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            if (!int.TryParse(parts[i], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out numbers[i]))
                return null;
            if (numbers[i] is < -MaxScore or > MaxScore)
                return null;
        }
        return numbers;
    }

    /// <summary>
    /// The board, racks, scores and scoreless turns, as far as they are given, and then the operations.
    /// </summary>
    private static (string[] Fields, Operation[] Operations) Split(string text)
    {
        // People paste positions with the quotes, or the command word, that another program needed.
        string[] words = Pasted
            .Clean(text)
            .Trim()
            .Trim('"', '\'', '`', '“', '”', '‘', '’')
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words is [var first, .. var rest] && first.TrimEnd(':').Equals("cgp", StringComparison.OrdinalIgnoreCase))
            words = rest;
        words = WithRacksJoined(words);
        int plain = Math.Min(2, words.Length);
        while (plain < Math.Min(words.Length, 4) && !char.IsAsciiLetter(words[plain][0]) && !IsFlag(words[plain]))
            plain++;

        // MAGPIE writes "-lex NAME" for "lex NAME;".
        string[] operations = string.Join(
                ' ',
                Array.ConvertAll(words[plain..], word => IsFlag(word) ? $";{word[1..]}" : word)
            )
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return (
            words[..plain],
            Array.ConvertAll(operations, operation =>
                operation.Split(' ', 2) is [var code, var argument]
                    ? new Operation(code.ToLowerInvariant(), argument, operation)
                    : new Operation(operation.ToLowerInvariant(), "", operation)
            )
        );
    }

    private static bool IsFlag(string word) => word is ['-', var letter, ..] && char.IsAsciiLetter(letter);

    private static bool IsNumbers(string word) => word.Any(char.IsAsciiDigit);

    /// <summary>The words, with racks that were typed with spaces in them as one.</summary>
    private static string[] WithRacksJoined(string[] words)
    {
        bool IsTiles(int at)
        {
            string word = words[at];
            if (IsNumbers(word) || IsFlag(word) || word.Contains(';'))
                return false;
            if (at + 1 == words.Length || (IsNumbers(words[at + 1]) && words[at + 1].Contains('/')))
                return true;
            bool endsAsOperation = Array.Exists(words[at..], later => later.Contains(';'));
            return !IsOperation(word) && !(endsAsOperation && word.All(char.IsAsciiLetterLower));
        }
        int end = 2;
        while (end < words.Length && IsTiles(end))
            end++;
        return end == 2 ? words : [words[0], string.Join(' ', words[1..end]), .. words[end..]];
    }

    private static string? ApplyAll(Operation[] operations, int players, Settings settings)
    {
        foreach (var (code, argument, text) in operations)
        {
            if (!char.IsAsciiLetter(text[0]))
                return $"{Printable.Quote(text)} follows the position, but is no operation such as 'lex NAME;'.";
            if (Apply(code, argument, players, settings) is { } reason)
                return $"The operation {Printable.Quote(text)} is not supported: {reason}.";
        }
        return null;
    }

    /// <summary>Honours an operation or says why not. One that can't change an answer is passed over.</summary>
    private static string? Apply(string code, string argument, int players, Settings settings)
    {
        bool Is(int number) => ReadNumbers(argument) is [var given] && given == number;
        bool Names(string name) => name.Equals(argument, StringComparison.OrdinalIgnoreCase);
        int scorelessLimit = GameRules.ScorelessTurnsEach * Math.Max(2, players);
        switch (code)
        {
            case "bb" when !Is(GameRules.BingoBonus):
                return $"a bingo earns {GameRules.BingoBonus}";
            case "etl" when !Is(GameRules.MinBagToExchange):
                return $"an exchange needs {GameRules.MinBagToExchange} tiles in the bag";
            case "mcnz" when !Is(scorelessLimit):
                return $"{scorelessLimit} scoreless turns end the game";
            case "var" when !Names("classic"):
                return "only the classic game is played";
            case "bdn":
                return (settings.Layout = Layout.Named(argument, settings.Layout)) is null
                    ? "give that board's layout as a file"
                    : null;
            case "ld" when settings.TileSet is { } chosen:
                if (BuiltInTileSets.Answers(chosen, argument))
                    return null;
                return TileSet.Named(argument) is null
                    ? "give those tiles as a file"
                    : $"{chosen.Name} tiles are in use";
            case "ld":
                return (settings.TileSet = TileSet.Named(argument)) is null ? "no tile set has that name" : null;
            case LayoutOperation:
                var layout = Layout.Read(argument);
                settings.Layout = layout.Success ? layout.Value : null;
                return layout.Error?.TrimEnd('.');
            case "lex":
                settings.LexiconName = argument == "" ? null : argument;
                return null;
            case "lm":
                settings.LastMoves = argument;
                return null;
            default:
                settings.HideOtherRacks |= code == "oru";
                return null;
        }
    }

    private sealed record Operation(string Code, string Argument, string Text);

    private sealed class Settings
    {
        public TileSet? TileSet { get; set; }

        public Layout? Layout { get; set; }

        public string? LexiconName { get; set; }

        public string LastMoves { get; set; } = "";

        public bool HideOtherRacks { get; set; }
    }
}
