using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games.Computer;

/// <summary>
/// Makes the computers' turns. The server that stored the turn before takes one on, and any other does once it is
/// overdue. Should two think about the same turn, only the first to store it succeeds.
/// </summary>
internal sealed partial class ComputerTurns(
    GameStore store,
    Database database,
    GameTables tables,
    ComputerMoves moves,
    Metrics metrics,
    ServerOptions options,
    IHostApplicationLifetime lifetime,
    ILogger<ComputerTurns> log
) : IHostedService
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    private readonly ConcurrentDictionary<(string Game, int Turn), Task> underWay = [];

    public Task StartAsync(CancellationToken cancellationToken)
    {
        store.Saved += TakeOn;
        return Task.CompletedTask;
    }

    /// <summary>Waits for the searches to break off. Their turns stay marked in the database.</summary>
    public Task StopAsync(CancellationToken cancellationToken) => Task.WhenAll(underWay.Values);

    /// <summary>Takes on the turns that are overdue.</summary>
    /// <param name="evenIfTaken">
    /// Whether to take all that wait, as after a restart, when they may well have been this server's.
    /// </param>
    public async Task ResumeAsync(bool evenIfTaken)
    {
        var now = options.Time.UtcNow;
        var overdue = evenIfTaken ? now.AddYears(1) : now - options.ThinkingTime - Grace;
        await using var db = database.Open();
        var waiting = await db
            .Games.Where(game => game.ComputerSince <= overdue)
            .OrderBy(game => game.ComputerSince)
            .Select(game => new { game.Id, game.ComputerSince })
            .Take(Math.Max(0, ComputerMoves.MaxWaiting - underWay.Count))
            .ToListAsync();
        foreach (var due in waiting)
        {
            if (await tables.TryClaimComputerAsync(due.Id, due.ComputerSince!.Value, now))
                TakeOn(await store.LoadAsync(due.Id));
        }
    }

    private void TakeOn(StoredGame stored)
    {
        if (stored.ComputerToMove is not { } level || underWay.Count >= ComputerMoves.MaxWaiting)
            return;
        var done = new TaskCompletionSource();
        if (
            !lifetime.ApplicationStopping.IsCancellationRequested
            && underWay.TryAdd((stored.Id, stored.Game.TurnCount), done.Task)
        )
            _ = PlayAsync(stored, level, done);
    }

    private async Task PlayAsync(StoredGame stored, Level level, TaskCompletionSource done)
    {
        try
        {
            long began = Stopwatch.GetTimestamp();
            var move = await moves.ChooseAsync(stored.Game, level, lifetime.ApplicationStopping);
            metrics.ComputerTime.Record(
                Stopwatch.GetElapsedTime(began).TotalSeconds,
                KeyValuePair.Create<string, object?>("level", Api.NameOf(level))
            );
            await store.ChangeAsync(stored.Id, latest =>
                latest.Game.TurnCount == stored.Game.TurnCount
                    ? latest.With(latest.Game.Play(move), options.Time.UtcNow)
                    : latest
            );
        }
        catch (Exception failure)
        {
            if (Database.FaultIn(failure) is { } fault)
                log.DatabaseFailed(fault.Message);
            else if (!lifetime.ApplicationStopping.IsCancellationRequested)
                LogFailure(failure, stored.Id);
        }
        finally
        {
            underWay.TryRemove((stored.Id, stored.Game.TurnCount), out _);
            done.SetResult();
        }
    }

    [LoggerMessage(LogLevel.Error, "The computer's turn in game {Game} failed, and will be tried again.")]
    private partial void LogFailure(Exception failure, string game);
}
