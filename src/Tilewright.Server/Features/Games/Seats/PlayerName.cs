using System.Globalization;
using Tilewright.Club.Matches;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Seats;

internal static class PlayerName
{
    public const int MaxLength = 40;

    public const string Unnamed = "Guest";

    /// <summary>The name without stray spaces. It may hold any text, as it is never treated as anything else.</summary>
    /// <exception cref="ProblemException">It is too long, or could disturb the text around it.</exception>
    public static string Read(string? typed)
    {
        string name = string.Join(' ', (typed ?? "").Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
        if (name.EnumerateRunes().Count() > MaxLength)
            throw new ProblemException(400, $"A name has at most {MaxLength} characters.");
        if (name.Any(Printable.IsUnsafe))
            throw new ProblemException(400, $"A name can't hold control characters, as {Printable.Quote(name)} does.");
        return name.Any(IsVisible) ? name : Unnamed;
    }

    /// <summary>The same, where a name can't be left out.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static string Require(string? typed) =>
        (typed ?? "").Any(IsVisible) && !string.IsNullOrWhiteSpace(typed)
            ? Read(typed)
            : throw new ProblemException(400, "Give a name.");

    public static string OfComputer(Level level, IReadOnlyList<Seat> seated) => Numbered($"{level} computer", seated);

    /// <summary>The name of someone who sits down. Those who give none are told apart by a number.</summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public static string OfNewcomer(string? typed, IReadOnlyList<Seat> seated) =>
        string.IsNullOrWhiteSpace(typed) ? Numbered(Unnamed, seated) : Read(typed);

    /// <summary>Whether the server made the name up for someone who gave none.</summary>
    public static bool IsUnnamed(string? name) => name?.TrimEnd(' ', '2', '3', '4') == Unnamed;

    private static string Numbered(string name, IReadOnlyList<Seat> seated) =>
        Enumerable
            .Range(1, seated.Count + 1)
            .Select(number => number == 1 ? name : $"{name} {number}")
            .First(free => seated.All(seat => seat.Name != free));

    private static bool IsVisible(char character) =>
        char.GetUnicodeCategory(character)
            is not (UnicodeCategory.Format or UnicodeCategory.SpaceSeparator or UnicodeCategory.NonSpacingMark);
}
