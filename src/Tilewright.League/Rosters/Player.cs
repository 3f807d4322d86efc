namespace Tilewright.League;

/// <summary>Someone on a roster.</summary>
/// <param name="Id">Tells apart two people of one name, and recognises one person on two rosters.</param>
/// <param name="FirstName">Empty for someone with a single name.</param>
/// <param name="LastName">The family name, or the only name.</param>
/// <param name="Position">In the NHL: C, L, R, D or G.</param>
public sealed record Player(long Id, string FirstName, string LastName, string? Position = null)
{
    /// <summary>The country of birth, where it is known. In the NHL it is three letters: FIN.</summary>
    public string? Country { get; init; }

    /// <summary>The first and last names together.</summary>
    public string FullName => $"{FirstName} {LastName}".Trim();
}
