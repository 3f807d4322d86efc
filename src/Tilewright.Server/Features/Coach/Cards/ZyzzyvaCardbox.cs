using Microsoft.Data.Sqlite;
using Tilewright.Club.Study;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Coach.Cards;

/// <summary>
/// Reads the SQLite file in which Zyzzyva keeps an anagram cardbox. Its times are seconds since 1970.
/// </summary>
internal static class ZyzzyvaCardbox
{
    // A question with no box has only been quizzed, and is not in the cardbox.
    private const string Select = """
        SELECT CAST(question AS TEXT), CAST(streak AS INTEGER), CAST(last_correct AS INTEGER),
            CAST(cardbox AS INTEGER), CAST(next_scheduled AS INTEGER)
        FROM questions WHERE cardbox IS NOT NULL AND question IS NOT NULL
        """;

    // A view or a computed column would run the file's own SQL here.
    private const string CountPlainColumns = """
        SELECT COUNT(*) FROM pragma_table_list t, pragma_table_xinfo(t.name) c
        WHERE t.name = 'questions' COLLATE NOCASE AND t.type = 'table' AND c.hidden = 0
            AND lower(c.name) IN ('question', 'streak', 'last_correct', 'cardbox', 'next_scheduled')
        """;

    private const int ColumnsRead = 5;
    private const int SmallestPage = 512;
    private const long MaxSeconds = 1L << 40;

    public static bool Resembles(ReadOnlySpan<byte> content) => content.StartsWith("SQLite format 3\0"u8);

    /// <param name="content">The file's bytes.</param>
    /// <param name="name">What to call it at the start of a sentence.</param>
    /// <param name="lexicon">The name of the list that its cards are for.</param>
    /// <param name="tiles">That list's tiles.</param>
    /// <returns>Its cards, and how many questions were left out because the tiles can't spell them.</returns>
    /// <exception cref="ProblemException">It is damaged, or is another kind of database.</exception>
    public static (List<Card> Cards, int LeftOut) Read(byte[] content, string name, string lexicon, TileSet tiles)
    {
        // SQLite takes the missing end of a page for zeros, and so a file that was cut short for an emptier one.
        var damaged = new ProblemException(400, $"{name} is a damaged database.");
        if (content.Length < SmallestPage || content.Length % PageSizeOf(content) != 0)
            throw damaged;
        var folder = Directory.CreateTempSubdirectory("tilewright-");
        try
        {
            string path = Path.Combine(folder.FullName, "cardbox.db");
            File.WriteAllBytes(path, content);
            var settings = new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            };
            using var connection = new SqliteConnection(settings.ToString());
            connection.Open();
            using var check = new SqliteCommand($"PRAGMA trusted_schema = OFF; {CountPlainColumns}", connection);
            return check.ExecuteScalar() is (long)ColumnsRead
                ? ReadCards(connection, lexicon, tiles)
                : throw new ProblemException(
                    400,
                    $"{name} is a database, but has no Zyzzyva cardbox. Choose Anagrams.db."
                );
        }
        catch (SqliteException)
        {
            throw damaged;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    // The header has it in two bytes, where 1 stands for 65,536.
    private static int PageSizeOf(byte[] content) => Math.Max(SmallestPage, content[16] << 8 | content[17] << 16);

    private static (List<Card>, int) ReadCards(SqliteConnection connection, string lexicon, TileSet tiles)
    {
        using var select = new SqliteCommand($"{Select} LIMIT {2 * Cardbox.MaxCards}", connection);
        using var row = select.ExecuteReader();
        long Number(int column) => row.IsDBNull(column) ? 0 : Math.Clamp(row.GetInt64(column), 0, MaxSeconds);
        List<Card> cards = [];
        int leftOut = 0;
        while (row.Read())
        {
            if (
                !Word.Read(row.GetString(0).Trim(), tiles).TryGetValue(out var word)
                || word.Length is 0 or > Lexicon.MaxWordLength
            )
            {
                leftOut++;
                continue;
            }
            long lastRight = 1000 * Number(2);
            long due = 1000 * Number(4);
            bool isLearned = Number(3) > 0;
            cards.Add(
                new(CardKind.Anagrams, lexicon, Rack.Create([.. word]).ToString())
                {
                    Streak = (int)Math.Min(Number(1), short.MaxValue),
                    Due = due,
                    Changed = lastRight,
                    Retention =
                        isLearned && lastRight > 0 ? Card.RetentionOfGap((double)(due - lastRight) / Card.Day) : null,
                }
            );
        }
        return (cards, leftOut);
    }
}
