using System.ComponentModel;
using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Pairing;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Tournaments.Store;

namespace Tilewright.Server.Features.Tournaments.Views;

/// <summary>A tournament as one caller sees it. Players are given by their numbers.</summary>
internal sealed record TournamentView(
    string Id,
    int Revision,
    string Name,
    GameStatus Status,
    bool Online,
    PairingSystem System,
    [property: Description("How many rounds are planned.")] int Rounds,
    [property: Description("How many have been paired.")] int Paired,
    bool TakesEntries,
    [property: Description("The id of its word list.")] string Lexicon,
    [property: Description("Online: what its games are played under.")] TournamentRulesView? Rules,
    [property: Description("By wins and then spread.")] IReadOnlyList<EntrantView> Standings,
    [property: Description("The first round with a game to decide, or else the last.")] RoundView? Round,
    [property: Description("The caller's number, if they play.")] int? You,
    [property: Description("Whether the caller directs it.")] bool Director
)
{
    public static TournamentView Of(StoredTournament stored, Caller caller, Instant now)
    {
        var row = stored.Row;
        var tournament = stored.Tournament;
        var rules = new TournamentRulesView(
            row.Challenges,
            row.ClockSeconds,
            row.IncrementSeconds,
            row.OvertimeSeconds,
            row.TurnSeconds,
            row.ShowUpSeconds
        );
        return new(
            row.Id,
            row.Revision,
            row.Name,
            StatusOf(stored),
            row.IsOnline,
            row.System,
            stored.Programme.RoundsOf(tournament),
            tournament.Rounds.Length,
            row.TakesEntries,
            row.WordListId,
            row.IsOnline ? rules : null,
            [.. stored.Ranked.Select(standing => EntrantView.Of(standing, tournament[standing.Number]))],
            tournament.Rounds.IsEmpty ? null : RoundView.Of(stored, tournament.CurrentRound, now),
            tournament.NumberOf(caller.PlayerId),
            stored.IsDirectedBy(caller)
        );
    }

    private static GameStatus StatusOf(StoredTournament stored)
    {
        if (stored.Tournament.Rounds.IsEmpty)
            return GameStatus.Waiting;
        return stored.Programme.IsOver(stored.Tournament) ? GameStatus.Finished : GameStatus.Playing;
    }
}

internal sealed record TournamentRulesView(
    ChallengeRule Challenges,
    int? ClockSeconds,
    int IncrementSeconds,
    int? OvertimeSeconds,
    int? TurnSeconds,
    int ShowUpSeconds
);

internal sealed record EntrantView(
    int Number,
    string Name,
    int Rating,
    int Rank,
    double Wins,
    double Losses,
    int Spread,
    bool Withdrawn,
    [property: Description("Whether a guest or an account has this name.")] bool Claimed
)
{
    public static EntrantView Of(EntrantRecord standing, Entrant entrant) =>
        new(
            standing.Number,
            entrant.Name,
            entrant.Rating,
            standing.Rank,
            standing.Wins,
            standing.Losses,
            standing.Spread,
            !entrant.IsActive,
            entrant.PlayerId is not null
        );
}

/// <summary>A line of the record.</summary>
internal sealed record TournamentNoteView(DateTime At, string Text);
