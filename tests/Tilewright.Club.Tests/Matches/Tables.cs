using Tilewright.Club.Matches;

namespace Tilewright.Club.Tests;

internal static class Tables
{
    public static readonly Instant Start = new(new(2030, 5, 17, 12, 0, 0, DateTimeKind.Utc));

    public static Lexicon Words { get; } = Lexicon.From(Lexicon.English.Where(word => word.Length <= 4));

    /// <summary>A match that began at <see cref="Start"/>. The first seat holds CATSQI?.</summary>
    public static Match Begun(
        TimeControl time,
        int seats = 2,
        ChallengeRule challenges = ChallengeRule.None,
        int opener = 0
    )
    {
        var bag = Bag.Parse("CATSQI?" + Bag.Shuffled(seed: 7).Without(Rack.Parse("CATSQI?")));
        var game = Game.Start(new(Words) { Challenges = challenges }, seats, bag).OpenedBy(opener);
        var match = new Match(new(GameMode.Friends) { Time = time, AllowsHints = true }, game);
        return Enumerable
            .Range(0, seats)
            .Aggregate(match, (table, seat) => table.Do(new TakeSeat(new($"p{seat}", "Guest")), Start));
    }

    public static Instant At(double seconds, double down = 0) =>
        new(Start.Utc.AddSeconds(seconds), TimeSpan.FromSeconds(down));

    public static Match Do(this Match match, Command command, Instant now) =>
        Assert.IsType<Applied>(match.Apply(command, now)).Match;

    public static TakeTurn Turn(this Match match, string move) =>
        new(match.Game.ToMove, match.Turns.Length, new WrittenMove(Move.Parse(move)));

    public static Match Play(this Match match, string move, double seconds) => match.Do(match.Turn(move), At(seconds));
}
