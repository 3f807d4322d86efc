using System.Globalization;

namespace Tilewright;

/// <summary>
/// A list in columns, and which of them holds the words: by its heading, or else by what the others hold.
/// </summary>
internal sealed class WordTable
{
    private const int MaxColumns = 64;

    private static readonly HashSet<string> WordHeadings = Headings(
        "word words wordlist entry entries term headword lemma answer mot mots wort wörter palabra palabras paraula "
            + "słowo słowa woord parola ord"
    );

    private static readonly HashSet<string> OtherHeadings = Headings(
        "# no nr id number rank definition definitions meaning meanings translation note notes comment score points "
            + "length count frequency probability playability alphagram hooks front back pos type category"
    );

    private static readonly HashSet<string> MeaningHeadings = Headings(
        "definition definitions def meaning meanings gloss translation définition bedeutung definición definicja"
    );

    private readonly ListSample sample;
    private readonly char separator;
    private readonly TableRow? heading;
    private readonly List<TableRow> body;
    private readonly int titleEnd;

    private WordTable(ListSample sample, char separator, List<TableRow> rows)
    {
        this.sample = sample;
        this.separator = separator;
        int title = rows.Take(Math.Min(ListSample.MaxTitleLines, rows.Count - 1))
            .TakeWhile(row => row.Filled == 1 && row[0] != "")
            .Count();
        int at = Enumerable
            .Range(0, Math.Min(ListSample.MaxTitleLines, rows.Count - 1))
            .FirstOrDefault(i => IsHeadingRow(rows[i], rows[i + 1], isFirst: i == title), -1);
        heading = at >= 0 ? rows[at] : null;
        int start = at >= 0 ? at + 1 : title;
        body = rows[start..];
        titleEnd = start > 0 ? rows[start - 1].Line : 0;
    }

    /// <summary>The line of the headings, or 0.</summary>
    public int HeadingLine => heading?.Line ?? 0;

    private int Width => Math.Min(MaxColumns, body.Max(row => row.Cells.Length));

    public static bool IsWordHeading(string text) => WordHeadings.Contains(text);

    public static bool IsOtherHeading(string text) => OtherHeadings.Contains(text.TrimEnd('.'));

    /// <summary>
    /// Whether the text is small letters in rising order, as the letters that extend a word are listed.
    /// </summary>
    public static bool LooksLikeHooks(string text)
    {
        char[] plain = [.. text.Where(char.IsAsciiLetter)];
        return ListLine.CasingOf(text) == Casing.Lower && plain.SequenceEqual(plain.Distinct().Order());
    }

    public static WordTable? Recognise(ListSample sample)
    {
        WordTable? likeliest = null;
        foreach (char separator in "\t;,|")
        {
            if (!sample.Text.Contains(separator))
                continue;
            List<TableRow> rows = [.. TableRows.Of(sample.Text, separator)];
            if (rows.Count == 0)
                continue;
            var table = new WordTable(sample, separator, rows);
            if (table.heading?.Cells.Any(IsWordHeading) == true)
                return table;
            if (ListSample.Share(table.body, row => row.Cells.Length > 1) >= 0.6 && !table.IsProse())
                likeliest ??= table;
        }
        return likeliest;
    }

    /// <summary>The table whose columns are parted by spaces, which only the user can say it is.</summary>
    public static WordTable OfSpaces(ListSample sample) => new(sample, ' ', [.. TableRows.Of(sample.Text, ' ')]);

    /// <exception cref="InvalidDataException">There is no column of that number or heading.</exception>
    public TableColumn Choose(string column)
    {
        bool IsWanted(string cell) => cell.Equals(column, StringComparison.OrdinalIgnoreCase);
        if (int.TryParse(column, CultureInfo.InvariantCulture, out int number))
        {
            if (number >= 1 && body.Exists(row => row.Cells.Length >= number))
                return Column(number - 1);
        }
        else if (
            TableRows
                .Of(sample.Text, separator)
                .Take(ListSample.MaxTitleLines)
                .FirstOrDefault(row => row.Cells.Any(IsWanted)) is
            { } named
        )
        {
            int place = Array.FindIndex(named.Cells, IsWanted);
            return new(separator, place, named[place])
            {
                TitleEnd = named.Line,
                MeaningColumn = Array.FindIndex(named.Cells, MeaningHeadings.Contains),
            };
        }
        throw new InvalidDataException(
            $"has no column {Printable.Quote(column)}. Give --column a number, a heading or 'all'"
        );
    }

    /// <summary>
    /// The column of words, or null if the lines start with their word, and so read as any list's do.
    /// </summary>
    /// <exception cref="InvalidDataException">Two later columns could be the one.</exception>
    public TableColumn? WordColumn()
    {
        if (heading is not null && Array.FindIndex(heading.Cells, IsWordHeading) is >= 0 and var named)
            return Column(named);

        List<int> columns = [.. Enumerable.Range(0, Width).Where(HoldsWords)];
        int[] wordy = [.. columns];
        columns.RemoveAll(column => heading is not null && IsOtherHeading(heading[column]));
        columns.RemoveAll(column => wordy.Any(other => other != column && HoldsAlphagrams(column, other)));
        if (columns.Exists(column => HasCasing(column, Casing.Upper)))
            columns.RemoveAll(column => body.TrueForAll(row => LooksLikeHooks(row[column])));
        if (columns.Exists(column => !Repeats(column)))
            columns.RemoveAll(Repeats);

        bool hasQuotedLines = body.Exists(row => row.Cells.Any(cell => cell.Contains('\n')));
        if (columns is [var only])
            return only > 0 || wordy.Length > 1 || hasQuotedLines || separator == '|' ? Column(only) : null;
        if (columns is [] || (columns[0] == 0 && heading is null))
            return null;
        if (columns.FindAll(column => HasCasing(column, Casing.Upper)) is [var inCapitals])
            return Column(inCapitals);
        if (
            columns.FindAll(column => ListSample.IsSorted(body.Select(row => row[column]))) is [var sorted]
            && body.Count > 2
        )
            return Column(sorted);
        throw ListShape.Unclear(sample.Lines.Find(line => line.Number >= body[0].Line) ?? sample.Lines[0]);
    }

    private static HashSet<string> Headings(string names) => new(names.Split(' '), StringComparer.OrdinalIgnoreCase);

    // WORD may be just a word in a row of them, so a heading must also differ from the row below.
    private static bool IsHeadingRow(TableRow row, TableRow next, bool isFirst)
    {
        int[] filled = [.. Enumerable.Range(0, row.Cells.Length).Where(column => row[column] != "")];
        bool headsNumbers = filled.Any(column => ListLine.IsNumber(next[column]) && !ListLine.IsNumber(row[column]));
        bool HeadsOtherCase(int column) => ListLine.CasingOf(row[column]) != ListLine.CasingOf(next[column]);
        if (row.Cells.Length < 2 || row.Cells.Any(cell => ListLine.IsNumber(cell)))
            return false;
        if (Array.FindIndex(row.Cells, IsWordHeading) is >= 0 and var named)
        {
            bool headsProse =
                isFirst && filled.Any(column => ListLine.IsWord(row[column]) && next[column].Contains(' '));
            return row.Cells.Any(IsOtherHeading) || headsNumbers || headsProse || HeadsOtherCase(named);
        }
        bool isCapitalised = filled.All(column =>
            ListLine.CasingOf(row[column]) == Casing.Mixed && HeadsOtherCase(column)
        );
        return isFirst && filled.Length > 1 && (headsNumbers || isCapitalised);
    }

    private TableColumn Column(int column) =>
        new(separator, column, heading?[column] ?? "")
        {
            TitleEnd = titleEnd,
            MeaningColumn = MeaningColumnBeside(column),
        };

    private int MeaningColumnBeside(int wordColumn)
    {
        if (heading is not null)
            return Array.FindIndex(heading.Cells, MeaningHeadings.Contains);
        bool HoldsProse(int column) => ListSample.Share(body, row => row[column].Contains(' ')) >= 0.5;
        return Enumerable.Range(0, Width).FirstOrDefault(column => column != wordColumn && HoldsProse(column), -1);
    }

    // In "CAT a pet, small" the comma is the definition's.
    private bool IsProse()
    {
        bool StartsDefinition(TableRow row)
        {
            var first = new ListLine(row[0]);
            return !first.Rest.IsEmpty && (separator != '\t' || first.IsRanked || first.Form.Casing == Casing.Upper);
        }
        return ListSample.Share(body, StartsDefinition) >= 0.4;
    }

    private bool HoldsWords(int column)
    {
        string[] cells = [.. body.Select(row => row[column]).Where(cell => cell != "")];
        bool IsWord(string cell) => ListLine.IsWord(column == 0 ? new ListLine(cell).Body : cell);
        return cells.Length >= (column == 0 ? 0.3 : 0.6) * body.Count && ListSample.Share(cells, IsWord) >= 0.75;
    }

    private bool HoldsAlphagrams(int column, int ofColumn) =>
        ListSample.Share(body, row => StudySheet.IsAlphagramOf(row[column], ListLine.Bare(row[ofColumn]).ToString()))
            >= 0.9
        && (column > ofColumn || body.Exists(row => row[column] != row[ofColumn]));

    private bool HasCasing(int column, Casing casing) =>
        ListSample.Share(body, row => ListLine.CasingOf(row[column]) == casing) >= 0.9;

    // A list may give a word once for each of its meanings, so the first column may repeat itself more.
    private bool Repeats(int column) =>
        body.Select(row => row[column]).Distinct().Count() <= (column == 0 ? 0.4 : 0.6) * body.Count;
}
