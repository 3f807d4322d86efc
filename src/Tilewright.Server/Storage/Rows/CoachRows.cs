using Microsoft.EntityFrameworkCore;
using Tilewright.Club.Study;

namespace Tilewright.Server.Storage.Rows;

/// <summary>The review of the game or the upload that has the same id.</summary>
/// <param name="Id">Whose review it is.</param>
/// <param name="AskedMs">When someone last waited for it.</param>
/// <param name="Format">The version of its content.</param>
/// <param name="Content">Gzipped JSON, once it is whole. It never changes after that.</param>
internal sealed record ReviewRow(string Id, long AskedMs, int Format, byte[]? Content);

/// <summary>A turn of a review that is still growing, as JSON.</summary>
internal sealed record ReviewTurnRow(string ReviewId, int Number, string Json);

/// <summary>A record that a player brought, as they sent it.</summary>
internal sealed record UploadRow(string Id, string PlayerId, string Hash, string FileName, DateTime UploadedAt)
{
    public required string WordListId { get; init; }

    public required string Layout { get; init; }

    /// <summary>The players and their scores, for a list.</summary>
    public required string Title { get; init; }

    /// <summary>What to say if the record names another list than the one it is judged by.</summary>
    public string? Notice { get; init; }

    /// <summary>Which of its players is the one who brought it, if they have said.</summary>
    public int? Seat { get; init; }

    public required byte[] Record { get; init; }
}

/// <summary>What a review says of one person. Its key lets a game teach them only once.</summary>
internal sealed record LessonRow(string ReviewId, int Seat, string PlayerId, DateTime PlayedAt)
{
    public double Accuracy { get; init; }

    public int MissedBingos { get; init; }

    public double? Luck { get; init; }

    /// <summary>The spread given up with the bag empty, if the game got so far.</summary>
    public double? EndgameLost { get; init; }

    /// <summary>What each cause of mistakes cost, as a JSON object.</summary>
    public required string Costs { get; init; }
}

/// <summary>A puzzle, from self-play for everyone or from a game for its player alone.</summary>
internal sealed record ExerciseRow(string Id, string WordListId, string Cgp, PuzzleTheme Theme, string Answers)
{
    public string? PlayerId { get; init; }

    public string? ReviewId { get; init; }

    public double Rating { get; init; }

    public double Deviation { get; init; }

    public double Volatility { get; init; }
}

/// <summary>
/// A player's go at a puzzle. It has its points, from 0 to 1, once they have made a move or given up.
/// </summary>
internal sealed record ExerciseTryRow(string PlayerId, string ExerciseId, int Hints, double? Points);

/// <summary>A player's rating at puzzles.</summary>
internal sealed record SolverRow(
    string PlayerId,
    double Rating,
    double Deviation,
    double Volatility,
    int Tries,
    DateTime RatedAt
);

/// <summary>A <see cref="Card"/>. New ones are asked in the order of their places.</summary>
internal sealed record CardRow(string PlayerId, CardKind Kind, string Lexicon, string Letters)
{
    public int Streak { get; init; }

    public long DueMs { get; init; }

    public long ChangedMs { get; init; }

    public bool Missed { get; init; }

    public double? Stability { get; init; }

    public double? Difficulty { get; init; }

    public long Place { get; init; }
}

/// <summary>The keys and indexes of the coach's tables.</summary>
internal static class CoachTables
{
    public static void Configure(ModelBuilder model)
    {
        model.Entity<ReviewRow>().HasMany<ReviewTurnRow>().WithOne().HasForeignKey(turn => turn.ReviewId);
        model.Entity<ReviewRow>().HasMany<LessonRow>().WithOne().HasForeignKey(lesson => lesson.ReviewId);
        model.Entity<ReviewTurnRow>().HasKey(turn => new { turn.ReviewId, turn.Number });
        model.Entity<UploadRow>().HasIndex(upload => new { upload.PlayerId, upload.Hash });
        model.Entity<LessonRow>().HasKey(lesson => new { lesson.ReviewId, lesson.Seat });
        model.Entity<LessonRow>().HasIndex(lesson => new { lesson.PlayerId, lesson.PlayedAt });

        model.Entity<ExerciseRow>().HasIndex(exercise => new { exercise.PlayerId, exercise.WordListId });
        model
            .Entity<ExerciseRow>()
            .HasOne<ReviewRow>()
            .WithMany()
            .HasForeignKey(exercise => exercise.ReviewId)
            .OnDelete(DeleteBehavior.Cascade);
        model.Entity<ExerciseRow>().HasMany<ExerciseTryRow>().WithOne().HasForeignKey(go => go.ExerciseId);
        model.Entity<ExerciseTryRow>().HasKey(go => new { go.PlayerId, go.ExerciseId });
        model.Entity<SolverRow>().HasKey(solver => solver.PlayerId);

        model
            .Entity<CardRow>()
            .HasKey(card => new
            {
                card.PlayerId,
                card.Kind,
                card.Lexicon,
                card.Letters,
            });
        model
            .Entity<CardRow>()
            .HasIndex(card => new
            {
                card.PlayerId,
                card.DueMs,
                card.Place,
            });
    }
}
