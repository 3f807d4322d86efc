using System.Numerics;

namespace Tilewright;

/// <summary>
/// Plays as people do: from a limited vocabulary, and taking the best of the plays that it happens to notice. A play is
/// easier to miss the more tiles it takes and the more words it forms across its line.
/// </summary>
internal sealed class HumanLikePlayer
{
    private readonly Habits habits;
    private readonly StaticPlayer player;

    public HumanLikePlayer(Lexicon lexicon, Level level, Leaves? leaves)
    {
        habits = level switch
        {
            Level.Beginner => new(Notice: 0.16, PerTile: 0.72, PerCrossWord: 0.3, ExchangeMargin: null),
            Level.Casual => new(Notice: 0.4, PerTile: 0.8, PerCrossWord: 0.5, ExchangeMargin: null),
            _ => new(Notice: 0.22, PerTile: 0.87, PerCrossWord: 0.7, ExchangeMargin: 5),
        };
        player = new(
            Vocabulary.Of(lexicon, level),
            habits.ExchangeMargin is null ? null : leaves ?? Leaves.For(lexicon)
        );
    }

    public RatedMove Choose(Position position, bool mayExchange, ulong seed)
    {
        foreach (char character in position.ToString())
            seed = SplitMix.Derive(seed, character);
        var random = new SplitMix(seed);
        var ranked = player.RankAll(position, mayExchange);
        var board = player.Generator.Search.Board;
        Decision? exchange = null;
        Decision? noticed = null;
        Decision? easiest = null;
        double easiestChance = 0;
        foreach (var decision in ranked)
        {
            if (decision.Play.Length == 0)
            {
                exchange ??= decision;
                continue;
            }
            uint squares = board.NewSquares(decision.Play);
            double chance = habits.ChanceOfNoticing(
                BitOperations.PopCount(squares),
                BitOperations.PopCount(squares & board.Crossed(decision.Play.Line))
            );
            if (chance > easiestChance)
            {
                easiest = decision;
                easiestChance = chance;
            }
            if (random.Fraction() >= chance)
                continue;
            noticed = decision;
            break;
        }

        // Someone who has noticed nothing keeps looking until they find something.
        var play = noticed ?? easiest;
        bool exchanges = play is null || exchange?.Equity > play.Value.Equity + habits.ExchangeMargin * Equity.PerPoint;
        return player.Describe((exchanges ? exchange : play)!.Value);
    }

    /// <param name="Notice">The chance of noticing a play of up to three tiles that forms one word.</param>
    /// <param name="PerTile">What each further tile multiplies that by.</param>
    /// <param name="PerCrossWord">What each further word multiplies it by.</param>
    /// <param name="ExchangeMargin">
    /// How many points better an exchange must be; null for a player who ignores leaves and exchanges only when stuck.
    /// </param>
    private sealed record Habits(double Notice, double PerTile, double PerCrossWord, int? ExchangeMargin)
    {
        public double ChanceOfNoticing(int tiles, int crossWords) =>
            Notice * Math.Pow(PerTile, Math.Max(0, tiles - 3)) * Math.Pow(PerCrossWord, crossWords);
    }
}
