using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Talk;

/// <summary>A line of a game's chat. Lines are numbered from 0, and a number is never used again.</summary>
internal sealed record MessageView(int Seat, string Text, int Number, DateTime SentAt)
{
    public static MessageView Of(MessageRow row) => new(row.Seat, row.Text, row.Number, row.SentAt);
}

/// <summary>A game's chat, which only its players have. A new line raises the count in their views.</summary>
internal sealed class Chat(
    Database database,
    Writer writer,
    GameReader games,
    GameStore store,
    AccountStore accounts,
    Blocks blocks
)
{
    public const int MaxLength = 500;

    private const int MaxPerSeat = 300;

    /// <summary>The text on one line, with no stray spaces.</summary>
    /// <exception cref="ProblemException">It is too long, or could disturb the text around it.</exception>
    public static string ReadText(string field, string? typed)
    {
        string text = string.Join(' ', (typed ?? "").Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
        if (text.EnumerateRunes().Count() > MaxLength)
            throw new ProblemException(400, $"'{field}' has at most {MaxLength} characters.");
        if (text.Any(Printable.IsUnsafe))
            throw new ProblemException(400, $"'{field}' can't hold control characters.");
        return text;
    }

    public async Task<MessageView> SayAsync(string id, Caller caller, string? typed)
    {
        var game = await games.LoadAsync(id);
        int seat = game.RequireSeat(caller);
        string text = ReadText("text", typed);
        if (text == "")
            throw new ProblemException(400, "Send the message as 'text'.");
        await RequireVoiceAsync(game, seat);

        MessageRow? said = null;
        await store.ChangeAsync(id, change => said = change.AddMessage(change.RequireSeat(caller), text));
        return MessageView.Of(said!);
    }

    /// <summary>The lines that the caller wants to see: none from others whom they have muted or blocked.</summary>
    public async Task<List<MessageView>> ReadAsync(string id, Caller caller)
    {
        var game = await games.LoadAsync(id);
        int seat = game.RequireSeat(caller);
        var seats = game.Match.Seats;
        bool hasMuted = await HasMutedAsync(id, seat);
        var apart = await blocks.ApartFromAsync(seats[seat].PlayerId);
        var lines = await AllOfAsync(id);
        lines.RemoveAll(line => line.Seat != seat && (hasMuted || apart.Contains(seats[line.Seat].PlayerId ?? "")));
        return lines.ConvertAll(MessageView.Of);
    }

    public Task<List<MessageRow>> AllOfAsync(string id) =>
        database.RowsAsync<MessageRow>("""WHERE "GameId" = $1 ORDER BY "Number" """, id);

    public async Task<bool> HasMutedAsync(string id, int seat) =>
        await database.RowsAsync<SeatRow>("""WHERE "GameId" = $1 AND "Seat" = $2 AND "HasMuted" """, id, seat) is [_];

    public Task MuteAsync(string id, int seat, bool hasMuted)
    {
        const string Update = """UPDATE "Seats" SET "HasMuted" = $3 WHERE "GameId" = $1 AND "Seat" = $2""";
        return writer.WriteAsync(new(id, new Statement(Update, id, seat, hasMuted)));
    }

    private async Task RequireVoiceAsync(StoredGame game, int seat)
    {
        var player = game.Match.Seats[seat];
        var account = player.IsAccount ? await accounts.FindByIdAsync(player.PlayerId!) : null;
        if (account is { IsSilenced: true } or { IsBanned: true })
            throw new ProblemException(403, "This server's operator has turned off your chat.");
        if (game.Header.MessageCount < MaxPerSeat)
            return;
        if ((await AllOfAsync(game.Id)).Count(line => line.Seat == seat) >= MaxPerSeat)
            throw new ProblemException(409, $"A player may send {MaxPerSeat} messages in one game.");
    }
}
