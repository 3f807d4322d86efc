using System.Security.Cryptography;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>The code that takes the place of an e-mail address. It is far too long to guess.</summary>
internal static class RecoveryCode
{
    // Nothing that reads like something else when it is copied by hand.
    private const string Characters = "23456789ABCDEFGHJKMNPQRSTVWXYZ";
    private const int Groups = 5;
    private const int GroupLength = 4;

    public static string New() =>
        string.Join(
            '-',
            Enumerable.Range(0, Groups).Select(_ => RandomNumberGenerator.GetString(Characters, GroupLength))
        );

    /// <summary>The same for a code in any case, with or without its hyphens.</summary>
    public static string Hash(string typed) =>
        Secret.Hash(string.Concat(typed.Where(char.IsLetterOrDigit)).ToUpperInvariant());
}
