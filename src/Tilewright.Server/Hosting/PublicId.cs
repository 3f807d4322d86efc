using System.Security.Cryptography;

namespace Tilewright.Server.Hosting;

/// <summary>The id of a game or the like, which is unguessable: knowing it is the invitation.</summary>
internal static class PublicId
{
    // No vowels, so that no id spells a word, and nothing that reads like something else.
    private const string Characters = "23456789bcdfghjkmnpqrstvwxz";
    private const int Length = 12;

    public static string New() => RandomNumberGenerator.GetString(Characters, Length);

    public static bool IsWellFormed(string id) => id.Length == Length && !id.AsSpan().ContainsAnyExcept(Characters);

    /// <summary>The well-formed ids among these, quoted for SQL's IN. They hold only letters and digits.</summary>
    public static string SqlListOf(IEnumerable<string> ids) => $"'{string.Join("','", ids.Where(IsWellFormed))}'";
}
