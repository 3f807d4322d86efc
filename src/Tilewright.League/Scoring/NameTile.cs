using System.Globalization;

namespace Tilewright.League;

/// <summary>One character of a name as it is drawn: a letter with its value, or a space or mark with none.</summary>
internal sealed record NameTile(string Text, int? Value)
{
    /// <summary>The parts between which a name may wrap, each with the space or hyphen that ends it.</summary>
    public static NameTile[][] WordsOf(string name, NameScoring scoring)
    {
        string[] words = Legible.Text(name).Replace(" ", " \n").Replace("-", "-\n").Split('\n');
        return Array.ConvertAll(words, word => Graphemes(word).Select(TileOf).ToArray());

        NameTile TileOf(string letter) => new(letter, char.IsLetter(letter, 0) ? scoring.Score(letter) : null);
    }

    private static IEnumerable<string> Graphemes(string word)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext(); )
            yield return letters.GetTextElement();
    }
}
