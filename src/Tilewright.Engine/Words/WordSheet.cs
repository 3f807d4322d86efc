using System.Text;

namespace Tilewright;

/// <summary>
/// A word list saved from a spreadsheet, whose words may be in any column and whose other cells may run over lines.
/// </summary>
internal static class WordSheet
{
    /// <summary>
    /// The text with only the column that the heading gives to words, each on the line where it was; or else as it is.
    /// </summary>
    public static string WordsOf(string text, string? heading)
    {
        if (heading?.IndexOfAny([',', ';', '\t']) is not (>= 0 and int at))
            return text;
        char separator = heading[at];
        int wanted = Array.FindIndex(heading.Split(separator), cell => WordListTitle.IsHeading(cell.Trim(' ', '"')));

        // A quote that is never closed would swallow the rest of the list.
        if (wanted < 0 || text.Count('"') % 2 != 0)
            return text;
        var words = new StringBuilder();
        int column = 0;
        bool quoted = false;
        bool atStart = true;
        foreach (char character in text)
        {
            if (character == '"')
                quoted = !quoted && atStart;
            else if (character == separator && !quoted)
                column++;
            else if (column == wanted || character is '\n' or '\r')
                words.Append(character);
            if (character is '\n' or '\r' && !quoted)
                column = 0;

            // Within a quoted cell, a doubled quote closes it and opens it again.
            atStart = !quoted && (character is '"' or '\n' or '\r' || character == separator);
        }
        return words.ToString();
    }
}
