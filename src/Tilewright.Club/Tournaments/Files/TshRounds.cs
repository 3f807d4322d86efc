namespace Tilewright.Club.Tournaments.Files;

/// <summary>Turns the players' lines of a tsh file into rounds, once they are seen to agree.</summary>
internal static class TshRounds
{
    /// <exception cref="TournamentException">The lines disagree.</exception>
    public static Tournament Read(TshLine[] lines, List<string> warnings)
    {
        foreach (var (index, line) in lines.Index())
            Check(line, index + 1, lines.Length);
        var entrants = lines.Select(line => new Entrant(line.Name, line.Rating) { AbsentSpread = line.AbsentSpread });
        int count = lines.Select(line => line.Opponents.Length).DefaultIfEmpty().Max();
        var rounds = Enumerable.Range(0, count).Select(index => RoundAt(index, lines, warnings));
        return new([.. entrants], [.. rounds]);
    }

    private static void Check(TshLine line, int number, int players)
    {
        if (line.Opponents.Length > Tournament.MaxRounds)
            throw TshLine.Fault(line.Place, $"has more than the limit of {Tournament.MaxRounds} rounds");
        if (line.Scores.Length > line.Opponents.Length)
            throw TshLine.Fault(
                line.Place,
                $"has {Printable.Count(line.Scores.Length, "score")} for "
                    + Printable.Count(line.Opponents.Length, "opponent")
            );
        foreach (var (index, opponent) in line.Opponents.Index())
        {
            if (opponent == number)
                throw TshLine.Fault(line.Place, $"has {line.Name} as their own opponent in round {index + 1}");
            if (opponent > players)
                throw TshLine.Fault(
                    line.Place,
                    $"has opponent {opponent} in round {index + 1}, but the file has "
                        + Printable.Count(players, "player")
                );
        }
    }

    private static Round RoundAt(int index, TshLine[] lines, List<string> warnings)
    {
        List<RoundTable> tables = [];
        List<Bye> byes = [];
        for (int number = 1; number <= lines.Length; number++)
        {
            var line = lines[number - 1];
            if (At(line.Opponents, index) is not { } opponent)
                continue;
            if (opponent == 0)
            {
                byes.Add(new(number, At(line.Scores, index)));
                continue;
            }

            var other = lines[opponent - 1];
            if (At(other.Opponents, index) != number)
                throw Disagreement(index, line, other);
            if (number < opponent)
                tables.Add(TableOf(tables.Count + 1, index, number, opponent, lines));
            if (index < line.Scores.Length && index >= other.Scores.Length)
                warnings.Add(
                    $"Line {line.Place} has a score for round {index + 1}, and its opponent on line {other.Place} "
                        + "has none, so that game does not count yet."
                );
        }
        return new([.. tables], [.. byes]);
    }

    private static RoundTable TableOf(int table, int index, int one, int other, TshLine[] lines)
    {
        bool oneStarts = At(lines[one - 1].Order, index) == 1 || At(lines[other - 1].Order, index) == 2;
        bool otherStarts = At(lines[other - 1].Order, index) == 1 || At(lines[one - 1].Order, index) == 2;
        if (otherStarts && !oneStarts)
            (one, other) = (other, one);
        return new(table, one, other)
        {
            FirstScore = At(lines[one - 1].Scores, index),
            SecondScore = At(lines[other - 1].Scores, index),
            IsOrderKnown = oneStarts != otherStarts,
        };
    }

    private static TournamentException Disagreement(int index, TshLine line, TshLine other)
    {
        string theirs = At(other.Opponents, index) switch
        {
            null => "no opponent",
            0 => "a bye",
            var number => $"opponent {number}",
        };
        return TshLine.Fault(
            line.Place,
            $"has {line.Name} play {other.Name} in round {index + 1}, "
                + $"but line {other.Place} gives {other.Name} {theirs}"
        );
    }

    private static int? At(int[] values, int index) => index < values.Length ? values[index] : null;
}
