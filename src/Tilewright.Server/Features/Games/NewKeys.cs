using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

/// <summary>
/// What opens a seat that is being taken: a new token, which is told once, and the cookie of the browser that asked.
/// </summary>
internal sealed record NewKeys(string Token, string BrowserHash)
{
    public string TokenHash => Secret.Hash(Token);

    public static NewKeys For(HttpContext http) => new(Secret.New(), Caller.RememberBrowser(http));

    /// <summary>The seat's first view, with its token.</summary>
    public GameView ViewOf(StoredGame stored, TimeProvider time) =>
        GameView.Of(stored, new(TokenHash, null), time) with
        {
            Token = Token,
        };
}
