using System.Collections.Immutable;

namespace Tilewright.Club.Tournaments;

/// <summary>
/// One division's players and rounds. <see cref="Entries"/>, <see cref="Pairings"/> and <see cref="Results"/> give the
/// next tournament from it, and <see cref="Standings"/> ranks it. Players and rounds count from 1.
/// </summary>
internal sealed record Tournament(ImmutableArray<Entrant> Entrants, ImmutableArray<Round> Rounds)
{
    public const int MaxEntrants = 1000;
    public const int MaxRounds = 200;
    public const int MaxScore = 9999;

    public static Tournament Empty { get; } = new([], []);

    public IEnumerable<int> Numbers => Enumerable.Range(1, Entrants.Length);

    public IEnumerable<int> Active => Numbers.Where(number => this[number].IsActive);

    /// <summary>The first round with a game still to decide, or else the last; 0 before any is paired.</summary>
    public int CurrentRound => Math.Min(Rounds.TakeWhile(round => round.IsComplete).Count() + 1, Rounds.Length);

    public bool IsComplete => Rounds.All(round => round.IsComplete);

    /// <exception cref="TournamentException">There is no such player.</exception>
    public Entrant this[int number] =>
        Entrants.ElementAtOrDefault(number - 1) ?? throw new TournamentException($"There is no player {number}.");

    /// <exception cref="TournamentException">There is no such round.</exception>
    public Round RoundAt(int number) =>
        Rounds.ElementAtOrDefault(number - 1) ?? throw new TournamentException($"Round {number} is not paired.");

    /// <summary>The number of the entrant that a guest or an account stands for.</summary>
    public int? NumberOf(string? playerId) =>
        playerId is null
            ? null
            : Numbers.Cast<int?>().FirstOrDefault(number => this[number!.Value].PlayerId == playerId);

    public Tournament With(int number, Entrant entrant) =>
        this with
        {
            Entrants = Entrants.SetItem(number - 1, entrant),
        };

    public Tournament With(int number, Round round) => this with { Rounds = Rounds.SetItem(number - 1, round) };

    /// <summary>The tournament as it stood before a round.</summary>
    public Tournament Before(int round) => this with { Rounds = Rounds[..(round - 1)] };
}
