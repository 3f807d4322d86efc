using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Pages;

/// <summary>The character that the pages give a computer's level. Its face is the sprite of the level's name.</summary>
/// <param name="Level">How it plays.</param>
/// <param name="Name">What it is called.</param>
/// <param name="Strength">Its strength in a word or two.</param>
/// <param name="Line">What it says of its own play.</param>
/// <param name="OnWinning">What it says when it has won.</param>
/// <param name="OnLosing">What it says when it has lost.</param>
internal sealed record Opponent(
    Level Level,
    string Name,
    string Strength,
    string Line,
    string OnWinning,
    string OnLosing
)
{
    public string Id => Api.NameOf(Level);
}

internal static class Opponents
{
    /// <summary>Whom a newcomer meets.</summary>
    public const Level Default = Level.Casual;

    /// <summary>From the weakest to the strongest.</summary>
    public static IReadOnlyList<Opponent> All { get; } =
    [
        new(
            Level.Beginner,
            "Pip",
            "Beginner",
            "I know lots of words! Mostly little ones.",
            "I won? I won! Can we go again?",
            "You know such long words. Again!"
        ),
        new(
            Level.Casual,
            "Bramble",
            "Casual",
            "A pot of tea and a friendly game?",
            "What a lovely game. Another cup?",
            "Well played, dear. I’ll put the kettle on."
        ),
        new(
            Level.Club,
            "Miso",
            "Club player",
            "I know every two-letter word. Do you?",
            "It’s the little words that do it.",
            "I was only napping. Best of three?"
        ),
        new(
            Level.Greedy,
            "Nutmeg",
            "Strong",
            "I take the top score. Every single turn.",
            "Points! All mine!",
            "But I took every point I could carry!"
        ),
        new(
            Level.Expert,
            "Juniper",
            "Expert",
            "I’m already thinking about my next rack.",
            "All according to plan.",
            "Outfoxed. That doesn’t happen often."
        ),
        new(
            Level.Strategist,
            "Flint",
            "Strategist",
            "You see a word. I see the whole board.",
            "You left a lane open. I noticed.",
            "I shut every door, and you found the window."
        ),
        new(
            Level.Master,
            "Umber",
            "Master",
            "I have seen how this ends. Shall we?",
            "As I foresaw. You made me work for it.",
            "Now that, I did not foresee."
        ),
    ];

    public static string Json { get; } = Api.Serialize(All);
}
