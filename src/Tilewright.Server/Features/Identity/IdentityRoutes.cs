using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Features.Identity.Pages;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity;

internal sealed record BlockRequest([property: Description("An account's name.")] string? Name = null);

/// <summary>The services and routes of accounts and blocks.</summary>
internal static class IdentityRoutes
{
    // What OWASP advises for PBKDF2 with SHA-512.
    private const int HashIterations = 210_000;

    public static void AddAccounts(this IServiceCollection services, ServerOptions options)
    {
        services.AddIdentityCore<AccountRow>().AddUserStore<PasskeyStore>();
        services.AddSingleton<IPasswordHasher<AccountRow>, PasswordHasher<AccountRow>>();
        services.AddScoped<IPasskeyHandler<AccountRow>, PasskeyHandler<AccountRow>>();
        services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = HashIterations);
        services.Configure<IdentityPasskeyOptions>(passkeys => Passkeys.Configure(passkeys, options));

        services.AddSingleton<SignIns>().AddSingleton<AccountStore>().AddSingleton<OwnAccount>();
        services.AddSingleton<Passwords>().AddSingleton<PasskeyStore>();
        services.AddScoped<Passkeys>().AddScoped<Doorkeeper>();
        services.AddPeriodicTask<Guesses>();
        services.AddPeriodicTask<Ceremonies>();
        services.AddSingleton<Blocks>().AddSingleton<IPlayerExport, Blocks>();
    }

    public static void MapAccounts(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        pages.MapGet("/account", ShowPage);

        var accounts = api.MapGroup("").WithTags("Accounts");
        accounts.MapSignIns();
        accounts.MapOwnAccount();
        accounts.MapGet("/blocks", ListBlocks).WithSummary("List the players whom you have blocked").Refuses(401);
        accounts.MapPost("/blocks", Block).WithSummary("Block an account").Refuses(400, 401, 404, 409);
        accounts.MapDelete("/blocks/{id}", Unblock).WithSummary("Take a block back").Refuses(401, 404);
    }

    private static async Task<IResult> ShowPage(string? show, HttpContext http) =>
        (await Caller.RememberAsync(http)).Account is { } account
            ? new Page<AccountPage> { [nameof(AccountPage.Name)] = account.Name }
            : new Page<SignInPage> { [nameof(SignInPage.Show)] = show };

    private static Task<List<BlockView>> ListBlocks(Caller caller, Blocks blocks) =>
        blocks.ListAsync(caller.RequirePlayer());

    private static async Task<NoContent> Block(
        BlockRequest request,
        Caller caller,
        AccountStore accounts,
        Blocks blocks
    )
    {
        string playerId = caller.RequirePlayer();
        var blocked = await accounts.RequireByNameAsync(request.Name);
        await blocks.AddAsync(playerId, blocked.Id, blocked.Name);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> Unblock(string id, Caller caller, Blocks blocks)
    {
        await blocks.RemoveAsync(caller.RequirePlayer(), id);
        return TypedResults.NoContent();
    }
}
