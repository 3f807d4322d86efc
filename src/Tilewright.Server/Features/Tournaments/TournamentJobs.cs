using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>Starts an online round once its break is over.</summary>
internal sealed class RoundStarts(TournamentStore store, ServiceClock clock) : IJobHandler
{
    // Any change does what is due.
    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping) =>
        (await store.ChangeAsync(job.Subject, _ => { })).Tournament.Rounds[^1].DueAt - clock.Now.ServiceTime;
}

/// <summary>
/// Brings an online game and its table into agreement: when the game ends, when its players have had their time to
/// come, and when the director has decided or broken up the table.
/// </summary>
internal sealed class TableSettlement(GameReader reader, GameStore games, TournamentCache cache, TournamentStore store)
    : IJobHandler
{
    public int MaxAtOnce => Tournament.MaxEntrants / 2;

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        string gameId = job.Subject;
        string id = (await reader.LoadAsync(gameId)).Match.Rules.TournamentId!;
        var forfeit = Find((await cache.LoadAsync(id)).Tournament, gameId)?.Table.Forfeit ?? Forfeit.None;

        // Resigning a game that has not begun calls it off.
        var game = await games.ChangeAsync(gameId, change =>
        {
            if (change.Match.Result is null && (!change.Match.HasBegun || forfeit != Forfeit.None))
                change.Apply(new Resign(forfeit == Forfeit.Second ? 1 : 0));
        });
        if (game.Match.Result is not null)
            await store.ChangeAsync(id, change => TakeDown(change, game));
        return null;
    }

    private static void TakeDown(TournamentChange change, StoredGame game)
    {
        if (Find(change.Tournament, game.Id) is not (var round, { IsDecided: false } table))
            return;
        change.SettledGameId = game.Id;
        if (game.Match.IsPlayedOut)
        {
            change.Tournament = change.Tournament.ScoreMatch(round, table, game.Match.Result!);
            return;
        }

        // They are withdrawn too, so that nobody waits for them again. They can come back with a tap.
        int[] players = [table.First, table.Second];
        int[] absent = [.. players.Where((_, seat) => game.Match.Seats[seat].SatAt is null)];
        change.Tournament = change.Tournament.ForfeitGame(round, absent[0], both: absent.Length == 2);
        foreach (int player in absent)
        {
            change.Tournament = change.Tournament.Withdraw(player);
            change.Notes.Add($"{Record.Mention(player)} did not come to round {round}, and is withdrawn.");
        }
    }

    private static (int Round, RoundTable Table)? Find(Tournament tournament, string gameId) =>
        tournament
            .Rounds.SelectMany((round, index) => round.Tables.Select(table => (index + 1, table)))
            .Cast<(int Round, RoundTable Table)?>()
            .FirstOrDefault(found => found!.Value.Table.GameId == gameId);
}
