using Microsoft.EntityFrameworkCore;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Server.Storage.Rows;

/// <summary>How a tournament is run, and what its games are played with.</summary>
internal sealed record TournamentRow
{
    public required string Id { get; init; }

    /// <summary>How many times it has changed. A change is stored only on top of the revision that it saw.</summary>
    public int Revision { get; init; }

    public required string Name { get; init; }

    public required string DirectorId { get; init; }

    public required DateTime CreatedAt { get; init; }

    public bool IsOnline { get; init; }

    /// <summary>Whether it has a <see cref="TournamentFileRow"/>.</summary>
    public bool IsImported { get; init; }

    public PairingSystem System { get; init; }

    public int? RoundCount { get; init; }

    public bool TakesEntries { get; init; }

    public int RoundSeconds { get; init; }

    public int BreakSeconds { get; init; }

    public int ShowUpSeconds { get; init; }

    public required string WordListId { get; init; }

    public string? WordListName { get; init; }

    public required string Layout { get; init; }

    public ChallengeRule Challenges { get; init; }

    public int? ClockSeconds { get; init; }

    public int IncrementSeconds { get; init; }

    public int? OvertimeSeconds { get; init; }

    public int? TurnSeconds { get; init; }
}

/// <summary>
/// The tsh file that a tournament began as, to the byte, for the fields that only its association reads.
/// </summary>
internal sealed record TournamentFileRow(string TournamentId, byte[] Content);

internal sealed record EntrantRow(
    string TournamentId,
    int Number,
    string Name,
    int Rating,
    int? AbsentSpread,
    string? PlayerId,
    bool IsAccount
);

internal sealed record RoundRow(string TournamentId, int Number, DateTime? StartedAt, DateTime? DueAt);

/// <summary>A <see cref="RoundTable"/> of a round.</summary>
internal sealed record RoundTableRow(string TournamentId, int Round, int Number, int First, int Second)
{
    public int? FirstScore { get; init; }

    public int? SecondScore { get; init; }

    public Forfeit Forfeit { get; init; }

    public int? ReportedBy { get; init; }

    public int ReportedFirstScore { get; init; }

    public int ReportedSecondScore { get; init; }

    public bool IsManual { get; init; }

    public bool IsOrderKnown { get; init; }

    public string? GameId { get; init; }
}

internal sealed record ByeRow(string TournamentId, int Round, int Player, int? Spread, bool IsManual);

/// <summary>A line of a tournament's record. It has <c>{3}</c> for player 3, so that it keeps no name.</summary>
internal sealed record TournamentNoteRow(string TournamentId, int Revision, DateTime MadeAt, string Text);

/// <summary>The keys and indexes of the tables of tournaments.</summary>
internal static class TournamentTables
{
    public static void Configure(ModelBuilder model)
    {
        var tournaments = model.Entity<TournamentRow>();
        tournaments.HasIndex(tournament => tournament.DirectorId);
        tournaments
            .HasOne<WordListRow>()
            .WithMany()
            .HasForeignKey(tournament => tournament.WordListId)
            .OnDelete(DeleteBehavior.Restrict);
        tournaments.HasOne<TournamentFileRow>().WithOne().HasForeignKey<TournamentFileRow>(file => file.TournamentId);
        tournaments.HasMany<EntrantRow>().WithOne().HasForeignKey(entrant => entrant.TournamentId);
        tournaments.HasMany<RoundRow>().WithOne().HasForeignKey(round => round.TournamentId);
        tournaments.HasMany<RoundTableRow>().WithOne().HasForeignKey(table => table.TournamentId);
        tournaments.HasMany<ByeRow>().WithOne().HasForeignKey(bye => bye.TournamentId);
        tournaments.HasMany<TournamentNoteRow>().WithOne().HasForeignKey(note => note.TournamentId);

        model.Entity<TournamentFileRow>().HasKey(file => file.TournamentId);
        model.Entity<EntrantRow>().HasKey(entrant => new { entrant.TournamentId, entrant.Number });
        model.Entity<EntrantRow>().HasIndex(entrant => entrant.PlayerId);
        model.Entity<RoundRow>().HasKey(round => new { round.TournamentId, round.Number });
        model
            .Entity<RoundTableRow>()
            .HasKey(table => new
            {
                table.TournamentId,
                table.Round,
                table.Number,
            });
        model
            .Entity<ByeRow>()
            .HasKey(bye => new
            {
                bye.TournamentId,
                bye.Round,
                bye.Player,
            });
        model.Entity<TournamentNoteRow>().HasKey(note => new { note.TournamentId, note.Revision });
        model.Entity<GameRow>().HasIndex(game => game.TournamentId).HasFilter("\"TournamentId\" IS NOT NULL");
    }
}
