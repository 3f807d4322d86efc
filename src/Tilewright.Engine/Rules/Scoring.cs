namespace Tilewright;

/// <summary>Finds and scores the words of a play that is known to fit the board.</summary>
internal static class Scoring
{
    public static Legal Score(Board board, Play play)
    {
        var other = play.Direction == Direction.Across ? Direction.Down : Direction.Across;
        List<FormedWord> words = [ScoreWord(board, play.Start, play.Direction, play.Codes)];
        Span<byte> crossing = stackalloc byte[board.Layout.Size];
        int placed = 0;
        int score = words[0].Score;
        for (int i = 0; i < play.Length; i++)
        {
            if (!Play.IsNew(play.Codes[i]))
                continue;
            placed++;
            Square square = play.Start.Step(play.Direction, i);
            Square start = square;
            while (board.CodeAt(start.Step(other, -1)) != 0)
                start = start.Step(other, -1);
            int length = 0;
            for (var at = start; at == square || board.CodeAt(at) != 0; at = at.Step(other))
                crossing[length++] = at == square ? play.Codes[i] : (byte)(board.CodeAt(at) | Play.Through);
            if (length == 1)
                continue;
            var word = ScoreWord(board, start, other, crossing[..length]);
            InsertInReadingOrder(words, word);
            score += word.Score;
        }
        return new(play, score + (placed == Rack.FullSize ? GameRules.BingoBonus : 0), words);
    }

    private static FormedWord ScoreWord(Board board, Square start, Direction direction, ReadOnlySpan<byte> codes)
    {
        var letters = new byte[codes.Length];
        int points = 0;
        int multiplier = 1;
        for (int i = 0; i < codes.Length; i++)
        {
            var premium = Play.IsNew(codes[i]) ? board.Layout[start.Step(direction, i)] : default;
            points += board.TileSet.Points[codes[i] & ~Play.Through] * premium.LetterMultiplier;
            multiplier *= premium.WordMultiplier;
            letters[i] = TileCode.LetterOf(codes[i]);
        }
        return new(new(board.TileSet, letters), start, direction, points * multiplier);
    }

    private static void InsertInReadingOrder(List<FormedWord> words, FormedWord word)
    {
        int place = words.Count;
        while (
            place > 0
            && words[place - 1] is var earlier
            && (earlier.Start == word.Start ? earlier.Direction > word.Direction : earlier.Start > word.Start)
        )
            place--;
        words.Insert(place, word);
    }
}
