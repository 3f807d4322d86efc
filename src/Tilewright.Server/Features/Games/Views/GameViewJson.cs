using System.Globalization;
using System.Text;
using Tilewright.Club.Matches;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>
/// Writes a view as the API's serializer would, but faster, since a turn sends three. A test holds the two to the same
/// bytes, so it fails when a field is added to a view and not here.
/// </summary>
internal static class GameViewJson
{
    private static readonly byte[]?[,] SquareLeads = new byte[Layout.MaxSize, Layout.MaxSize][];

    /// <inheritdoc cref="JsonBuffer.Written"/>
    public static ReadOnlySpan<byte> Write(GameView view)
    {
        var json = JsonBuffer.Start();
        json.Text("{\"id\":"u8, view.Id);
        if (view.Token is not null)
            json.Text(",\"token\":"u8, view.Token);
        json.Number(",\"revision\":"u8, view.Revision);
        json.Choice<GameMode>(",\"mode\":"u8, view.Mode);
        json.Text(",\"day\":"u8, view.Day?.ToString("O", CultureInfo.InvariantCulture));
        json.Flag(",\"ranked\":"u8, view.Ranked);
        json.Flag(",\"assisted\":"u8, view.Assisted);
        json.Flag(",\"hidden\":"u8, view.Hidden);
        json.Text(",\"lexicon\":"u8, view.Lexicon);
        WriteRules(json, view.Rules);
        json.Choice<GameStatus>(",\"status\":"u8, view.Status);
        json.Number(",\"turn\":"u8, view.Turn);
        json.Number(",\"to_move\":"u8, view.ToMove);
        json.Flag(",\"can_challenge\":"u8, view.CanChallenge);
        json.Flag(",\"awaits_final_challenge\":"u8, view.AwaitsFinalChallenge);
        WriteClock(json, view.Clock);
        json.Number(",\"deadline_ms\":"u8, view.DeadlineMs);
        json.Number(",\"seat\":"u8, view.Seat);
        json.Text(",\"rack\":"u8, view.Rack);
        WriteHand(json, view.Hand);
        json.Text(",\"board\":"u8, view.Board);
        WriteTiles(json, (BoardTiles)view.Tiles);
        json.Number(",\"bag\":"u8, view.Bag);
        WritePlayers(json, view.Players);
        WriteHistory(json, view.History);
        json.Choice(",\"ending\":"u8, view.Ending);
        json.Raw(",\"winners\":["u8);
        for (int i = 0; i < view.Winners.Count; i++)
            json.Number(i == 0 ? [] : ","u8, view.Winners[i]);
        json.Text("],\"rematch\":"u8, view.Rematch);
        json.Number(",\"message_count\":"u8, view.MessageCount);
        json.Raw("}"u8);
        return json.Written;
    }

    /// <inheritdoc cref="JsonBuffer.Written"/>
    public static ReadOnlySpan<byte> WriteTurn(GameView view, int number)
    {
        var json = JsonBuffer.Start();
        ((TurnHistory)view.History).Write(json, number);
        return json.Written;
    }

    public static void Write(JsonBuffer json, HistoryEntry turn)
    {
        json.Number("{\"seat\":"u8, turn.Seat);
        json.Text(",\"kind\":"u8, turn.Kind);
        json.Text(",\"move\":"u8, turn.Move);
        json.Number(",\"score\":"u8, turn.Score);
        WriteTexts(json, ",\"words\":["u8, turn.Words);
        json.Raw(",\"tiles\":["u8);
        for (int i = 0; i < turn.Tiles.Count; i++)
            WritePlacement(json, turn.Tiles[i].Square, turn.Tiles[i].Tile);
        json.EndArray();
        if (turn.Challenge is { } challenge)
        {
            json.Number(",\"challenge\":{\"seat\":"u8, challenge.Seat);
            json.Flag(",\"upheld\":"u8, challenge.Upheld);
            json.Number(",\"score_change\":"u8, challenge.ScoreChange);
            json.Raw("}"u8);
        }
        json.Raw("}"u8);
    }

    private static void WriteRules(JsonBuffer json, RulesView rules)
    {
        json.Number(",\"rules\":{\"seats\":"u8, rules.Seats);
        json.Choice<ChallengeRule>(",\"challenges\":"u8, rules.Challenges);
        json.Number(",\"clock_minutes\":"u8, rules.ClockMinutes);
        json.Flag(",\"hints\":"u8, rules.Hints);
        json.Text(",\"word_list\":"u8, rules.WordList);
        json.Number(",\"clock_seconds\":"u8, rules.ClockSeconds);
        json.Number(",\"increment_seconds\":"u8, rules.IncrementSeconds);
        json.Number(",\"overtime_seconds\":"u8, rules.OvertimeSeconds);
        json.Number(",\"turn_seconds\":"u8, rules.TurnSeconds);
        json.Flag(",\"clean_words\":"u8, rules.CleanWords);
        json.Flag(",\"rated\":"u8, rules.Rated);
        json.Flag(",\"listed\":"u8, rules.Listed);
        json.Flag(",\"invited\":"u8, rules.Invited);
        json.Raw("}"u8);
    }

    private static void WriteClock(JsonBuffer json, ClockView? clock)
    {
        if (clock is null)
        {
            json.Raw(",\"clock\":null"u8);
            return;
        }
        json.Raw(",\"clock\":{\"remaining_ms\":["u8);
        for (int seat = 0; seat < clock.RemainingMs.Count; seat++)
            json.Number(seat == 0 ? [] : ","u8, clock.RemainingMs[seat]);
        json.Number("],\"running\":"u8, clock.Running);
        json.Raw("}"u8);
    }

    private static void WriteHand(JsonBuffer json, HandView? hand)
    {
        if (hand is null)
        {
            json.Raw(",\"hand\":null"u8);
            return;
        }
        WriteTexts(json, ",\"hand\":{\"tiles\":["u8, hand.Tiles);
        WriteUnseen(json, ((UnseenTiles)hand.Unseen).Tiles);
        json.Number(",\"exchanges_left\":"u8, hand.ExchangesLeft);
        json.Text(",\"why_no_exchange\":"u8, hand.WhyNoExchange);
        json.Raw("}"u8);
    }

    // A rack is sorted, so like tiles lie together.
    private static void WriteUnseen(JsonBuffer json, Rack tiles)
    {
        json.Raw(",\"unseen\":["u8);
        for (int first = 0, next = 0; first < tiles.Count; first = next)
        {
            var tile = tiles[first];
            do next++;
            while (next < tiles.Count && tiles[next] == tile);
            json.Text("{\"tile\":"u8, tile.ToString());
            json.Number(",\"count\":"u8, next - first);
            json.Raw("},"u8);
        }
        json.EndArray();
    }

    private static void WriteTiles(JsonBuffer json, BoardTiles tiles)
    {
        if (tiles.Json is { } known)
        {
            json.Raw(known);
            return;
        }
        int start = json.Length;
        json.Raw(",\"tiles\":["u8);
        foreach (var (square, tile) in tiles.Board)
        {
            json.Raw(SquareLeads[square.Row, square.Column] ??= LeadOf(square));
            json.Text([], tile.ToString());
            json.Raw("},"u8);
        }
        json.EndArray();
        tiles.Json = json.Written[start..].ToArray();
    }

    private static byte[] LeadOf(Square square) => Encoding.UTF8.GetBytes($"{{\"square\":\"{square}\",\"tile\":");

    private static void WritePlacement(JsonBuffer json, string? square, string? tile)
    {
        json.Text("{\"square\":"u8, square);
        json.Text(",\"tile\":"u8, tile);
        json.Raw("},"u8);
    }

    private static void WritePlayers(JsonBuffer json, IReadOnlyList<PlayerView> players)
    {
        json.Raw(",\"players\":["u8);
        for (int seat = 0; seat < players.Count; seat++)
        {
            var player = players[seat];
            json.Text("{\"name\":"u8, player.Name);
            json.Number(",\"score\":"u8, player.Score);
            json.Number(",\"adjustment\":"u8, player.Adjustment);
            json.Number(",\"overtime\":"u8, player.Overtime);
            json.Choice(",\"level\":"u8, player.Level);
            json.Flag(",\"seated\":"u8, player.Seated);
            json.Flag(",\"assisted\":"u8, player.Assisted);
            json.Flag(",\"resigned\":"u8, player.Resigned);
            json.Flag(",\"timed_out\":"u8, player.TimedOut);
            json.Flag(",\"connected\":"u8, player.Connected);
            json.Flag(",\"account\":"u8, player.Account);
            json.Raw("},"u8);
        }
        json.EndArray();
    }

    private static void WriteHistory(JsonBuffer json, IReadOnlyList<HistoryEntry> history)
    {
        json.Raw(",\"history\":["u8);
        // A hidden game's history is an empty list.
        if (history is TurnHistory turns)
        {
            for (int number = 0; number < turns.Count; number++)
            {
                turns.Write(json, number);
                json.Raw(","u8);
            }
        }
        json.EndArray();
    }

    private static void WriteTexts(JsonBuffer json, ReadOnlySpan<byte> lead, IReadOnlyList<string> texts)
    {
        json.Raw(lead);
        for (int i = 0; i < texts.Count; i++)
            json.Text(i == 0 ? [] : ","u8, texts[i]);
        json.Raw("]"u8);
    }
}
