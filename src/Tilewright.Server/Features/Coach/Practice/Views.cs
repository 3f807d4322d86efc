using System.ComponentModel;
using Tilewright.Server.Features.Games;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>A position to find the best move in: a puzzle, or a turn of a review to try again.</summary>
internal sealed record ExerciseView(string Id, string Title, string Prompt, string Lexicon)
{
    public required EquipmentView Equipment { get; init; }

    public required IReadOnlyList<PlacementView> Tiles { get; init; }

    public required IReadOnlyList<string> Rack { get; init; }

    /// <summary>The other player's tiles, once the bag is empty.</summary>
    public required IReadOnlyList<string> OtherRack { get; init; }

    public required IReadOnlyList<int> Scores { get; init; }

    public required int Bag { get; init; }

    /// <summary>The review that it comes from, if any.</summary>
    public required string? Review { get; init; }

    public required int? Turn { get; init; }

    public required PuzzleTheme? Theme { get; init; }

    public required double? Rating { get; init; }

    public required double? PlayerRating { get; init; }
}

/// <summary>A hint, with the squares that it points at.</summary>
internal sealed record CueView(string Text, IReadOnlyList<string> Squares, bool IsLast);

/// <summary>What a try came to. The answers show once it is solved or given up.</summary>
internal sealed record TryView(bool Solved, string Message, TurnGrade? Grade, IReadOnlyList<MoveView> Answers)
{
    public required SolverChangeView? Rating { get; init; }
}

internal sealed record SolverChangeView(double Before, double After);

internal sealed record CueRequest([property: Description("Which hint: 1, 2 or 3. Each tells more.")] int? Number);

internal sealed record PlayOnRequest(
    [property: Description("The computer's level; by default that of the game's opponent, or club.")]
        string? Level = null
) : MoveRequest;
