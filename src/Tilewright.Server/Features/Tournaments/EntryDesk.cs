using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>Who may enter, leave and come back, and what the record says of it.</summary>
internal static class EntryDesk
{
    /// <summary>
    /// Enters the caller, or gives them a name that the director has listed. A repeat changes nothing.
    /// </summary>
    public static void Join(this TournamentChange change, Caller caller, JoinRequest request)
    {
        var tournament = change.Tournament;
        string playerId = caller.RequirePlayer();
        if (tournament.NumberOf(playerId) is not null)
            return;

        bool isAccount = caller.Account is not null;
        if (tournament.NumberNamed(request.Name?.Trim() ?? "") is { } listed && tournament[listed].PlayerId is null)
        {
            change.Tournament = tournament.With(
                listed,
                tournament[listed] with
                {
                    PlayerId = playerId,
                    IsAccount = isAccount,
                }
            );
            return;
        }
        RequireOpen(change, caller);
        string name = caller.Account?.Name ?? PlayerName.Require(request.Name);
        Enter(change, new(name) { PlayerId = playerId, IsAccount = isAccount });
    }

    public static void EnterAll(this TournamentChange change, Caller caller, EntriesRequest request)
    {
        change.RequireDirector(caller);
        if (change.Programme.IsOnline)
            throw new ProblemException(409, "The players of an online tournament enter by its link.");
        foreach (
            var player in request.Players
                ?? throw new ProblemException(400, "Send 'players', a list of names and ratings.")
        )
        {
            Input.RequireRange("rating", player?.Rating, 0, Tournament.MaxScore);
            Enter(change, new(PlayerName.Require(player?.Name), player?.Rating ?? 0));
        }
    }

    public static void Amend(this TournamentChange change, Caller caller, int player, EntrantRequest request)
    {
        change.RequirePlayerOrDirector(caller, player);
        if (request.Name is not null)
            Rename(change, caller, player, PlayerName.Require(request.Name));
        if (request.Claimed == false)
            Unclaim(change, caller, player);
        if (request.Withdrawn == true)
            Withdraw(change, caller, player);
        if (request.Withdrawn == false)
            Reinstate(change, caller, player);
    }

    private static void Enter(TournamentChange change, Entrant entrant)
    {
        change.Tournament = change.Tournament.Enter(entrant);
        change.Notes.Add($"{Record.Mention(change.Tournament.Entrants.Length)} entered late.");
    }

    private static void Rename(TournamentChange change, Caller caller, int player, string name)
    {
        change.RequireDirector(caller);
        if (change.Programme.IsOnline && change.Tournament[player].IsAccount)
            throw new ProblemException(409, "An online player with an account bears its name.");
        change.Tournament = change.Tournament.Rename(player, name);
        change.Notes.Add($"The director renamed player {player}, now {Record.Mention(player)}.");
    }

    private static void Unclaim(TournamentChange change, Caller caller, int player)
    {
        change.RequireDirector(caller);
        if (change.Programme.IsOnline)
            throw new ProblemException(409, "An online player's games are their own. Withdraw them instead.");
        change.Tournament = change.Tournament.With(
            player,
            change.Tournament[player] with
            {
                PlayerId = null,
                IsAccount = false,
            }
        );
        change.Notes.Add($"The director let another phone claim {Record.Mention(player)}.");
    }

    // A file's players keep their numbers, which are its lines.
    private static void Withdraw(TournamentChange change, Caller caller, int player)
    {
        var tournament = change.Tournament;
        bool isListOpen = tournament.Rounds.IsEmpty && !change.Before.Row.IsImported;
        change.Tournament = isListOpen ? tournament.Remove(player) : tournament.Withdraw(player);
        string who = Record.Mention(player);
        change.Notes.Add(change.Before.IsDirectedBy(caller) ? $"The director withdrew {who}." : $"{who} withdrew.");
    }

    private static void Reinstate(TournamentChange change, Caller caller, int player)
    {
        RequireOpen(change, caller);
        change.Tournament = change.Tournament.Reinstate(player);
        change.Notes.Add($"{Record.Mention(player)} came back.");
    }

    private static void RequireOpen(TournamentChange change, Caller caller)
    {
        if (change.Before.IsDirectedBy(caller))
            return;
        if (change.Programme.IsOver(change.Tournament))
            throw new ProblemException(409, "This tournament is over.");
        if (!change.Programme.TakesEntries)
            throw new ProblemException(403, "Entries are closed. Ask the director.");
    }
}
