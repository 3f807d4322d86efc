using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Tilewright.Server.Hosting;
using Tilewright.Work;

namespace Tilewright.Server.Tests;

/// <summary>Games with a missed bingo on each side, and ways to wait for their reviews.</summary>
internal static class Coached
{
    private const string FirstTiles = "AEINRSTCEGLOSU";

    public static Lexicon Words { get; } =
        Lexicon.From(["at", "cat", "cats", "scat", "nastier", "retains", "glucoses", "tea", "eat", "ta", "ti"]);

    /// <summary>It gives AEINRST, and then CEGLOSU, with which GLUCOSES needs an S on the board.</summary>
    public static string Deal { get; } = FirstTiles + Bag.Shuffled(seed: 7).Without(Rack.Parse(FirstTiles));

    public static Task<TestServer> StartServer(
        Store store = Store.Sqlite,
        IUnitRunner? runner = null,
        Func<ServerOptions, ServerOptions>? configure = null
    ) =>
        TestServer.Start(store, options =>
            (configure?.Invoke(options) ?? options) with
            {
                OpenLexicon = () => Words,
                AddServices = services =>
                {
                    services.Configure<PasswordHasherOptions>(hashing => hashing.IterationCount = 1);
                    if (runner is not null)
                        services.AddSingleton(runner);
                },
            }
        );

    /// <summary>The host plays AT for a bingo's tiles, the guest adds a C, and the host resigns.</summary>
    public static async Task<string> Lose(this Member host, Member guest, bool fromPage = false)
    {
        (string, string)[] headers = fromPage ? [host.Header, ("Origin", host.Server.Url)] : [host.Header];
        string id = (await host.Server.Post("/api/v1/games", new { mode = "friends", name = host.Name }, headers)).Pick(
            "id"
        );
        await host.Server.FixDeal(id, Deal);
        await guest.Post($"/games/{id}/seats", new { name = guest.Name });
        await host.Move($"/games/{id}", "8H AT");
        await guest.Move($"/games/{id}", "8G CAT");
        await host.Move($"/games/{id}", "resign");
        return id;
    }

    public static async Task<Answer> Until(this Member member, string path, Func<Answer, bool> holds)
    {
        Answer? answer = null;
        await Eventually.Holds(async () => holds(answer = await member.Get(path)));
        return answer!;
    }

    public static Task<Answer> Review(this Member member, string id) =>
        member.Until($"/reviews/{id}", answer => answer.Status != 202);

    public static Task<Answer> Upload(this Member member, string path, string text) =>
        member.Upload(path, Encoding.UTF8.GetBytes(text));

    public static Task<Answer> Upload(this Member member, string path, byte[] content) =>
        member.Post(path, new ByteArrayContent(content));
}

/// <summary>Runs units in the process, but only those that a test lets through.</summary>
internal sealed class HeldRunner : IUnitRunner
{
    private readonly LocalRunner threads = new(1);

    public int Window => 1;

    public SemaphoreSlim Urgent { get; } = new(0);

    public SemaphoreSlim Bulk { get; } = new(0);

    public async Task<TResult> RunAsync<TResult>(
        Unit<TResult> unit,
        Kit kit,
        Urgency urgency,
        CancellationToken cancellation
    )
    {
        await (urgency == Urgency.Urgent ? Urgent : Bulk).WaitAsync(cancellation);
        return await threads.RunAsync(unit, kit, urgency, cancellation);
    }

    public ValueTask DisposeAsync() => threads.DisposeAsync();
}
