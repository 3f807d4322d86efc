using System.Globalization;
using System.Text;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>A name that an account may have, with the keys that keep it apart from the others.</summary>
internal sealed record AccountName(string Text)
{
    public const int MaxLength = 40;

    /// <summary>What stands in games for an account that was deleted.</summary>
    public const string Erased = "Former player";

    private const int MinLength = 2;
    private const string Separators = " -_.'’";

    private static readonly HashSet<string> Reserved =
    [
        .. new[] { "Guest", "Guest 2", "Guest 3", "Guest 4", Erased, "Tilewright", "Operator", "Admin", "Computer" }
            .Concat(Enum.GetValues<Level>().Select(level => $"{level} computer"))
            .Select(Lookalikes.KeyOf),
    ];

    public string Key => KeyOf(Text);

    public string Lookalike => Lookalikes.KeyOf(Text);

    /// <summary>What finds an account by its name, in any case and with any stray spaces.</summary>
    public static string KeyOf(string? typed) => Tidy(typed).ToUpperInvariant();

    /// <exception cref="ProblemException">It can't be an account's name.</exception>
    public static AccountName Read(string? typed)
    {
        var name = new AccountName(Tidy(typed));
        Rune[] characters = [.. name.Text.EnumerateRunes()];
        if (characters.Length is < MinLength or > MaxLength)
            throw new ProblemException(400, $"An account's name has {MinLength} to {MaxLength} characters.");
        if (!characters.All(IsAllowed) || !characters.Any(Rune.IsLetterOrDigit))
            throw new ProblemException(
                400,
                "An account's name is made of letters and digits, with spaces, hyphens, underscores, dots or "
                    + $"apostrophes between them, which {Printable.Quote(name.Text)} is not."
            );
        if (Lookalikes.MixesAlphabets(name.Text))
            throw new ProblemException(400, $"{Printable.Quote(name.Text)} mixes alphabets. Keep to one.");
        if (Reserved.Contains(name.Lookalike))
            throw new ProblemException(409, $"The name {Printable.Quote(name.Text)} is reserved. Choose another.");
        return name;
    }

    private static string Tidy(string? typed) =>
        string.Join(' ', (typed ?? "").Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private static bool IsAllowed(Rune character) =>
        !Lookalikes.IsInvisible(character)
        && (
            Rune.IsLetterOrDigit(character)
            || Rune.GetUnicodeCategory(character)
                is UnicodeCategory.NonSpacingMark
                    or UnicodeCategory.SpacingCombiningMark
            || (character.IsBmp && Separators.Contains((char)character.Value))
        );
}
