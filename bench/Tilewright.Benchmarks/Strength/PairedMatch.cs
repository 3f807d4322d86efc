namespace Tilewright.Benchmarks;

/// <summary>
/// Plays two players, each perhaps with parts turned off, in pairs of games with one bag and the seats swapped. Effort
/// is counted in rollouts, so a match gives one result on any machine.
/// </summary>
internal sealed class PairedMatch(Lexicon lexicon, string first, string second)
{
    private const long FirstSeed = 7_000_000;
    private const int WidestCloseGame = 50;
    private const int OtherDraws = 12;

    /// <summary>
    /// To play only the ends of close games, which experts have brought down to so many tiles in the bag.
    /// </summary>
    public int? FromBag { get; init; }

    public void Run(int games, TextWriter output)
    {
        Game[] starts = [.. Starts().Take(games / 2)];
        var pairs = new (double Won, double Luck, double Spread)[starts.Length];
        Workers.Run(
            starts.Length,
            Environment.ProcessorCount,
            () =>
                (
                    Players: new[] { Players.Read(first, lexicon), Players.Read(second, lexicon) },
                    Luck: new Luck(lexicon, OtherDraws)
                ),
            (tools, pair) => pairs[pair] = Play(starts[pair], tools.Players, tools.Luck, (ulong)pair),
            CancellationToken.None
        );
        output.WriteLine(
            $"{first} against {second}, {2 * pairs.Length:N0} games: "
                + $"won {Mean.Of([.. pairs.Select(pair => pair.Won)])}%, "
                + $"or {Mean.Of([.. pairs.Select(pair => pair.Won - pair.Luck)])}% without the luck of the draws, "
                + $"by {Mean.Of([.. pairs.Select(pair => pair.Spread)])} points"
        );
    }

    private static (double, double, double) Play(Game start, ComputerPlayer[] players, Luck luck, ulong seed)
    {
        double won = 0;
        double lucky = 0;
        double spread = 0;
        for (int seat = 0; seat < 2; seat++)
        {
            var game = start;
            while (!game.IsOver)
                game = game.Play(players[game.ToMove ^ seat].Choose(game).Move).OrThrow();
            int lead = game.Players[seat].Score - game.Players[1 - seat].Score;
            won += 25 + 25 * Math.Sign(lead);
            spread += lead / 2.0;

            // Measuring luck takes longer than a game between players who don't search.
            if (Array.Exists(players, player => player.Level == Level.Master))
                lucky += (seat == 0 ? 50 : -50) * luck.Of(game, start.TurnCount, new(seed));
        }
        return (won, lucky, spread);
    }

    private IEnumerable<Game> Starts()
    {
        var expert = new ComputerPlayer(lexicon);
        for (long seed = FirstSeed; ; seed++)
        {
            var game = Game.Start(new(lexicon), 2, Bag.Shuffled(seed, lexicon.TileSet));
            while (!game.IsOver && game.Bag.Count > FromBag)
                game = game.Play(expert.Choose(game).Move).OrThrow();
            if (
                !game.IsOver
                && game.Bag.Count > 0
                && Math.Abs(game.Players[0].Score - game.Players[1].Score) <= WidestCloseGame
            )
                yield return game;
        }
    }
}
