using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Pairing;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>Who may pair, start and score a round, and what the record says of it.</summary>
internal static class RoundDesk
{
    public static void Replan(this TournamentChange change, Caller caller, ProgrammeRequest request)
    {
        change.RequireDirector(caller);
        var was = change.Programme;
        Input.RequireRange(
            "rounds",
            request.Rounds,
            Math.Max(1, change.Tournament.Rounds.Length),
            Tournament.MaxRounds
        );
        var system = Input.Choice<PairingSystem>("system", request.System?.Replace('-', '_')) ?? was.System;
        change.Programme = was with
        {
            System = system,
            Rounds = request.Rounds ?? (system == was.System ? was.Rounds : was.RoundsOf(change.Tournament)),
            TakesEntries = request.TakesEntries ?? was.TakesEntries,
        };
        string rounds = Printable.Count(change.Programme.RoundsOf(change.Tournament), "round");
        string entries = change.Programme.TakesEntries ? "open" : "closed";
        change.Notes.Add($"The director set {rounds}, pairing by {SystemNames.Of(system)}, with entries {entries}.");
    }

    /// <summary>Pairs the round of this number, unless it is paired already.</summary>
    public static void Pair(this TournamentChange change, Caller caller, int round)
    {
        change.RequireDirector(caller);
        int next = change.Tournament.Rounds.Length + 1;
        if (round < 1 || round > next)
            throw new ProblemException(409, $"The next round is {next}, not {round}.");
        if (round < next)
            return;
        change.Tournament = change.Programme.PairNext(change.Tournament, change.Now);
        change.Notes.Add($"The director paired round {round}.");
    }

    public static void Start(this TournamentChange change, Caller caller, int round)
    {
        change.RequireDirector(caller);
        change.Tournament = change.Programme.Start(change.Tournament, round, change.Now);
        change.Notes.Add($"The director started round {round}.");
    }

    public static void Repair(this TournamentChange change, Caller caller, int number, PairingRequest request)
    {
        change.RequireDirector(caller);
        var tournament = change.Tournament;
        var round = tournament.RoundAt(number);
        if (number != tournament.Rounds.Length)
            throw new ProblemException(409, $"Only the last round, {tournament.Rounds.Length}, can be paired again.");

        // Over the board, only the director knows who has sat down once the clock runs.
        bool isInPlay = !change.Programme.IsOnline && round.StartedAt is not null;
        var system = change.Programme.System;
        change.Tournament = request switch
        {
            (null, null, null, null) => tournament.Repair(system, table => isInPlay || change.HasBegun(table)),
            ({ } player, { } opponent, null, null) => tournament.PairByHand(player, opponent, system, change.HasBegun),
            ({ } player, null, { } spread, null) => tournament.GiveBye(player, spread, system, change.HasBegun),
            ({ } player, null, null, true) => tournament.Release(player),
            _ => throw new ProblemException(
                400,
                "Send 'player' with one of 'opponent', 'bye_spread' and 'release', or nothing."
            ),
        };
        string deed = request switch
        {
            { Player: null } => $"paired round {number} again",
            { Player: { } player, Release: true } => $"left {Record.Mention(player)} to the system in round {number}",
            _ => $"changed round {number} by hand",
        };
        change.Notes.Add($"The director {deed}. {Record.Differences(round, change.Tournament.RoundAt(number))}");
    }

    /// <summary>The director's word is the result. A player's waits for the opponent's.</summary>
    public static void Decide(this TournamentChange change, Caller caller, int round, int player, ResultRequest request)
    {
        change.RequirePlayerOrDirector(caller, player);
        var outcome = Input.Choice<TableOutcome>("outcome", request.Outcome);
        if (!change.Before.IsDirectedBy(caller))
        {
            if (change.Programme.IsOnline || request is not ({ } score, { } opponentScore, null))
                throw new ProblemException(403, "A player can only give both scores of a game over the board.");
            change.Tournament = change.Tournament.Report(round, player, score, opponentScore);
        }
        else if (request is ({ } spread, null, null) && change.Tournament.RoundAt(round).ByeOf(player) is { } bye)
        {
            change.Tournament = change.Tournament.SetByeSpread(round, player, spread);
            change.Notes.Add(
                $"The director made the bye of {Record.Mention(player)} in round {round} "
                    + $"worth {spread}, from {bye.Spread ?? 0}."
            );
        }
        else
        {
            Rule(change, round, player, request, outcome);
        }
    }

    private static void Rule(
        TournamentChange change,
        int round,
        int player,
        ResultRequest request,
        TableOutcome? outcome
    )
    {
        var tournament = change.Tournament;
        var before = tournament.RequireTable(round, player);
        if (outcome == TableOutcome.Unplayed && change.Programme.IsOnline && round != tournament.Rounds.Length)
            throw new ProblemException(409, "Only a game of the last round can be played again.");
        change.Tournament = (request.Score, request.OpponentScore, outcome) switch
        {
            ({ } score, { } opponentScore, null) => tournament.Score(round, player, score, opponentScore),
            (null, null, TableOutcome.Unplayed) => before.IsDecided
                ? tournament.ClearResult(round, player)
                : tournament,
            (null, null, not null) => tournament.ForfeitGame(
                round,
                player,
                both: outcome == TableOutcome.DoubleForfeit
            ),
            _ => throw new ProblemException(400, "Send 'score' and 'opponent_score', or else 'outcome'."),
        };
        string result = Record.ResultOf(change.Tournament.RequireTable(round, player));
        change.Notes.Add(
            before.IsDecided
                ? $"The director corrected round {round}: {result}. Before: {Record.ResultOf(before)}."
                : $"The director entered round {round}: {result}."
        );
    }
}
