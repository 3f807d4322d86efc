using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Files;
using Tilewright.Club.Tournaments.Pairing;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>Makes tournaments, from a director's choices or from a tsh file.</summary>
internal sealed class TournamentSetup(TournamentStore store, ListPicker picker, WordLists lists, TimeProvider time)
{
    public const string Unnamed = "Club night";
    public const int MaxFileBytes = 256 << 10;

    private const int UsualRounds = 3;
    private const int Day = 86_400;

    /// <exception cref="ProblemException">A field is out of range, or belongs to the other kind of event.</exception>
    public async Task<StoredTournament> CreateAsync(NewTournamentRequest request, string directorId) =>
        await store.CreateAsync(await RowOfAsync(request, directorId), Tournament.Empty);

    /// <exception cref="ProblemException">The file is no division.</exception>
    public async Task<StoredTournament> ImportAsync(NewTournamentRequest request, byte[] content, string directorId)
    {
        var row = await RowOfAsync(request, directorId);
        try
        {
            var file = TshFile.Read(content);
            var tournament = file.IsPartlyPaired ? file.Tournament.FillLastRound(row.System) : file.Tournament;
            int? rounds = tournament.Rounds.IsEmpty ? row.RoundCount : request.Rounds ?? tournament.Rounds.Length;
            return await store.CreateAsync(row with { IsImported = true, RoundCount = rounds }, tournament, content);
        }
        catch (TournamentException problem)
        {
            throw new ProblemException(400, $"The file can't be used. {problem.Message}");
        }
    }

    private static GameSetup GamesOf(NewTournamentRequest request)
    {
        var club = ClockPreset.Club.Limits;
        int? clock = request.ClockSeconds ?? (request.TurnSeconds is null ? club.ClockSeconds : null);

        // A game that can't be lost on time could hold up every round after it.
        return GameSetup.Read(
            new(
                nameof(GameMode.Friends),
                Challenges: request.Challenges,
                ClockSeconds: clock,
                IncrementSeconds: request.IncrementSeconds,
                OvertimeSeconds: request.OvertimeSeconds ?? (clock is null ? null : club.OvertimeSeconds),
                TurnSeconds: request.TurnSeconds
            )
        );
    }

    private static void RequireFitFields(NewTournamentRequest request)
    {
        Input.RequireRange("rounds", request.Rounds, 1, Tournament.MaxRounds);
        Input.RequireRange("round_seconds", request.RoundSeconds, 1, Day);
        Input.RequireRange("break_seconds", request.BreakSeconds, 0, Day);
        Input.RequireRange("show_up_seconds", request.ShowUpSeconds, 1, 14 * Day);
        if (request.Online == true && request.RoundSeconds is not null)
            throw new ProblemException(
                400,
                "'round_seconds' is for games over the board. Online, give 'clock_seconds'."
            );
        var overTheBoard = new NewTournamentRequest(
            request.Name,
            request.Online,
            request.System,
            request.Rounds,
            request.Lexicon,
            request.RoundSeconds
        );
        if (request.Online != true && request != overTheBoard)
            throw new ProblemException(
                400,
                "Challenges, clocks, breaks and the time to show up need \"online\": true."
            );
    }

    private async Task<TournamentRow> RowOfAsync(NewTournamentRequest request, string directorId)
    {
        RequireFitFields(request);
        var system = Input.Choice<PairingSystem>("system", request.System?.Replace('-', '_')) ?? PairingSystem.Swiss;
        var games = GamesOf(request);
        var limits = games.Rules.Time;
        var list = picker.Pick(request.Lexicon);
        if (Rack.AllOf(list.Rules.TileSet).Count <= Rack.FullSize)
            throw new ProblemException(400, $"The {list.Rules.TileSet.Name} tiles are too few for two players.");
        await lists.KeepAsync(list.Rules.Lexicon);
        return new()
        {
            Id = PublicId.New(),
            Name = string.IsNullOrWhiteSpace(request.Name) ? Unnamed : PlayerName.Read(request.Name),
            DirectorId = directorId,
            CreatedAt = time.UtcNow,
            IsOnline = request.Online ?? false,
            System = system,
            RoundCount = request.Rounds ?? (system == PairingSystem.RoundRobin ? null : UsualRounds),
            TakesEntries = true,
            RoundSeconds = request.RoundSeconds ?? 3600,
            BreakSeconds = request.BreakSeconds ?? 60,
            ShowUpSeconds = request.ShowUpSeconds ?? 300,
            WordListId = list.Rules.Lexicon.Id,
            WordListName = list.InstalledName,
            Layout = list.Rules.Layout.ToString(),
            Challenges = games.Challenges,
            ClockSeconds = (int?)limits.Clock?.TotalSeconds,
            IncrementSeconds = (int)limits.Increment.TotalSeconds,
            OvertimeSeconds = (int?)limits.MaxOvertime?.TotalSeconds,
            TurnSeconds = (int?)limits.MaxTurn?.TotalSeconds,
        };
    }
}
