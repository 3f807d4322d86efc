namespace Tilewright;

/// <summary>
/// Shares out the lines of players who have one nickname, as Quackle's two <c>NoName</c>s do: by whose running total a
/// line continues, and where that leaves a choice, by the order of play.
/// </summary>
internal static class GcgNamesakes
{
    public static void Separate(List<GcgLine> lines, GcgSeats seats)
    {
        var totals = new int[seats.Players().Length];
        int lastMover = -1;
        int lastToPlay = 0;
        int lastPenalised = -1;
        for (int i = 0; i < lines.Count; i++)
        {
            // The replay reports a line that can't be read.
            if (!GcgEvent.Read(lines[i].Text).TryGetValue(out var told))
                return;
            bool isPenalty = told.Kind is RecordEntryKind.RackPenalty or RecordEntryKind.TimePenalty;
            bool isTurn = told.Kind is RecordEntryKind.Play or RecordEntryKind.Exchange or RecordEntryKind.Pass;
            int expected = lastToPlay;
            if (isTurn || isPenalty)
                expected = (isTurn ? lastMover : lastPenalised) + 1;

            int seat = seats
                .NamesakesOf(lines[i].Seat)
                .OrderBy(seat => totals[seat] + told.Score != told.Total)
                .ThenBy(seat => (seat - expected + totals.Length) % totals.Length)
                .First();
            lines[i] = lines[i] with { Seat = seat };
            totals[seat] = told.Total ?? totals[seat] + told.Score;
            if (isTurn)
                lastMover = seat;
            if (isPenalty)
                lastPenalised = seat;
            if (told.Kind == RecordEntryKind.Play)
                lastToPlay = seat;
        }
    }
}
