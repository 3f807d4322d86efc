namespace Tilewright;

/// <summary>
/// Duplicate's rule for racks: two vowels and two consonants up to the fifteenth turn, and one of each after it, or
/// sooner if the tiles run short. A blank is whichever is missing.
/// </summary>
internal static class RackRule
{
    private const int LastTurnWithTwoOfEach = 15;

    /// <summary>How many vowels, and how many consonants, a rack needs; null if these tiles can't go on.</summary>
    /// <param name="turn">The turn, from 1.</param>
    /// <param name="unplayed">All the tiles that are not on the board.</param>
    public static int? MinimumOfEach(int turn, Rack unplayed)
    {
        if (unplayed.Count == 0)
            return null;

        // A set that marks no vowels, or nothing else, has no balance to keep.
        var letters = unplayed.TileSet.Letters;
        if (letters.All(letter => letter.IsVowel == letters[0].IsVowel))
            return 0;
        if (turn <= LastTurnWithTwoOfEach && IsMet(unplayed, 2))
            return 2;
        return IsMet(unplayed, 1) ? 1 : null;
    }

    public static bool IsMet(Rack rack, int minimumOfEach)
    {
        int vowels = rack.Count(tile => tile.Letter is { IsVowel: true });
        int blanks = rack.Count(tile => tile.IsBlank);
        int consonants = rack.Count - vowels - blanks;
        return Math.Max(0, minimumOfEach - vowels) + Math.Max(0, minimumOfEach - consonants) <= blanks;
    }
}
