using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments.Store;

/// <summary>Deals the games of an online round.</summary>
internal sealed class TableDealer(WordLists lists, GameReader reader)
{
    /// <summary>Gives a game to each table of a started round that has neither one nor a result.</summary>
    /// <returns>The new games, to store along with the change.</returns>
    public List<GameChange> Deal(TournamentChange change)
    {
        List<GameChange> deals = [];
        if (!change.Programme.IsOnline || change.Tournament.Rounds is not [.., { StartedAt: not null } round])
            return deals;
        foreach (var table in round.Tables.Where(table => table is { GameId: null, IsDecided: false }))
        {
            deals.Add(GameFor(change, table));
            round = round.With(table with { GameId = deals[^1].Id });
        }
        change.Tournament = change.Tournament.With(change.Tournament.Rounds.Length, round);
        return deals;
    }

    // The seats are kept for their players, so no clock runs before both have come.
    private GameChange GameFor(TournamentChange change, RoundTable table)
    {
        var row = change.Before.Row;
        var house = new HouseRules(GameMode.Friends) { Time = change.Before.Time, TournamentId = row.Id };
        var rules = new GameRules(lists.ById(row.WordListId))
        {
            Layout = Layout.Parse(row.Layout),
            Challenges = row.Challenges,
            ExtraWords = reader.ExtraWords(house.IsStrict),
        };
        var game = GameChange.Deal(new(house, Game.Start(rules, 2)), row.WordListName, change.Now);
        game.MarkFromPages();
        foreach (var (seat, player) in ((int[])[table.First, table.Second]).Index())
        {
            var entrant = change.Tournament[player];
            game.Apply(
                new TakeSeat(new(entrant.PlayerId, entrant.Name) { IsAccount = entrant.IsAccount }, IsKept: true)
            );
            if (entrant is { IsAccount: false, PlayerId: { } browserHash })
                game.AddKey(browserHash, seat, KeyKind.Browser, signInId: null);
        }
        return game;
    }
}
