using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage.Rows;

/// <summary>A day's puzzle. With its turns, it is the whole deal.</summary>
internal sealed record PuzzleRow(DateOnly Day, string WordListId, string Layout);

/// <summary>The rack that everyone gets on a turn, and the play that then goes on the board.</summary>
internal sealed record PuzzleTurnRow(DateOnly Day, int Number, string Rack, string TopPlay, int TopScore);

/// <summary>A player's one try at a day's puzzle. It is one row, so that it can change hands whole.</summary>
/// <param name="PlayerId">Whose it is.</param>
/// <param name="Day">The puzzle's day.</param>
/// <param name="TurnCount">How many turns they have made. A turn is stored only on the count that it saw.</param>
/// <param name="Turns">A line for each: its score, a space and its move.</param>
/// <param name="Score">The total of those scores.</param>
/// <param name="FinishedAt">When the last turn was made.</param>
internal sealed record PuzzleEntryRow(
    string PlayerId,
    DateOnly Day,
    int TurnCount,
    string Turns,
    int Score,
    DateTime? FinishedAt
);

/// <summary>The keys and indexes of the tables of puzzles.</summary>
internal static class PuzzleTables
{
    public static void Configure(ModelBuilder model)
    {
        var puzzles = model.Entity<PuzzleRow>();
        puzzles.HasKey(puzzle => puzzle.Day);
        puzzles
            .HasOne<WordListRow>()
            .WithMany()
            .HasForeignKey(puzzle => puzzle.WordListId)
            .OnDelete(DeleteBehavior.Restrict);
        puzzles.HasMany<PuzzleTurnRow>().WithOne().HasForeignKey(turn => turn.Day);
        puzzles.HasMany<PuzzleEntryRow>().WithOne().HasForeignKey(entry => entry.Day);

        model.Entity<PuzzleTurnRow>().HasKey(turn => new { turn.Day, turn.Number });
        model.Entity<PuzzleEntryRow>().HasKey(entry => new { entry.PlayerId, entry.Day });
        model.Entity<PuzzleEntryRow>().HasIndex(entry => new { entry.Day, entry.Score });
    }
}
