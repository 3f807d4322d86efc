namespace Tilewright.Engine.Tests;

/// <summary>Games with the tiles in a chosen order.</summary>
internal static class Deal
{
    /// <param name="tiles">The whole bag, with spaces where they help the reader.</param>
    /// <param name="players">How many sit down.</param>
    /// <param name="challenges">The house rule.</param>
    public static Game Of(string tiles, int players = 2, ChallengeRule challenges = ChallengeRule.None) =>
        Game.Start(new(Lexicon.English) { Challenges = challenges }, players, Bag.Parse(tiles.Replace(" ", "")));

    public static Game After(this Game game, params string[] moves) =>
        moves.Aggregate(game, (before, move) => before.Play(move).OrThrow());

    public static int[] Scores(this Game game) => [.. game.Players.Select(player => player.Score)];

    public static Rejection Refusal(this Outcome outcome) => Assert.IsType<Rejected>(outcome).Reason;
}
