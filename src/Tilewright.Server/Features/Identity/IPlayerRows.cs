using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity;

/// <summary>
/// What a feature stores about players. Its statements go into the transaction that changes the account, so nothing
/// is ever half adopted or half erased. It needs no services, so that the operator's commands can use it too.
/// </summary>
internal interface IPlayerRows
{
    /// <summary>Gives an account what a browser had as a guest.</summary>
    IEnumerable<Statement> Adopt(string guestId, SignedIn account) => [];

    /// <summary>Takes back what a sign-in was given.</summary>
    IEnumerable<Statement> End(SignInRow signIn) => [];

    IEnumerable<Statement> Rename(string accountId, string name) => [];

    /// <summary>Removes an account's rows, or its name from those that others share.</summary>
    IEnumerable<Statement> Erase(string accountId);
}

/// <summary>A feature's part of all that an account can take with it.</summary>
internal interface IPlayerExport
{
    /// <summary>The part's key in the JSON.</summary>
    string Key { get; }

    Task<object> ExportAsync(string accountId);
}
