using System.Globalization;

namespace Tilewright.Server;

internal static class PlayerName
{
    public const int MaxLength = 40;

    public const string Unnamed = "Guest";

    /// <summary>The name without stray spaces. It may hold any text, as it is never treated as anything else.</summary>
    /// <exception cref="ProblemException">It is too long, or could disturb the text around it.</exception>
    public static string Read(string? typed)
    {
        string name = string.Join(' ', (typed ?? "").Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
        if (name.EnumerateRunes().Count() > MaxLength) throw new ProblemException(400, $"A name has at most {MaxLength} characters.");
        if (name.Any(Printable.IsUnsafe)) throw new ProblemException(400, $"A name can't hold control characters, as {Printable.Quote(name)} does.");
        return name.Any(IsVisible) ? name : Unnamed;
    }

    /// <summary>"Club computer", numbered if that name is taken.</summary>
    public static string OfComputer(Level level, IReadOnlyList<string> taken) => Enumerable.Range(1, taken.Count + 1)
        .Select(number => number == 1 ? $"{level} computer" : $"{level} computer {number}").First(name => !taken.Contains(name));

    private static bool IsVisible(char character) =>
        char.GetUnicodeCategory(character) is not (UnicodeCategory.Format or UnicodeCategory.SpaceSeparator or UnicodeCategory.NonSpacingMark);
}
