using System.Collections.Immutable;

namespace Tilewright.Club.Tournaments;

/// <summary>A round, in which each player has at most one table or bye.</summary>
internal sealed record Round(ImmutableArray<RoundTable> Tables, ImmutableArray<Bye> Byes)
{
    public static Round Empty { get; } = new([], []);

    /// <summary>When its clock started, or its games were dealt.</summary>
    public DateTime? StartedAt { get; init; }

    /// <summary>When it starts by itself, in service time.</summary>
    public DateTime? DueAt { get; init; }

    public bool IsComplete => Tables.All(table => table.IsDecided);

    public IEnumerable<int> Players =>
        Tables.SelectMany(table => (int[])[table.First, table.Second]).Concat(Byes.Select(bye => bye.Player));

    public RoundTable? TableOf(int player) => Tables.FirstOrDefault(table => table.Seats(player));

    public Bye? ByeOf(int player) => Byes.FirstOrDefault(bye => bye.Player == player);

    /// <summary>The round with this in place of the table of the same number.</summary>
    public Round With(RoundTable changed) =>
        this with
        {
            Tables = [.. Tables.Select(table => table.Number == changed.Number ? changed : table)],
        };

    public Round With(Bye bye) => this with { Byes = Byes.RemoveAll(other => other.Player == bye.Player).Add(bye) };

    /// <summary>The round with more pairs, which take the lowest free tables.</summary>
    public Round Seating(IEnumerable<(int First, int Second)> pairs)
    {
        var free = Enumerable.InfiniteSequence(1, 1).Except(Tables.Select(table => table.Number));
        var added = pairs.Zip(free, (pair, number) => new RoundTable(number, pair.First, pair.Second));
        return this with { Tables = [.. Tables.Concat(added).OrderBy(table => table.Number)] };
    }
}
