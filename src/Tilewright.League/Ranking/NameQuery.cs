using System.IO.Enumeration;

namespace Tilewright.League;

/// <summary>A search among names, blind to case, accents and punctuation.</summary>
internal sealed class NameQuery(string text, bool fuzzy)
{
    private readonly string key = NameText.Key(text);

    /// <summary>The players who match, the closest spellings first and otherwise in the order given.</summary>
    public IEnumerable<RankedPlayer> Find(IEnumerable<RankedPlayer> players) =>
        from player in players
        let distance = DistanceTo(NameText.Key(player.Player.FullName), NameText.Key(player.Player.LastName))
        where
            distance
            <= (
                !fuzzy ? 0
                : key.Length <= 5 ? 1
                : key.Length <= 9 ? 2
                : 3
            )
        orderby distance
        select player;

    /// <summary>
    /// The fewest letters added, dropped, changed or swapped with a neighbour that turn one text into the other.
    /// </summary>
    internal static int Edits(string from, string to)
    {
        int[] twoBack = new int[to.Length + 1];
        int[] previous = new int[to.Length + 1];
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        for (int i = 1; i <= from.Length; i++)
        {
            (twoBack, previous, row) = (previous, row, twoBack);
            row[0] = i;
            for (int j = 1; j <= to.Length; j++)
            {
                row[j] = Math.Min(
                    Math.Min(previous[j], row[j - 1]) + 1,
                    previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)
                );
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    row[j] = Math.Min(row[j], twoBack[j - 2] + 1);
            }
        }
        return row[^1];
    }

    private int DistanceTo(string fullName, string lastName)
    {
        string[] forms = [fullName, lastName, .. fullName.Split(' ')];
        if (key.AsSpan().ContainsAny('*', '?'))
            return forms.Any(form => FileSystemName.MatchesSimpleExpression(key, form)) ? 0 : int.MaxValue;
        if (key.Split(' ').All(fullName.Contains))
            return 0;
        return fuzzy ? forms.Min(form => Edits(key, form)) : int.MaxValue;
    }
}
