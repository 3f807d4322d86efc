using System.Text.RegularExpressions;

namespace Tilewright.League;

/// <summary>A whole name in its parts, as directories write it.</summary>
internal static partial class PersonName
{
    // A longer name is refused anyway, and searching it would be slow.
    private const int MaxNotedLength = 400;

    private static readonly HashSet<string> Suffixes = ["jr", "sr", "ii", "iii", "iv"];

    private static readonly HashSet<string> Credentials =
    [
        .. "phd md mba cpa esq rn dds dmd dvm jd do pe pmp cfa ma ms msc mph ba bs bsc bsn edd psyd pharmd".Split(' '),
        .. "llm llb lcsw msw np obe mbe cbe qc kc facs dphil meng beng cissp phr sphr".Split(' '),
    ];

    /// <summary>
    /// "Ada van Quill" is Ada and van Quill, and so are "van Quill, Ada" and "Ada van Quill, PhD". "Jr" stays with the
    /// last name.
    /// </summary>
    public static (string First, string Last) Split(string name)
    {
        string[] parts = WithoutCredentials(WithoutNotes(Title().Replace(name, "")))
            .Split(',', StringSplitOptions.TrimEntries);
        string[] suffixes = [.. parts.Skip(1).Where(IsSuffix)];
        string[] names = [parts[0], .. parts.Skip(1).Where(part => !IsSuffix(part))];
        if (names is [{ Length: > 0 } last, var first])
            return (first, string.Join(", ", [last, .. suffixes]));
        string whole = string.Join(", ", parts);
        return whole.Split(' ', 2) is [var given, var family] ? (given, family) : ("", whole);
    }

    /// <summary>
    /// The name without what exports put after it: <c>(C)</c>, <c>&lt;ann@example.org&gt;</c>, or an id after a
    /// backslash.
    /// </summary>
    public static string WithoutNotes(string name) => name.Length > MaxNotedLength ? name : Notes().Replace(name, "");

    /// <summary>The name without the letters that follow it after commas.</summary>
    public static string WithoutCredentials(string name, bool isWhole = true)
    {
        // In "LEE, MA" the second part is still needed for a first name.
        while (name.LastIndexOf(',') is > 0 and var comma && IsCredential(name[(comma + 1)..].Trim()))
        {
            bool couldBeFirstName = name.Length - comma <= 4 && isWhole && !name.AsSpan(0, comma).ContainsAny(' ', ',');
            if (couldBeFirstName)
                break;
            name = name[..comma].TrimEnd();
        }
        return name;
    }

    public static bool FollowsName(string text) => IsSuffix(text) || IsCredential(text);

    // In "Dr Zax" the title is all that there is of a first name.
    [GeneratedRegex(@"^(Dr|Mr|Mrs|Ms|Mx|Miss|Prof)\.? (?=\S+ \S)")]
    private static partial Regex Title();

    [GeneratedRegex(@"(?<=\w\.?)( ?\([^()]*\)| ?<[^<>@]+@[^<>]+>|\*?\\[a-z.]+\d\d|\*)+$")]
    private static partial Regex Notes();

    private static bool IsSuffix(string text) => Suffixes.Contains(NameText.Key(text));

    // "Ma" and "Do" are names.
    private static bool IsCredential(string text) =>
        text != "" && NameText.Key(text).Split(' ').All(Credentials.Contains) && text is not [_, >= 'a' and <= 'z'];
}
